const n = 11;
const column = new Uint8Array(n);
const rising = new Uint8Array(2 * n);
const falling = new Uint8Array(2 * n);
function placings(row) {
  if (row === n) return 1;
  let count = 0;
  for (let i = 0; i < n; i++) {
    if (column[i] || rising[row + i] || falling[row - i + n]) continue;
    column[i] = rising[row + i] = falling[row - i + n] = 1;
    count += placings(row + 1);
    column[i] = rising[row + i] = falling[row - i + n] = 0;
  }
  return count;
}
const fibonacci = (k) => (k < 2 ? k : fibonacci(k - 1) + fibonacci(k - 2));
let total = 0;
for (let round = 1; round <= 10; round++) total += placings(0);
console.log(total, fibonacci(36));
