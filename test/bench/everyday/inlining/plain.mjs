const low = (a, b) => (a < b ? a : b);
const cost = (a, b, i, j) => (a[i - 1] === b[j - 1] ? 0 : 1);
const best = (above, row, j, change) => low(low(above[j] + 1, row[j - 1] + 1), above[j - 1] + change);
function distance(a, b) {
  let above = Array.from({ length: b.length + 1 }, (_, j) => j),
    row = above.slice();
  for (let i = 1; i <= a.length; i++) {
    row[0] = i;
    for (let j = 1; j <= b.length; j++) row[j] = best(above, row, j, cost(a, b, i, j));
    [above, row] = [row, above];
  }
  return above[b.length];
}
const sample = (k) => Array.from({ length: 200 }, (_, i) => (i * i + k * i) % 7);
let total = 0;
for (let k = 0; k < 1100; k++) total += distance(sample(k), sample(k + 3));
console.log(String(total));
