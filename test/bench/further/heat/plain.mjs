const weights = { head: 0.25, tail: { head: 0.5, tail: { head: 0.25, tail: null } } };
function blend(rod, first) {
  let sum = 0;
  for (let rest = weights, i = first; rest !== null; rest = rest.tail, i++) sum += rest.head * rod[i];
  return sum;
}
function spread(rod, spare, turns) {
  for (; turns > 0; turns--) {
    for (let i = 1; i < rod.length - 1; i++) spare[i] = blend(rod, i - 1);
    [rod, spare] = [spare, rod];
  }
  return rod;
}
function newRod() {
  const rod = new Array(500).fill(20);
  rod[0] = 100;
  return rod;
}
console.log(String(Math.round(spread(newRod(), newRod(), 60000).reduce((a, b) => a + b, 0))));
