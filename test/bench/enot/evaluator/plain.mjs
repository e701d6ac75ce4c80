const [NUMBER, NAME, SUM, PRODUCT, FORK] = [0, 1, 2, 3, 4];
const memory = new Int32Array(4);
let seed = 0;
function evaluate(e) {
  switch (e.kind) {
    case NUMBER:
      return e.value;
    case NAME:
      return memory[e.index];
    case SUM:
      return (evaluate(e.left) + evaluate(e.right)) | 0;
    case PRODUCT:
      return Math.imul(evaluate(e.left), evaluate(e.right));
    default:
      return (evaluate(e.test) & 1) === 0 ? evaluate(e.yes) : evaluate(e.no);
  }
}
function draw(n) {
  seed = (Math.imul(seed, 1664525) + 1013904223) | 0;
  return ((seed >> 16) & 32767) % n;
}
function build(depth) {
  const kind = depth === 0 ? draw(2) : 2 + draw(3);
  if (kind === NUMBER) return { kind, value: draw(100) };
  if (kind === NAME) return { kind, index: draw(4) };
  if (kind !== FORK) return { kind, left: build(depth - 1), right: build(depth - 1) };
  return { kind, test: build(depth - 1), yes: build(depth - 1), no: build(depth - 1) };
}
const tree = build(10);
let result = 0;
for (let round = 1; round <= 20000; round++) {
  memory[round & 3] = round;
  result = (Math.imul(result, 31) + evaluate(tree)) | 0;
}
console.log(result);
