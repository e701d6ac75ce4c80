/**
 * Strings. One whose every character is one code unit is a JavaScript string, and any other is a `WideText`. Both have
 * `length` and `charCodeAt` by code points, so that either takes constant time.
 */
import { fail, type Site } from "../../index.ts";
import { compareCodePoints } from "./arithmetic.ts";
import { outOfRange } from "./memory.ts";

export type Text = string | WideText;

/** The engine's longest string. */
const LONGEST_TEXT = 536_870_888;
const PAIR = /[\ud800-\udbff][\udc00-\udfff]/;

class WideText {
  /** Where each character starts, and then where the last ends. It is found when it is first needed. */
  #offsets: Int32Array | undefined;

  constructor(
    readonly text: string,
    readonly length: number,
  ) {}

  offsetOf(index: number): number {
    if (!this.#offsets) {
      const offsets = (this.#offsets = new Int32Array(this.length + 1));
      for (let at = 0; at < this.length; at++) offsets[at + 1] = offsets[at] + unitsAt(this.text, offsets[at]);
    }
    return this.#offsets[index];
  }

  charCodeAt(index: number): number {
    return this.text.codePointAt(this.offsetOf(index))!;
  }

  toString(): string {
    return this.text;
  }
}

const unitsAt = (text: string, offset: number): number => (text.codePointAt(offset)! > 0xffff ? 2 : 1);

export function textOf(text: string): Text {
  if (!PAIR.test(text)) return text;
  let length = 0;
  for (let offset = 0; offset < text.length; offset += unitsAt(text, offset)) length++;
  return new WideText(text, length);
}

export function textOfCharacter(code: number): Text {
  return code > 0xffff ? new WideText(String.fromCodePoint(code), 1) : String.fromCharCode(code);
}

export function characterAt(text: Text, index: number | bigint, site: Site): number {
  return index >= 0 && index < text.length ? text.charCodeAt(Number(index)) : outOfRange(text, index, site);
}

export function checkLength(length: number, site: Site): void {
  if (length > LONGEST_TEXT) fail(site, "this would make a string that is too long to hold");
}

export function concatenate(a: Text, b: Text, site: Site): Text {
  if (typeof a === "string" && typeof b === "string" && a.length + b.length <= LONGEST_TEXT) return a + b;
  const [left, right] = [a.toString(), b.toString()];
  checkLength(left.length + right.length, site);
  return new WideText(left + right, a.length + b.length);
}

export function sameText(a: Text, b: Text): boolean {
  return a === b || (typeof a === "object" && typeof b === "object" && a.text === b.text);
}

export function compareTexts(a: Text, b: Text): number {
  if (typeof a === "string" && typeof b === "string") return a < b ? -1 : a === b ? 0 : 1;
  return compareCodePoints(a.toString(), b.toString());
}

export function substring(text: Text, from: number | bigint, length: number | bigint, site: Site): Text {
  const start = Number(from);
  const end = start + Number(length);
  if (start < 0 || end < start || end > text.length) {
    fail(site, `\`подстрока\` cannot take ${length} characters from index ${from}: the length is ${text.length}`);
  }
  return typeof text === "string"
    ? text.slice(start, end)
    : textOf(text.text.slice(text.offsetOf(start), text.offsetOf(end)));
}
