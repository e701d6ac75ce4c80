import { clamp, distance, step } from "./helpers.mjs";
function main() {
  let seed = 1,
    total = 0;
  for (let i = 0; i < 38000000; i++) {
    seed = step(seed);
    total = (total + clamp(distance(seed & 255, i & 127), 100, 50000)) & 0xffffff;
  }
  console.log(String(total));
}
main();
