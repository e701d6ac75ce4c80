/** The library's functions on sequences and sets, apart from those that call a function (`higher-order.prost`). */
import { checkCellCount, MOST_CELLS, wrongKind } from "../errors/faults.ts";
import { elementsOfIterable } from "../javascript/objects.ts";
import { integerOperand, sequenceOperand } from "../operations/operands.ts";
import { elementByWalking, lengthByWalking } from "../representation/cell-index.ts";
import { Char, character } from "../representation/characters.ts";
import { itemsOf, lengthOfArray, MutableArray } from "../representation/arrays.ts";
import { isTable, sizeOfTable } from "../representation/tables.ts";
import { fromBigInt } from "../representation/numbers.ts";
import { compare } from "../representation/order.ts";
import {
  Cell,
  cons,
  copyOnto,
  EMPTY,
  EMPTY_TEXT,
  fromArray,
  fromSimpleString,
  hasPairs,
  isSequence,
  isString,
  prependAll,
  type Sequence,
  sequenceLength,
  SHORT_STRING,
  StringView,
  tailOfView,
  toArray,
} from "../representation/sequences.ts";
import { isSet, setElements, setOf } from "../representation/sets.ts";
import { offsetOf } from "../representation/string-offsets.ts";
import { Foreign, type Site, type Value } from "../representation/value.ts";
import { countArgument, wrongIndex } from "./arguments.ts";

export function length(v: Value, site: Site): number {
  if (v instanceof StringView) return v.count;
  return (v as Cell).index?.count ?? lengthOfAny(v, site);
}

function lengthOfAny(v: Value, site: Site): number {
  return isSequence(v) ? lengthByWalking(v) : sizeOf(v, "length", site);
}

export function empty(v: Value, site: Site): boolean {
  return (v as Sequence).isEmpty ?? sizeOf(v, "empty", site) === 0;
}

function sizeOf(v: Value, name: string, site: Site): number {
  if (v instanceof MutableArray) return lengthOfArray(v);
  if (isSet(v)) return v.size;
  return isTable(v) ? sizeOfTable(v) : wrongKind(name, "a sequence, set, array or table", v, site);
}

/** A string may be far longer than any array can be. */
function elementsOf(s: Sequence, name: string, site: Site): Value[] {
  checkCellCount(sequenceLength(s), name, site);
  return toArray(s);
}

/** What is left of a sequence when all its elements are taken away. */
function emptied(s: Sequence): Sequence {
  return isString(s) ? EMPTY_TEXT : EMPTY;
}

export function reverse(v: Value, site: Site): Sequence {
  const s = sequenceOperand(v, "reverse", site);
  if (s.isEmpty) return s;
  const word = s.head instanceof Char ? reversedWord(s) : undefined;
  if (word !== undefined) return word;
  let reversed: Sequence = EMPTY;
  let left: Sequence = s;
  // What may be a string goes through an array, to come out as a view.
  if (!(s.head instanceof Char)) for (; left.tail; left = left.tail) reversed = cons(left.head, reversed);
  if (left.isEmpty) return reversed;
  const others = elementsOf(left, "reverse", site).reverse();
  return reversed.isEmpty ? fromArray(others) : prependAll(others, reversed);
}

/**
 * Reverses a few cells of characters from the basic plane, as a scanner does with each word that it has gathered. The
 * result is a view, since a word goes on to be compared or looked up, which takes its text.
 */
function reversedWord(s: Sequence): Sequence | undefined {
  let text = "";
  for (; s.tail !== undefined; s = s.tail) {
    const { head } = s;
    if (!(head instanceof Char) || head.code >= 0xd800 || text.length === SHORT_STRING) return undefined;
    text = head.text + text;
  }
  return s.isEmpty ? fromSimpleString(text) : undefined;
}

/** Whether `n` is an index of a view in which characters and code units are one. */
function isUnitOf(view: StringView, n: Value): n is number {
  return typeof n === "number" && n >>> 0 === n && n < view.count && !hasPairs(view);
}

export function at(v: Value, position: Value, site: Site): Value {
  if (typeof position === "number" && position >>> 0 === position) {
    const { index } = v as Cell;
    if (index !== undefined) {
      if (index.offset + position < index.elements.length) return index.elements[index.offset + position];
    } else if (v instanceof StringView && position < v.count && !hasPairs(v)) {
      return character(v.string.charCodeAt(v.offset + position));
    }
  }
  return atAny(v, position, site);
}

