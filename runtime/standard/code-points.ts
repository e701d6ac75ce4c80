/** Counts in code points, where JavaScript counts in code units. */

/** The count of characters between two offsets of a string. */
export function charactersBetween(text: string, start: number, end: number): number {
  let count = 0;
  for (let offset = start; offset < end; offset += text.codePointAt(offset)! > 0xffff ? 2 : 1) count++;
  return count;
}
