function butterflies(re, im) {
  for (let length = re.length; length > 1; length >>= 1) {
    const half = length >> 1;
    const turnRe = Math.cos((2 * Math.PI) / length);
    const turnIm = -Math.sin((2 * Math.PI) / length);
    for (let start = 0; start < re.length; start += length) {
      let wRe = 1;
      let wIm = 0;
      for (let i = start; i < start + half; i++) {
        const dRe = re[i] - re[i + half];
        const dIm = im[i] - im[i + half];
        re[i] += re[i + half];
        im[i] += im[i + half];
        re[i + half] = dRe * wRe - dIm * wIm;
        im[i + half] = dRe * wIm + dIm * wRe;
        const next = wRe * turnRe - wIm * turnIm;
        wIm = wRe * turnIm + wIm * turnRe;
        wRe = next;
      }
    }
  }
}
const re = new Float64Array(4096);
const im = new Float64Array(4096);
let energy = 0;
for (let round = 1; round <= 1500; round++) {
  for (let i = 0; i < re.length; i++) re[i] = (i * round) % 7;
  im.fill(0);
  butterflies(re, im);
  energy += Math.hypot(re[round], im[round]);
}
console.log(Math.trunc(energy));
