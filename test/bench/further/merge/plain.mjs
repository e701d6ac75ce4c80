const cons = (head, tail) => ({ head, tail });
function halves(s) {
  if (s === null) return [null, null];
  const [a, b] = halves(s.tail);
  return [cons(s.head, b), a];
}
const merge = (a, b) =>
  a === null ? b : b === null ? a : a.head <= b.head ? cons(a.head, merge(a.tail, b)) : cons(b.head, merge(a, b.tail));
function sorted(s) {
  if (s === null || s.tail === null) return s;
  const [a, b] = halves(s);
  return merge(sorted(a), sorted(b));
}
const numbers = (n, x) => (n === 0 ? null : cons(x, numbers(n - 1, (x * 48271) % 2147483647)));
let total = 0;
for (let i = 0; i < 500; i++) total += sorted(numbers(3000, i + 1)).head;
console.log(String(total));
