/** The two kinds of string. A wide one is a JavaScript string, whose elements are its code points. */

/** A byte string. Its bytes are the character codes of a JavaScript string, which joins and compares cheaply. */
export class Bytes {
  constructor(readonly codes: string) {}
}

export type Text = string | Bytes;

const BEYOND_ASCII = /[^\0-\x7f]/;
const SURROGATE = /[\ud800-\udfff]/;
const CHUNK = 8192;

export function isText(value: unknown): value is Text {
  return typeof value === "string" || value instanceof Bytes;
}

/** Makes a string of any count of code points; a call takes only so many arguments. */
export function fromCodePoints(codes: ArrayLike<number>): string {
  let text = "";
  for (let at = 0; at < codes.length; at += CHUNK) {
    text += String.fromCodePoint(...(Array.prototype.slice.call(codes, at, at + CHUNK) as number[]));
  }
  return text;
}

export function byteArray({ codes }: Bytes): Uint8Array {
  const bytes = new Uint8Array(codes.length);
  for (let at = 0; at < codes.length; at++) bytes[at] = codes.charCodeAt(at);
  return bytes;
}

export function toBytes(text: Text): Bytes {
  if (text instanceof Bytes) return text;
  return new Bytes(BEYOND_ASCII.test(text) ? fromCodePoints(new TextEncoder().encode(text)) : text);
}

/** Bytes that are not UTF-8 become U+FFFD. */
export function toWide(text: Text): string {
  if (typeof text === "string") return text;
  if (!BEYOND_ASCII.test(text.codes)) return text.codes;
  return new TextDecoder("utf-8", { ignoreBOM: true }).decode(byteArray(text));
}

/** A shorter string is scanned sooner than it is looked up. */
const LEAST_REMEMBERED = 32;
const MOST_REMEMBERED = 8;

interface Scan {
  text: string;
  /** It is a string if each element is one code unit. */
  readonly elements: string | readonly string[];
}

/** The wide strings whose elements were asked for last, the latest first, so that a loop does not scan them at each turn. */
const recent: Scan[] = [];

function recall(text: string): Scan | undefined {
  for (let at = 0; at < recent.length; at++) {
    const scan = recent[at];
    if (scan.text !== text) continue;
    // The two may be equal copies, which would be compared in full at each turn.
    scan.text = text;
    for (; at > 0; at--) recent[at] = recent[at - 1];
    return (recent[0] = scan);
  }
  return undefined;
}

function remember(text: string, elements: Scan["elements"]): Scan["elements"] {
  if (text.length >= LEAST_REMEMBERED && recent.unshift({ text, elements }) > MOST_REMEMBERED) recent.pop();
  return elements;
}

/** The elements of a string, each as a JavaScript string. */
export function elementsOfText(text: Text): string | readonly string[] {
  if (text instanceof Bytes) return text.codes;
  const known = text.length < LEAST_REMEMBERED ? undefined : recall(text);
  return known ? known.elements : remember(text, SURROGATE.test(text) ? [...text] : text);
}

/** Joins two wide strings. If the elements of the longer are known, the result will need no scan either. */
export function joinWide(a: string, b: string): string {
  const [joined, longer, shorter] = a.length < b.length ? [a + b, b, a] : [a + b, a, b];
  const isKnown = longer.length >= LEAST_REMEMBERED && typeof recall(longer)?.elements === "string";
  if (isKnown && shorter.length < LEAST_REMEMBERED && !SURROGATE.test(shorter)) remember(joined, joined);
  return joined;
}

/** The string with another in the place of one element. */
export function withText(text: Text, at: number, given: string): Text {
  const elements = elementsOfText(text);
  if (typeof elements !== "string") return elements.with(at, given).join("");
  const changed = elements.slice(0, at) + given + elements.slice(at + 1);
  if (typeof text === "string" && !SURROGATE.test(given)) remember(changed, changed);
  return textLike(text, changed);
}

/** A string of the same kind as `model`, from its joined elements. */
export function textLike(model: Text, elements: string): Text {
  return model instanceof Bytes ? new Bytes(elements) : elements;
}

export function sliceText(text: Text, start: number, end?: number): Text {
  const part = elementsOfText(text).slice(start, end);
  if (typeof part !== "string") return part.join("");
  if (typeof text === "string") remember(part, part);
  return textLike(text, part);
}

/** Orders strings by their code points, which is also the order of their UTF-8. */
export function compareTexts(a: Text, b: Text): number {
  const isSimple = typeof a === "string" && typeof b === "string" && !SURROGATE.test(a) && !SURROGATE.test(b);
  const [x, y] = isSimple ? [a, b] : [toBytes(a).codes, toBytes(b).codes];
  return x < y ? -1 : x > y ? 1 : 0;
}
