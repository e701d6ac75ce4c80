const n = 10000000;
let a = new Float64Array(n);
for (let i = 0; i < n; i++) a[i] = i;
const b = new Float64Array(n).fill(0.5);
function formula(x, y) {
  const out = new Float64Array(n);
  for (let i = 0; i < n; i++) out[i] = x[i] * y[i] + y[i] * 3;
  return out;
}
for (let turn = 0; turn < 12; turn++) a = formula(a, b);
console.log(Math.trunc(a[n - 1]));
