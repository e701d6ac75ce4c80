const divide = (a, b) => [Math.trunc(a / b), a % b];
function bezout(a, b) {
  if (b === 0) return [a, 1, 0];
  const [quotient, rest] = divide(a, b);
  const [divisor, x, y] = bezout(b, rest);
  return [divisor, y, x - quotient * y];
}
let total = 0;
for (let i = 1; i < 2000000; i++) {
  const [divisor, x, y] = bezout(1000003, i);
  total = (total + divisor + Math.abs(x) + Math.abs(y)) % 1000003;
}
console.log(String(total));
