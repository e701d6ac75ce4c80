function run(n, count) {
  for (let state = 0; n !== 0; n--) {
    if (state === 0) {
      count++;
      state = 1;
    } else state = state === 1 && (n & 3) !== 0 ? 2 : 0;
  }
  return count;
}
console.log(String(run(300000000, 0)));
