let start = 1,
  longest = 0,
  n,
  steps;
while (start < 400000) {
  n = start;
  steps = 0;
  while (n !== 1) {
    n = n % 2 === 0 ? n / 2 : 3 * n + 1;
    steps++;
  }
  longest = Math.max(longest, steps);
  start++;
}
console.log(String(longest));
