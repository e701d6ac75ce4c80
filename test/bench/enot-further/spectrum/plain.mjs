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
const times = (a, b) => ({ re: a.re * b.re - a.im * b.im, im: a.re * b.im + a.im * b.re });
function butterflies(a) {
  for (let length = a.length; length > 1; length >>= 1) {
    const half = length >> 1;
    const turn = { re: Math.cos((2 * Math.PI) / length), im: -Math.sin((2 * Math.PI) / length) };
    for (let start = 0; start < a.length; start += length) {
      let w = { re: 1, im: 0 };
      for (let i = start; i < start + half; i++) {
        const u = a[i];
        const v = a[i + half];
        a[i] = { re: u.re + v.re, im: u.im + v.im };
        a[i + half] = times({ re: u.re - v.re, im: u.im - v.im }, w);
        w = times(w, turn);
      }
    }
  }
}
let sum = 0;
for (let y = 0; y < 600; y++) for (let x = 0; x < 800; x++) sum += steps(x / 300 - 2, y / 300 - 1);
const a = Array.from({ length: 4096 }, () => ({ re: 0, im: 0 }));
let energy = 0;
for (let round = 1; round <= 200; round++) {
  for (let i = 0; i < a.length; i++) a[i] = { re: (i * round) % 7, im: 0 };
  butterflies(a);
  energy += Math.hypot(a[round].re, a[round].im);
}
console.log(sum, Math.trunc(energy));
