let state = 88172645463325252n;
function next() {
  state = BigInt.asUintN(64, state ^ (state << 13n));
  state ^= state >> 7n;
  state = BigInt.asUintN(64, state ^ (state << 17n));
  return state;
}
let hash = 14695981039346656037n;
for (let i = 1; i <= 2000000; i++) hash = BigInt.asUintN(64, (hash ^ (next() & 255n)) * 1099511628211n);
console.log(String(hash));
