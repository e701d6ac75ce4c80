function numbered(count) {
  let s = "";
  for (let i = 0; i < count; i++) s = s + String(i) + ", ";
  return s;
}
function sevens(s) {
  let found = 0;
  for (const c of s) if (c === "7") found++;
  return found;
}
let total = 0;
for (let i = 0; i < 200; i++) total += sevens(numbered(20000 + i));
console.log(String(total));
