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

/** The wide strings whose elements were asked for last, so that a loop over one or two does not scan them at each turn. */
const recent = [0, 1].map(() => ({ text: "", elements: "" as string | string[] }));

/** The elements of a string, each as a JavaScript string. */
export function elementsOfText(text: Text): string | readonly string[] {
  if (text instanceof Bytes) return text.codes;
  if (text.length < 16) return SURROGATE.test(text) ? [...text] : text;
  if (recent[0].text !== text) recent.reverse();
  if (recent[0].text !== text) recent[0] = { text, elements: SURROGATE.test(text) ? [...text] : text };
  return recent[0].elements;
}

/** A string of the same kind as `model`, from its joined elements. */
export function textLike(model: Text, elements: string): Text {
  return model instanceof Bytes ? new Bytes(elements) : elements;
}

export function sliceText(text: Text, start: number, end?: number): Text {
  const part = elementsOfText(text).slice(start, end);
  return textLike(text, typeof part === "string" ? part : part.join(""));
}

/** Orders strings by their code points, which is also the order of their UTF-8. */
export function compareTexts(a: Text, b: Text): number {
  const isSimple = typeof a === "string" && typeof b === "string" && !SURROGATE.test(a) && !SURROGATE.test(b);
  const [x, y] = isSimple ? [a, b] : [toBytes(a).codes, toBytes(b).codes];
  return x < y ? -1 : x > y ? 1 : 0;
}
