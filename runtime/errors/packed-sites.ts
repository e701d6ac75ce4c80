/**
 * The text in which a module stores its table of sites: see `SiteTable` in `sites.ts` for the five numbers of a site.
 *
 * A site is the change of its line, with two flags in the low bits, and its column. With `HAS_CALL` the change of the
 * generated line follows, and with `HAS_OWNER` the index of the name and the caller; without, the name is that of the
 * site before. A number is any count of low digits in base 32 and then a last digit below 52, each one character.
 */
const FIRST_LAST_DIGIT = 40;
const LAST_DIGITS = 52;
const FIRST_LOW_DIGIT = 93;
const LOW_DIGITS = 32;

const HAS_CALL = 1;
const HAS_OWNER = 2;

export type SiteRow = readonly [line: number, column: number, owner: number, generatedLine: number, caller: number];

export function packSites(rows: readonly SiteRow[]): string {
  let text = "";
  function write(natural: number): void {
    for (; natural >= LAST_DIGITS; natural = Math.floor(natural / LOW_DIGITS))
      text += String.fromCharCode(FIRST_LOW_DIGIT + (natural % LOW_DIGITS));
    text += String.fromCharCode(FIRST_LAST_DIGIT + natural);
  }
  const unsigned = (change: number): number => (change << 1) ^ (change >> 31);
  let [lastLine, lastOwner, lastGenerated] = [0, 0, 0];
  for (const [line, column, owner, generated, caller] of rows) {
    const flags = (generated > 0 ? HAS_CALL : 0) | (owner !== lastOwner || caller > 0 ? HAS_OWNER : 0);
    write(unsigned(line - lastLine) * 4 + flags);
    write(column);
    if (flags & HAS_CALL) write(unsigned(generated - lastGenerated));
    if (flags & HAS_OWNER) [owner, caller].forEach(write);
    [lastLine, lastOwner, lastGenerated] = [line, owner, generated || lastGenerated];
  }
  return text;
}

/** Gives the numbers of all the sites, one row after another. */
export function unpackSites(text: string): number[] {
  let at = 0;
  function read(): number {
    const code = text.charCodeAt(at++);
    return code < FIRST_LOW_DIGIT ? code - FIRST_LAST_DIGIT : code - FIRST_LOW_DIGIT + LOW_DIGITS * read();
  }
  const signed = (natural: number): number => (natural >>> 1) ^ -(natural & 1);
  const numbers: number[] = [];
  for (let line = 0, owner = 0, generated = 0; at < text.length;) {
    const [flags, column] = [read(), read()];
    line += signed(flags >> 2);
    if (flags & HAS_CALL) generated += signed(read());
    if (flags & HAS_OWNER) owner = read();
    numbers.push(line, column, owner, flags & HAS_CALL && generated, flags & HAS_OWNER && read());
  }
  return numbers;
}
