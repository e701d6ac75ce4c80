let seed = 0;
function word(length) {
  let s = "";
  for (let i = 1; i <= length; i++) {
    seed = (Math.imul(seed, 1664525) + 1013904223) | 0;
    s += String.fromCharCode(1072 + ((seed >> 16) & 7));
  }
  return s;
}
const least = (a, b) => (a < b ? a : b);
function distance(a, b) {
  const row = new Int32Array(b.length + 1);
  for (let j = 0; j <= b.length; j++) row[j] = j;
  for (let i = 1; i <= a.length; i++) {
    let corner = row[0];
    row[0] = i;
    for (let j = 1; j <= b.length; j++) {
      const change = corner + (a.charCodeAt(i - 1) === b.charCodeAt(j - 1) ? 0 : 1);
      corner = row[j];
      row[j] = least(change, least(corner, row[j - 1]) + 1);
    }
  }
  return row[b.length];
}
let sum = 0;
let repeats = 0;
for (let round = 1; round <= 12000; round++) {
  const a = word(50);
  const b = word(60);
  sum += distance(a, b);
  for (let i = 0; i < 48; i++) if (a.slice(i, i + 2) === b.slice(i, i + 2)) repeats++;
}
console.log(sum, repeats);
