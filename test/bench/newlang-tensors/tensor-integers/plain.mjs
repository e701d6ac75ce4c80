const n = 10000000;
let a = new Int32Array(n);
let b = new Int8Array(n);
for (let i = 0; i < n; i++) a[i] = i;
for (let i = 0; i < n; i++) b[i] = (i & 3) + 1;
function times(x, k) {
  const out = new Int32Array(n);
  for (let i = 0; i < n; i++) out[i] = x[i] * k;
  return out;
}
function plus(x, y) {
  const out = new Int32Array(n);
  for (let i = 0; i < n; i++) out[i] = x[i] + y[i];
  return out;
}
function modulo(x, k) {
  const out = new Int32Array(n);
  for (let i = 0; i < n; i++) out[i] = x[i] % k;
  return out;
}
function from(k, x) {
  const out = new Int8Array(n);
  for (let i = 0; i < n; i++) out[i] = k - x[i];
  return out;
}
for (let turn = 0; turn < 6; turn++) {
  a = modulo(plus(times(a, 3), b), 1000003);
  b = from(5, b);
}
console.log(`${a[n - 1]} ${b[1]}`);
