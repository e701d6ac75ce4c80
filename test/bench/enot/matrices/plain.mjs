const matrix = (n) => Array.from({ length: n }, () => new Float64Array(n));
function product(a, b) {
  const n = a.length;
  const c = matrix(n);
  for (let i = 0; i < n; i++) {
    for (let j = 0; j < n; j++) {
      let sum = 0;
      for (let k = 0; k < n; k++) sum += a[i][k] * b[k][j];
      c[i][j] = sum;
    }
  }
  return c;
}
const n = 200;
let a = matrix(n);
const b = matrix(n);
for (let i = 0; i < n; i++) {
  for (let j = 0; j < n; j++) {
    a[i][j] = (i * j + 1) % 7;
    b[i][j] = ((i + 3 * j) % 5) / 400;
  }
}
for (let round = 1; round <= 30; round++) a = product(a, b);
let trace = 0;
for (let i = 0; i < n; i++) trace += a[i][i];
console.log(Math.trunc(trace * 1000));
