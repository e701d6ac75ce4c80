let fact = 1n,
  a = 0n,
  b = 1n;
for (let x = 30000n; x > 1n; x--) fact *= x;
for (let n = 0; n < 200000; n++) [a, b] = [b, a + b];
console.log(String((fact + a) % 1000000007n));
