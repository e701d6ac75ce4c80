function integral(f, from, upto, slices) {
  const width = (upto - from) / slices;
  let sum = 0;
  for (let i = 0; i < slices; i++) sum += f(from + (i + 0.5) * width);
  return sum * width;
}
const curves = [(x) => x * x, (x) => 1 / (1 + x * x), (x) => Math.sqrt(x) * 2, (x) => (x < 1 ? 0 : 3)];
console.log(String(Math.round(1000 * curves.reduce((total, f) => total + integral(f, 0, 4, 10000000), 0))));
