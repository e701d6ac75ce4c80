function words(s) {
  let inside = false,
    count = 0;
  for (const c of s) {
    if (c !== " " && !inside) count++;
    inside = c !== " ";
  }
  return count;
}
const sample = "простой язык and plain words ".repeat(2 ** 15);
let total = 0;
for (let i = 0; i < 60; i++) total += words(sample);
console.log(String(total));
