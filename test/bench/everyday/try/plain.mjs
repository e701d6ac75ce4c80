function digitSum(n) {
  if (n < 0) throw new Error("negative");
  let sum = 0;
  for (; n !== 0; n = Math.trunc(n / 10)) sum += n % 10;
  return sum;
}
let total = 0;
for (let i = 0; i < 7800000; i++) {
  try {
    total += digitSum(i);
  } catch {
    /* counts as 0 */
  }
}
console.log(String(total));
