function steps(n) {
  let count = 0;
  for (; n !== 1; count++) n = n % 2 === 0 ? Math.floor(n / 2) : 3 * n + 1;
  return count;
}
function longest(limit) {
  let best = 0;
  for (let start = 1; start < limit; start++) {
    const length = steps(start);
    if (length > best) best = length;
  }
  return best;
}
let total = 0;
for (let turn = 0; turn < 6; turn++) total += longest(100000);
console.log(total);
