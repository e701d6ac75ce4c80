/**
 * Makes the JavaScript arrays in which arrays keep their elements. V8 takes the result of `new Array(n)` to have holes
 * for good, and then tests each element that it reads. A piece of an array that was filled by `push` has none.
 */
import type { Value } from "./value.ts";

const LONGEST_PIECE = 1024;
/** `fill` calls into the engine, which takes longer than a loop of this many turns. */
const SHORT = 64;
/** A long store is joined from this many equal pieces and a short one. */
const PIECES = 16;

/** What the pieces are cut from. A piece keeps the form of its stock, so bare doubles have one of their own. */
const integers: number[] = [];
const doubles: number[] = [];

export function filledWithValue(count: number, v: Value): Value[] {
  if (count > LONGEST_PIECE) return joined(count, v, filledWithValue);
  while (integers.length < count) integers.push(0);
  const items: Value[] = integers.slice(0, count);
  if (count > SHORT) return items.fill(v);
  for (let index = 0; index < count; index++) items[index] = v;
  return items;
}

/** The twin of `filledWithValue`. It has its own code, so that the engine sees only doubles stored here. */
export function filledWithDouble(count: number, x: number): number[] {
  if (count > LONGEST_PIECE) return joined(count, x, filledWithDouble);
  // The engine makes a literal in place, where cutting a piece takes a call. Vectors and colours have these lengths.
  const reals =
    count === 3 ? [0.5, 0.5, 0.5] : count === 2 ? [0.5, 0.5] : count === 4 ? [0.5, 0.5, 0.5, 0.5] : cutDoubles(count);
  if (count > SHORT) return reals.fill(x);
  for (let index = 0; index < count; index++) reals[index] = x;
  return reals;
}

function cutDoubles(count: number): number[] {
  while (doubles.length < count) doubles.push(0.5);
  return doubles.slice(0, count);
}

function joined<Element>(count: number, v: Element, make: (count: number, v: Element) => Element[]): Element[] {
  const piece = make(Math.floor(count / PIECES), v);
  return make(count % PIECES, v).concat(...Array.from({ length: PIECES }, () => piece));
}
