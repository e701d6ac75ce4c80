/** The small edits that turn a text into its formatted form. An editor keeps the cursor and its marks across those. */

export interface TextChange {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** The runs of white space between the other characters. A `\` may be a line splice, which counts as space. */
const GAP = /[\s\\]*/y;

/** It is meant for texts that differ only in white space. From any other difference on, the rest is one change. */
export function changesBetween(before: string, after: string): TextChange[] {
  const gapEnd = (text: string, from: number): number => ((GAP.lastIndex = from), GAP.test(text), GAP.lastIndex);
  const changes: TextChange[] = [];
  for (let start = 0, from = 0; start <= before.length;) {
    let [end, to] = [gapEnd(before, start), gapEnd(after, from)];
    if (before[end] !== after[to]) [end, to] = [before.length, after.length];
    const text = after.slice(from, to);
    if (text !== before.slice(start, end)) changes.push({ start, end, text });
    [start, from] = [end + 1, to + 1];
  }
  return changes;
}
