const tally = (counts, key) => counts.set(key, counts.has(key) ? counts.get(key) + 1 : 1);
const largest = (counts) => [...counts.keys()].reduce((best, key) => Math.max(best, counts.get(key)), 0);
const words = Array.from({ length: 1000 }, (_, i) => `word ${i}`);
const byNumber = new Map();
const byWord = new Map();
for (let i = 0, x = 1; i < 3000000; i++) {
  x = (x * 48271) % 2147483647;
  tally(byNumber, x % 20000);
  tally(byWord, words[x % 1000]);
}
console.log(`${largest(byNumber)} ${largest(byWord)}`);
