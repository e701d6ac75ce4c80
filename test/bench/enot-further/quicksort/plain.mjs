function swap(a, i, j) {
  const t = a[i];
  a[i] = a[j];
  a[j] = t;
}
const isLess = (a, b) => a < b;
function sort(a, from, to, isBefore) {
  if (from >= to) return;
  let i = from;
  for (let j = from; j < to; j++) if (isBefore(a[j], a[to])) swap(a, i++, j);
  swap(a, i, to);
  sort(a, from, i - 1, isBefore);
  sort(a, i + 1, to, isBefore);
}
const a = new Int32Array(300000);
let seed = 0;
let result = 0;
for (let round = 1; round <= 8; round++) {
  for (let i = 0; i < a.length; i++) {
    seed = (Math.imul(seed, 1664525) + 1013904223) | 0;
    a[i] = seed >> 4;
  }
  sort(a, 0, a.length - 1, isLess);
  result ^= a[round * 1000];
}
console.log(result);
