const rows = 2500000;
let m = new Float64Array(rows * 4);
for (let i = 0; i < m.length; i++) m[i] = i;
const row = Int8Array.of(1, 2, 3, 4);
const column = new Float32Array(rows).fill(0.5);
function plusRow(x, y) {
  const out = new Float64Array(x.length);
  for (let i = 0, k = 0; i < rows; i++) for (let j = 0; j < y.length; j++, k++) out[k] = x[k] + y[j];
  return out;
}
function timesColumn(x, y, width) {
  const out = new Float64Array(x.length);
  for (let i = 0, k = 0; i < rows; i++) for (let j = 0; j < width; j++, k++) out[k] = x[k] * y[i];
  return out;
}
for (let turn = 0; turn < 8; turn++) m = timesColumn(plusRow(m, row), column, 4);
console.log(Math.trunc(m.at(-1)));
