function insert(node, key) {
  if (node === null) return { key, left: null, right: null };
  if (key < node.key) node.left = insert(node.left, key);
  else if (key > node.key) node.right = insert(node.right, key);
  return node;
}
function has(node, key) {
  while (node !== null && node.key !== key) node = key < node.key ? node.left : node.right;
  return node !== null;
}
const size = (node) => (node === null ? 0 : size(node.left) + 1 + size(node.right));
let seed = 0;
let total = 0;
for (let round = 1; round <= 100; round++) {
  let root = null;
  for (let i = 1; i <= 20000; i++) {
    seed = (Math.imul(seed, 1664525) + 1013904223) | 0;
    root = insert(root, seed >> 16);
  }
  for (let key = -10000; key <= 10000; key++) if (has(root, key)) total++;
  total += size(root);
}
console.log(total);
