/**
 * `a ## b` takes time in step with `a` at worst. Strings are joined as the engine's ropes, in constant time, so
 * appending in a loop is linear. A short string before a long one becomes cells instead: the result is often walked
 * at once, as when a parser pushes text back, and that would copy the whole rope each time.
 */
import { Char, isSurrogate } from "./characters.ts";
import { checkCellCount, tooLarge } from "./faults.ts";
import {
  Cell,
  prependAll,
  sequenceLength,
  sequenceOperand,
  SHORT_STRING,
  stringOfCodes,
  StringView,
  textOf,
  toArray,
  type Sequence,
} from "./sequences.ts";
import type { Site, Value } from "./value.ts";

/** Copying this many characters costs no more than making a few cells. */
const CHEAP_COPY = 256;

export function concatenate(a: Value, b: Value, site: Site): Sequence {
  const left = sequenceOperand(a, "##", site);
  const right = sequenceOperand(b, "##", site);
  if (left.isEmpty) return right;
  if (right.isEmpty) return left;
  const joined = left.head instanceof Char && right.head instanceof Char && joinStrings(left, right, site);
  if (joined) return joined;
  checkCellCount(sequenceLength(left), "##", site);
  return prependAll(toArray(left), right);
}

function joinStrings(a: Cell | StringView, b: Cell | StringView, site: Site): StringView | undefined {
  const count = sequenceLength(a);
  const right = asView(b, count + CHEAP_COPY, site);
  if (right === undefined || (count <= SHORT_STRING && right.count > CHEAP_COPY)) return undefined;
  const left = asView(a, Infinity, site);
  return left && new StringView(left.head, joinText(textOf(left), textOf(right), site), 0, count + right.count);
}

/** The same characters as one view, unless there is some other element, or more than `mostCells` cells to read. */
function asView(start: Cell | StringView, mostCells: number, site: Site): StringView | undefined {
  if (start instanceof StringView) return start;
  const codes: number[] = [];
  let s: Sequence = start;
  for (; s instanceof Cell; s = s.tail) {
    if (!(s.head instanceof Char) || isSurrogate(s.head.code) || codes.length === mostCells) return undefined;
    codes.push(s.head.code);
  }
  const text = joinText(stringOfCodes(codes), s.isEmpty ? "" : textOf(s), site);
  return new StringView(start.head as Char, text, 0, codes.length + sequenceLength(s));
}

function joinText(a: string, b: string, site: Site): string {
  try {
    return a + b;
  } catch {
    return tooLarge("##", "a string", site);
  }
}
