const heap = [];
function euclid(a, b) {
  if (b === 0) return [a, 1, 0];
  const t = euclid(b, a % b);
  return [t[0], t[2], t[1] - ((a / b) | 0) * t[2]];
}
const isLess = (p, q) => p.key < q.key || (p.key === q.key && p.value < q.value);
function put(pair) {
  let i = heap.length;
  for (; i > 0 && isLess(pair, heap[(i - 1) >> 1]); i = (i - 1) >> 1) heap[i] = heap[(i - 1) >> 1];
  heap[i] = pair;
}
function take() {
  const top = heap[0];
  const pair = heap.pop();
  let i = 0;
  while (2 * i + 1 < heap.length) {
    let j = 2 * i + 1;
    if (j + 1 < heap.length && isLess(heap[j + 1], heap[j])) j++;
    if (!isLess(heap[j], pair)) break;
    heap[i] = heap[j];
    i = j;
  }
  if (heap.length > 0) heap[i] = pair;
  return top;
}
let result = 0;
for (let round = 1; round <= 16; round++) {
  for (let i = 1; i <= 50000; i++) put({ key: euclid(i + round, 65537)[1], value: i });
  while (heap.length > 0) result = (Math.imul(result, 31) + take().value) | 0;
}
console.log(result);
