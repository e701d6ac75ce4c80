/**
 * `a ## b` takes time in step with `a` at worst. Strings are joined as the engine's ropes, in constant time, so
 * appending in a loop is linear. A short string before a long one becomes cells instead: the result is often walked
 * at once, as when a parser pushes text back, and that would copy the whole rope each time. When one string is
 * prepended to again and again, its cells give way to a rope as soon as they would pay for that copy.
 */
import { checkCellCount, tooLarge } from "../errors/faults.ts";
import { type Char, isSurrogate } from "../representation/characters.ts";
import {
  asString,
  Cell,
  cons,
  copyOnto,
  EMPTY,
  EMPTY_TEXT,
  fitsInView,
  type Sequence,
  sequenceLength,
  SHORT_STRING,
  StringView,
  textOf,
} from "../representation/sequences.ts";
import type { Site, Value } from "../representation/value.ts";
import { sequenceOperand } from "./operands.ts";

/** Copying this many characters costs no more than making a few cells. */
const CHEAP_COPY = 256;

/** A string of fewer characters can take another without passing any engine's limit. */
const SURELY_SHORT = 1 << 26;

export function concatenate(a: Value, b: Value, site: Site): Sequence {
  if (a instanceof StringView) {
    if (isOneCharacter(b) && a.count < SURELY_SHORT)
      return new StringView(a.head, textOf(a) + b.head.text, 0, a.count + 1);
    if (b instanceof StringView && suitsRope(a.count, b.count)) return rope(a, b, a.count + b.count, site);
  }
  return concatenateAny(sequenceOperand(a, "##", site), sequenceOperand(b, "##", site), site);
}

/** `s ## [v]` */
export function append(s: Value, v: Value, site: Site): Sequence {
  if (!(s instanceof StringView && fitsInView(v) && s.count < SURELY_SHORT))
    return concatenate(s, cons(v, EMPTY), site);
  return new StringView(s.head, textOf(s) + v.text, 0, s.count + 1);
}

/** Whether a value is `[c]`, for a character that a view can hold. */
function isOneCharacter(v: Value): v is Cell & { head: Char } {
  return (v as Cell).tail === EMPTY_TEXT && !isSurrogate(((v as Cell).head as Char).code);
}

function suitsRope(leftCount: number, rightCount: number): boolean {
  return leftCount > SHORT_STRING || rightCount <= CHEAP_COPY;
}

function concatenateAny(a: Sequence, b: Sequence, site: Site): Sequence {
  if (a.isEmpty) return b;
  if (b.isEmpty) return a;
  // A string that is built a character at a time, at either end, is stored from the start.
  if (isOneCharacter(a)) {
    if (isOneCharacter(b)) return new StringView(a.head, a.head.text + b.head.text, 0, 2);
    if (b instanceof StringView && b.offset === 0 && b.count < CHEAP_COPY)
      return new StringView(a.head, a.head.text + b.string, 0, b.count + 1);
  }
  const left = storableLength(a, Infinity);
  if (left > SHORT_STRING || (left > 0 && a instanceof StringView)) {
    const right = storableLength(b, left + SHORT_STRING);
    if (right > 0 && suitsRope(left, right)) return rope(a, b, left + right, site);
  }
  if (left > 0 && left <= SHORT_STRING) return prependShort(a, left, b, site);
  checkCellCount(left || sequenceLength(a), "##", site);
  return copyOnto(a, Infinity, b);
}

/** The latest result of `prependShort`, the same characters as a rope, their count, and how many of them are cells. */
const run = { latest: undefined as Cell | undefined, text: "", count: 0, cells: 0 };

function prependShort(a: Cell | StringView, count: number, b: Cell | StringView, site: Site): Sequence {
  if (b !== run.latest) {
    const right = storableLength(b, SHORT_STRING);
    if (right === 0) return copyOnto(a, count, b);
    run.latest = undefined;
    run.text = joinText(b, "", site);
    run.count = right;
    run.cells = 0;
  }
  run.text = joinText(a, run.text, site);
  run.count += count;
  run.cells += count;
  if (run.cells < CHEAP_COPY + run.count / CHEAP_COPY) return (run.latest = copyOnto(a, count, b));
  run.latest = undefined;
  return new StringView(a.head as Char, run.text, 0, run.count);
}

/** The length, if one view could hold these elements and there are at most `mostCells` cells to read; else 0. */
function storableLength(s: Sequence, mostCells: number): number {
  let count = 0;
  for (; s instanceof Cell; s = s.tail) if (!fitsInView(s.head) || ++count > mostCells) return 0;
  return s instanceof StringView ? count + s.count : count;
}

function rope(a: Cell | StringView, b: Cell | StringView, count: number, site: Site): StringView {
  return new StringView(a.head as Char, joinText(a, joinText(b, "", site), site), 0, count);
}

function joinText(characters: Sequence, after: string, site: Site): string {
  try {
    return asString(characters)! + after;
  } catch {
    return tooLarge("##", "a string", site);
  }
}
