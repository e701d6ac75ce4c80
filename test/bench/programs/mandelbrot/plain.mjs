function escape(cr, ci) {
  let x = 0,
    y = 0,
    n = 0;
  for (; n < 200 && x * x + y * y <= 4; n++) {
    const next = x * x - y * y + cr;
    y = 2 * x * y + ci;
    x = next;
  }
  return n;
}
let total = 0;
for (let ci = -1; ci < 1; ci += 0.001953125) for (let cr = -1.5; cr < 0.5; cr += 0.0009765625) total += escape(cr, ci);
console.log(String(total));
