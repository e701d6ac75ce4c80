const upto = (from, end) => (from === end ? null : { head: from, tail: upto(from + 1, end) });
const applyAll = (s, f) => (s === null ? null : { head: f(s.head), tail: applyAll(s.tail, f) });
const keep = (s, good) =>
  s === null ? null : good(s.head) ? { head: s.head, tail: keep(s.tail, good) } : keep(s.tail, good);
function reduce(s, acc, f) {
  for (; s !== null; s = s.tail) acc = f(acc, s.head);
  return acc;
}
const numbers = upto(0, 200);
let total = 0;
for (let i = 0; i < 100000; i++)
  total = reduce(
    keep(
      applyAll(numbers, (x) => x + i),
      (x) => x % 3 === 0,
    ),
    total,
    (a, x) => (a + x) % 1000003,
  );
console.log(String(total));
