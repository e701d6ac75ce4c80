function main() {
  let [x, y, a, b, right] = [0, 0, 0, 1, 0];
  for (let i = 1; i <= 60000000; i++) {
    const next = 1 - 1.4 * x * x + y;
    y = 0.3 * x;
    x = next;
    if (x > 0) right++;
    const sum = (a + b) | 0;
    a = b;
    b = sum;
  }
  console.log(right, a);
}
main();
