const n = 10000000;
let a = new Float64Array(n);
for (let i = 0; i < n; i++) a[i] = i;
const b = new Float64Array(n).fill(0.5);
function times(x, y) {
  const out = new Float64Array(n);
  for (let i = 0; i < n; i++) out[i] = x[i] * y[i];
  return out;
}
function plus(x, k) {
  const out = new Float64Array(n);
  for (let i = 0; i < n; i++) out[i] = x[i] + k;
  return out;
}
function over(x, k) {
  const out = new Float64Array(n);
  for (let i = 0; i < n; i++) out[i] = x[i] / k;
  return out;
}
for (let turn = 0; turn < 6; turn++) a = over(plus(times(a, b), 1.5), 2);
console.log(Math.trunc(a[n - 1]));
