function escapes(cx, cy) {
  let x = 0;
  let y = 0;
  for (let i = 0; i < 200; i++) {
    if (x * x + y * y > 4) return 1;
    const next = x * x - y * y + cx;
    y = 2 * x * y + cy;
    x = next;
  }
  return 0;
}
let count = 0;
for (let row = 0; row < 1000; row++) {
  for (let column = 0; column < 1000; column++) count += escapes(column / 400 - 2, row / 400 - 1.25);
}
console.log(count);
