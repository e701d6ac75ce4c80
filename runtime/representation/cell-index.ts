/**
 * Makes `at` and `length` take constant time on a sequence of cells that they meet again and again, by copying its
 * elements into an array that hangs on its first cell. Cells do not count their visits, since that would make them all
 * larger. Instead one walk in `WALKS_PER_INDEX`, at random, leaves an index, so a sequence seen once seldom pays for one.
 */
import { character } from "./characters.ts";
import type { Cell, CellIndex, Sequence } from "./sequences.ts";
import { sequenceLength } from "./sequences.ts";
import { offsetOf } from "./string-offsets.ts";
import type { Value } from "./value.ts";

const WALKS_PER_INDEX = 12;
/** A walk of no more steps than this is as quick as an index. */
const SHORT_WALK = 4;
/** Cells this far apart point into the array too, so that the sequence's tails share it and need none of their own. */
const CELLS_PER_MARK = 32;

let random = 1;

function noteWalk(start: Sequence, steps: number): void {
  if (steps <= SHORT_WALK) return;
  random = (Math.imul(random, 1664525) + 1013904223) & 0x3fffffff;
  if (random < 0x40000000 / WALKS_PER_INDEX && (start as Cell).index === undefined) addIndex(start as Cell);
}

export function lengthByWalking(start: Sequence): number {
  let s = start;
  let steps = 0;
  for (; s.tail !== undefined && s.index === undefined; s = s.tail) steps++;
  noteWalk(start, steps);
  return steps + sequenceLength(s);
}

/** The element at a position that is not negative, if the sequence is that long. */
export function elementByWalking(start: Sequence, position: number): Value | undefined {
  let s = start;
  let steps = 1;
  for (; s.tail !== undefined; steps++) {
    const { index } = s;
    const span = index === undefined ? 1 : index.elements.length - index.offset;
    if (position < span) {
      noteWalk(start, steps);
      return index === undefined ? s.head : index.elements[index.offset + position];
    }
    position -= span;
    s = index === undefined ? s.tail : index.rest;
  }
  noteWalk(start, steps);
  return !s.isEmpty && position < s.count ? character(s.string.codePointAt(offsetOf(s, position))!) : undefined;
}

/**
 * Indexes the cells from `first` to the end, or to another index that is much longer than they are. So a sequence that
 * grows at its front has a logarithmic number of arrays, and sequences with one long tail do not each copy it.
 */
function addIndex(first: Cell): void {
  const elements: Value[] = [];
  let rest: Sequence = first;
  for (; rest.tail !== undefined; rest = rest.tail) {
    const { index } = rest;
    if (index !== undefined && isPrecededBy(index, elements)) {
      const { length } = elements;
      mark(first, {
        elements: index.elements,
        offset: index.offset - length,
        count: index.count + length,
        rest: index.rest,
      });
      return;
    }
    if (index !== undefined && index.elements.length - index.offset > 2 * elements.length) break;
    elements.push(rest.head);
  }
  const count = elements.length + sequenceLength(rest);
  for (let cell = first, offset = 0; cell !== rest; cell = cell.tail as Cell, offset++) {
    if (offset % CELLS_PER_MARK === 0 || cell.index) mark(cell, { elements, offset, count: count - offset, rest });
  }
}

function mark(cell: Cell, index: CellIndex): void {
  cell.index = index;
  cell.heads = index.offset === 0 ? index.elements : undefined;
}

/** Whether an index's array has these very elements before its offset, as it has for a tail of its own sequence. */
function isPrecededBy({ elements, offset }: CellIndex, before: readonly Value[]): boolean {
  const start = offset - before.length;
  return start >= 0 && before.every((element, i) => Object.is(element, elements[start + i]));
}
