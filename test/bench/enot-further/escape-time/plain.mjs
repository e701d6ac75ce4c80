function steps(cRe, cIm) {
  let re = 0;
  let im = 0;
  for (let i = 0; i < 200; i++) {
    const next = re * re - im * im + cRe;
    im = re * im + im * re + cIm;
    re = next;
    if (re * re + im * im > 4) return i;
  }
  return 200;
}
let sum = 0;
for (let y = 0; y < 1200; y++) for (let x = 0; x < 1600; x++) sum += steps(x / 600 - 2, y / 600 - 1);
console.log(sum);
