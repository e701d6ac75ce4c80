function leg(n) {
  for (let a = 1; a < 40; a++) for (let b = a; b < 40; b++) if (a * a + b * b === n) return a;
  return 0;
}
const primes = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37];
const factor = (n) => primes.find((p) => n % p === 0) ?? 1;
let total = 0;
for (let i = 0; i < 200000; i++) total += leg(i % 2000);
for (let i = 0; i < 5000000; i++) total += factor(i);
console.log(String(total));
