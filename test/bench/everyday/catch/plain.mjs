function checked(n) {
  if (n % 2 === 0) throw new Error("even");
  return n % 7;
}
let total = 0;
for (let i = 0; i < 200000; i++) {
  try {
    total += checked(i);
  } catch {
    total += 1;
  }
}
console.log(String(total));
