const M = 1000003;
function power(base, exponent) {
  let result = 1;
  while (exponent > 0) {
    if (exponent & 1) result = (result * base) % M;
    base = (base * base) % M;
    exponent >>= 1;
  }
  return result;
}
let sum = 0;
for (let i = 1; i <= 600000; i++) sum += power(i, M - 2);
console.log(sum);
