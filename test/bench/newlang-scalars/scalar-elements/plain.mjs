function primes(n) {
  const crossed = new Int8Array(n);
  let count = 0;
  for (let i = 2; i < n; i++) {
    if (crossed[i]) continue;
    count++;
    for (let j = i + i; j < n; j += i) crossed[j] = 1;
  }
  return count;
}
function square(a, n) {
  const product = new Float64Array(n * n);
  for (let i = 0; i < n; i++) {
    for (let j = 0; j < n; j++) {
      let sum = 0;
      for (let k = 0; k < n; k++) sum += a[i * n + k] * a[k * n + j];
      product[i * n + j] = sum;
    }
  }
  return product;
}
const a = Float64Array.from({ length: 160000 }, (_, i) => i / 64);
console.log(`${primes(20000000)} ${Math.floor(square(a, 400).at(-1))}`);
