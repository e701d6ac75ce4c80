/** The error for a key that a table lacks, which names the keys that may have been meant. */
import { fail } from "../errors/errors.ts";
import { brief } from "../representation/display.ts";
import { asString, StringView } from "../representation/sequences.ts";
import { eachEntry, sizeOfTable, type Table } from "../representation/tables.ts";
import type { Site, Value } from "../representation/value.ts";

/** A program may catch this error in a loop, so the search for near keys is kept short. */
const MOST_SEARCHED = 100;
const LONGEST_COMPARED = 50;
const MOST_NEAR = 2;
const MOST_LISTED = 8;

/** For a field, which is written in the program, the table's keys are listed if none is near. */
export function missingKey(table: Table, key: Value, isField: boolean, site: Site): never {
  const message = `\`get\` finds no key ${brief(key)} in the table`;
  const size = sizeOfTable(table);
  const word = shortText(key);
  if (word === undefined || (!isField && size > MOST_SEARCHED)) fail(site, message);
  const keys: Value[] = [];
  for (const [each] of eachEntry(table)) if (keys.push(each) === MOST_SEARCHED) break;
  const near = nearKeys(word, keys);
  if (near.length > 0) fail(site, `${message}; did you mean ${listed(near, MOST_NEAR, " or ")}?`);
  if (!isField) fail(site, message);
  if (size === 0) fail(site, `${message}, which is empty`);
  fail(site, `${message}, which has ${listed(keys, MOST_LISTED, ", ")}${size > MOST_LISTED ? ", …" : ""}`);
}

function listed(keys: readonly Value[], most: number, separator: string): string {
  return keys
    .slice(0, most)
    .map((key) => brief(key))
    .join(separator);
}

/** A string's text, without what tells `totalSum` from `total_sum`. */
function shortText(v: Value): string | undefined {
  const text = v instanceof StringView && v.count > LONGEST_COMPARED ? undefined : asString(v);
  return text === undefined || text.length > LONGEST_COMPARED ? undefined : text.toLowerCase().replace(/[ _-]/g, "");
}

/** The keys at the least distance from a word, if that is at most a third of its length. */
function nearKeys(word: string, keys: readonly Value[]): Value[] {
  let least = Math.min(3, Math.floor(word.length / 3));
  let nearest: Value[] = [];
  for (const key of keys) {
    const text = shortText(key);
    if (text === undefined || Math.abs(text.length - word.length) > least) continue;
    const distance = editDistance(word, text, least);
    if (distance < least) [least, nearest] = [distance, []];
    if (distance === least) nearest.push(key);
  }
  return nearest;
}

/** Counts insertions, deletions, replacements and swaps of neighbours. A count over `most` is not exact. */
function editDistance(a: string, b: string, most: number): number {
  if (a === b) return 0;
  if (most === 0) return 1;
  let common = 0;
  while (a[common] === b[common]) common++;
  const after = (inA: number, inB: number): number =>
    editDistance(a.slice(common + inA), b.slice(common + inB), most - 1);
  const isSwap = a[common] === b[common + 1] && a[common + 1] === b[common];
  return 1 + Math.min(after(1, 0), after(0, 1), after(1, 1), isSwap ? after(2, 2) : most);
}