function atAny(v: Value, position: Value, site: Site): Value {
  const s = sequenceOperand(v, "at", site);
  const isPosition = typeof position === "number" && position >>> 0 === position;
  return (
    (isPosition ? elementByWalking(s, position) : undefined) ??
    wrongIndex(position, "a sequence", sequenceLength(s), "at", site)
  );
}

export function take(v: Value, n: Value, site: Site): Sequence {
  if (!(v instanceof StringView && isUnitOf(v, n) && n > 0)) return takeAny(v, n, site);
  return new StringView(v.head, v.string.slice(v.offset, v.offset + n), 0, n);
}

function takeAny(v: Value, n: Value, site: Site): Sequence {
  const start = sequenceOperand(v, "take", site);
  const count = countArgument(n, "take", site);
  if (count === 0) return emptied(start);
  if (start instanceof Cell && !(start.head instanceof Char) && count <= MOST_CELLS)
    return copyOnto(start, count, EMPTY);
  const taken: Value[] = [];
  let s = start;
  for (; s instanceof Cell && taken.length < count; s = s.tail) taken.push(s.head);
  const left = count - taken.length;
  if (left === 0) return fromArray(taken);
  if (!(s instanceof StringView) || left >= s.count) return start;
  return prependAll(taken, new StringView(s.head, s.string.slice(s.offset, offsetOf(s, left)), 0, left));
}

export function drop(v: Value, n: Value, site: Site): Sequence {
  if (!(v instanceof StringView && isUnitOf(v, n))) return dropAny(v, n, site);
  return new StringView(character(v.string.charCodeAt(v.offset + n)), v.string, v.offset + n, v.count - n);
}

function dropAny(v: Value, n: Value, site: Site): Sequence {
  const start = sequenceOperand(v, "drop", site);
  let left = countArgument(n, "drop", site);
  let s = start;
  for (; left > 0 && s.tail !== undefined; s = s.tail) left--;
  if (left === 0 && !s.isEmpty) return s;
  if (s instanceof StringView && left < s.count) return tailOfView(s, offsetOf(s, left), s.count - left);
  return emptied(start);
}

export function range(from: Value, upto: Value, site: Site): Sequence {
  const first = integerOperand(from, "range", site);
  const end = integerOperand(upto, "range", site);
  let s: Sequence = EMPTY;
  if (typeof first === "number" && typeof end === "number") {
    checkCellCount(end - first, "range", site);
    for (let i = end - 1; i >= first; i--) s = cons(i, s);
  } else {
    checkCellCount(BigInt(end) - BigInt(first), "range", site);
    for (let i = BigInt(end) - 1n; i >= first; i--) s = cons(fromBigInt(i), s);
  }
  return s;
}

export function sort(v: Value, site: Site): Sequence {
  const s = sequenceOperand(v, "sort", site);
  if (s.isEmpty) return s;
  const values = elementsOf(s, "sort", site);
  if (!values.every((x): x is number => typeof x === "number")) return fromArray(values.sort(compare));
  // A typed array sorts natively, with `NaN` last. Bare numbers that tie are identical, so stability cannot show.
  const sorted = (values.every((x) => (x | 0) === x) ? new Int32Array(values) : new Float64Array(values)).sort();
  let result: Sequence = EMPTY;
  for (let i = sorted.length - 1; i >= 0; i--) result = cons(sorted[i], result);
  return result;
}

export function toSet(s: Value, site: Site): Value {
  return setOf(elementsOf(sequenceOperand(s, "set", site), "set", site));
}

export function elements(v: Value, site: Site): Value {
  if (isSet(v)) return fromArray(setElements(v));
  // JavaScript's arrays and strings arrive as sequences, and are iterables like any other.
  if (isSequence(v)) return v;
  if (v instanceof Foreign) return elementsOfIterable(v, site);
  if (!(v instanceof MutableArray)) return wrongKind("elements", "a set, an array or a JavaScript iterable", v, site);
  checkCellCount(lengthOfArray(v), "elements", site);
  return fromArray(itemsOf(v));
}
