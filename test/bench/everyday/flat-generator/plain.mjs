function* count() {
  for (let i = 0; i < 11000000; i++) yield i;
}
let total = 0;
for (const v of count()) total = (total + v) & 65535;
console.log(String(total));
