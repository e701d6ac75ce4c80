const open = (x, y) => x >= 0 && y >= 0 && x < 300 && y < 300 && (x * 7 + y * 13 + x * y) % 11 !== 3;
const moves = [
  [1, 0],
  [0, 1],
  [-1, 0],
  [0, -1],
];
function reach() {
  const seen = new Set(["0,0"]),
    queue = [[0, 0]];
  for (const [px, py] of queue)
    for (const [dx, dy] of moves) {
      const x = px + dx,
        y = py + dy,
        key = `${x},${y}`;
      if (open(x, y) && !seen.has(key)) {
        seen.add(key);
        queue.push([x, y]);
      }
    }
  return seen.size;
}
let total = 0;
for (let i = 0; i < 3; i++) total += reach();
console.log(String(total));
