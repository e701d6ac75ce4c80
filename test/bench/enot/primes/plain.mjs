function primesUpTo(limit) {
  const composite = new Uint8Array(limit + 1);
  let count = 0;
  for (let i = 2; i <= limit; i++) {
    if (composite[i]) continue;
    count++;
    if (i <= ((limit / i) | 0)) for (let j = i * i; j <= limit; j += i) composite[j] = 1;
  }
  return count;
}
let total = 0;
for (let round = 1; round <= 60; round++) total += primesUpTo(2000000 + round);
console.log(total);
