/** Controls, line separators and the marks that reorder a line: a terminal would obey them. */
const UNPRINTABLE = /[\p{Cc}\p{Cs}\u2028\u2029\u202A-\u202E\u2066-\u2069]/gu;

/** The text on one line, with each such character shown as the language escapes it: `~27;`. */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, (character) => `~${character.charCodeAt(0)};`);
}
