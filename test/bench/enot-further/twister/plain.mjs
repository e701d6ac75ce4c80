const words = new Uint32Array(624);
let place = 624;
function refill() {
  for (let i = 0; i < 624; i++) {
    const y = (words[i] & 0x80000000) | (words[(i + 1) % 624] & 0x7fffffff);
    words[i] = words[(i + 397) % 624] ^ (y >>> 1) ^ (y & 1 ? 0x9908b0df : 0);
  }
  place = 0;
}
function next() {
  if (place === 624) refill();
  let y = words[place++];
  y ^= y >>> 11;
  y ^= (y << 7) & 0x9d2c5680;
  y ^= (y << 15) & 0xefc60000;
  return (y ^ (y >>> 18)) >>> 0;
}
words[0] = 5489;
for (let i = 1; i < 624; i++) words[i] = Math.imul(1812433253, words[i - 1] ^ (words[i - 1] >>> 30)) + i;
let sum = 0;
for (let i = 1; i <= 30000000; i++) sum = (sum + (next() % 1000)) | 0;
console.log(sum >>> 0);
