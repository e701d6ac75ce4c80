class Pair {
  constructor(head, tail) {
    this.head = head;
    this.tail = tail;
  }
}
const list = (...items) => items.reduceRight((tail, head) => new Pair(head, tail), null);
function weight(v) {
  if (v === null || v instanceof Pair) {
    let sum = 1;
    for (let s = v; s !== null; s = s.tail) sum += weight(s.head);
    return sum;
  }
  return typeof v === "string" ? 2 : typeof v === "boolean" ? 3 : typeof v === "number" ? 4 : 5;
}
const grow = (n) =>
  n === 0 ? list(1, "x", true, 2.5, Math.abs, [0], null) : list(grow(n - 1), n, "y", false, grow(n - 1));
const data = grow(8);
let total = 0;
for (let i = 0; i < 18000; i++) total += weight(data);
console.log(total);
