/** Finds the words that a misspelled one may stand for, in either alphabet. */

const CYRILLIC = "аеорсухАВЕКМНОРСТУХ";
const LATIN = "aeopcyxABEKMHOPCTYX";
const CYRILLIC_TWIN = new RegExp(`[${CYRILLIC}]`, "g");

/** Two words have one skeleton if they differ only in letters that look alike in the two alphabets. */
export function skeleton(word: string): string {
  // Most words have no such letter, and looking is much quicker than replacing.
  if (word.search(CYRILLIC_TWIN) < 0) return word;
  return word.replace(CYRILLIC_TWIN, (letter) => LATIN[CYRILLIC.indexOf(letter)]);
}

/** The word with each Latin letter that has a Cyrillic twin replaced by it. */
export function inCyrillic(word: string): string {
  return word.replace(/[a-z]/gi, (letter) => CYRILLIC[LATIN.indexOf(letter)] ?? letter);
}

/** Up to three candidates that `word` may be a slip for: those at the least distance. */
export function nearWords(word: string, candidates: Iterable<string>): string[] {
  if (word.length > 100) return [];
  const plain = (text: string): string => skeleton(text.toLowerCase()).replace(/[ _]/g, "");
  const wanted = plain(word);
  let least = Math.min(3, Math.floor(wanted.length / 3));
  let nearest = new Set<string>();
  for (const candidate of candidates) {
    if (candidate === word || Math.abs(candidate.length - word.length) > least + 3) continue;
    const distance = editDistance(wanted, plain(candidate));
    if (distance < least) [least, nearest] = [distance, new Set()];
    if (distance === least) nearest.add(candidate);
  }
  return [...nearest].slice(0, 3);
}

/** Counts insertions, deletions, replacements and swaps of neighbours. */
function editDistance(a: string, b: string): number {
  let beforeLast: number[] = [];
  let last = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      row[j] = Math.min(last[j] + 1, row[j - 1] + 1, last[j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1));
      if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1])
        row[j] = Math.min(row[j], beforeLast[j - 2] + 1);
    }
    [beforeLast, last] = [last, row];
  }
  return last[b.length];
}
