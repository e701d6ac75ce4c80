function range(from, upto) {
  const all = [];
  for (let i = from; i < upto; i++) all.push(i);
  return all;
}
function digest(seed) {
  const scattered = range(0, 5000).map((i) => (i * i * 31 + seed * i) % 10007);
  const ranked = scattered.filter((x) => x % 3 !== 0).sort((a, b) => (a % 100) - (b % 100));
  return ranked.reduce((hash, x) => (hash * 31 + x) % 1000003, 0);
}
console.log(
  String(
    range(0, 500)
      .map(digest)
      .reduce((a, b) => a + b, 0),
  ),
);
