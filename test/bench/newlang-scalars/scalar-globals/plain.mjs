let sum = 0;
let check = 0;
for (let i = 0; i < 100000000; i++) {
  sum += 1 / (i + 0.5);
  check = (check + (i % 7)) % 1000003;
}
console.log(`${Math.trunc(sum * 1000)} ${check}`);
