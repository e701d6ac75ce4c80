/** Bounds on integers, and what each operator makes of them. They let the emitter leave out tests for overflow and sign. */
import type { OperatorName } from "../../core/operators.ts";

/** Both ends are included. An end is infinite if the integer may be too large for a JavaScript number. */
export interface Range {
  readonly least: number;
  readonly most: number;
}

const { MAX_SAFE_INTEGER } = Number;

/**
 * The bound of a counter: an integer that was at most half as large, and has since moved by steps of 1 or 2. It is taken
 * never to pass this bound, which would need 2^50 steps at least: weeks of nothing but counting.
 */
export const COUNTED = 2 ** 52;
const LONGEST_STEP = 2;

export const between = (least: number, most: number): Range => ({ least, most });

export const NO_INTEGER = between(Infinity, -Infinity);
export const ANY_INTEGER = between(-Infinity, Infinity);
export const SAFE = between(-MAX_SAFE_INTEGER, MAX_SAFE_INTEGER);
export const INT32 = between(-(2 ** 31), 2 ** 31 - 1);
export const UINT32 = between(0, 2 ** 32 - 1);

export const isEmpty = ({ least, most }: Range): boolean => least > most;
export const isInside = (inner: Range, outer: Range): boolean => outer.least <= inner.least && inner.most <= outer.most;
export const magnitude = ({ least, most }: Range): number => Math.max(-least, most);

/** Like `between`, but most results have no bounds, and those share one object. */
function shared(least: number, most: number): Range {
  return least === -Infinity && most === Infinity ? ANY_INTEGER : between(least, most);
}

export function intersection(a: Range, b: Range): Range {
  if (isInside(a, b)) return a;
  return isInside(b, a) ? b : between(Math.max(a.least, b.least), Math.min(a.most, b.most));
}

export function union(a: Range, b: Range): Range {
  if (isInside(b, a)) return a;
  return isInside(a, b) ? b : between(Math.min(a.least, b.least), Math.max(a.most, b.most));
}

/** Rounds a computed upper bound up, so that it neither claims to be exact where doubles are not, nor passes for a counter's. */
function roundedUp(most: number): number {
  if (most <= COUNTED / 2) return Math.max(most, -MAX_SAFE_INTEGER) + 0;
  return most <= MAX_SAFE_INTEGER ? MAX_SAFE_INTEGER : Infinity;
}

export function rounded(least: number, most: number): Range {
  return shared(0 - roundedUp(-least), roundedUp(most));
}

const THRESHOLDS = [0, INT32.most, UINT32.most, COUNTED, MAX_SAFE_INTEGER];

/** Moves each end that has grown on to the next of a few thresholds, so that the inference of a loop ends. */
export function widened(before: Range, after: Range): Range {
  const next = (bound: number): number => THRESHOLDS.find((threshold) => threshold >= bound) ?? Infinity;
  return between(
    after.least < before.least ? 0 - next(-after.least) : after.least,
    after.most > before.most ? next(after.most) : after.most,
  );
}

const negated = ({ least, most }: Range): Range => between(0 - most, 0 - least);

/** The upper bound of a sum, from those of its terms. */
function mostOfSum(a: number, b: number): number {
  const counts = Math.min(a, b) <= LONGEST_STEP && Math.max(a, b) <= COUNTED;
  return counts && a + b > COUNTED / 2 ? COUNTED : roundedUp(a + b);
}

function sum(a: Range, b: Range): Range {
  return shared(0 - mostOfSum(-a.least, -b.least), mostOfSum(a.most, b.most));
}

function product(a: Range, b: Range): Range {
  // Zero times an infinite end is zero.
  const corners = [a.least * b.least, a.least * b.most, a.most * b.least, a.most * b.most].map((corner) => corner || 0);
  return rounded(Math.min(...corners), Math.max(...corners));
}

/** The integers between zero and the ends of a range. */
const towardZero = ({ least, most }: Range): Range => between(Math.min(least, 0), Math.max(most, 0));

function quotient(a: Range, b: Range): Range {
  if (b.least < 0) return between(0 - magnitude(a), magnitude(a));
  const divisor = Math.min(Math.max(b.least, 1), COUNTED);
  return towardZero(rounded(Math.floor(a.least / divisor), Math.ceil(a.most / divisor)));
}

function remainder(a: Range, b: Range): Range {
  const most = Math.max(magnitude(b) - 1, 0);
  return intersection(towardZero(a), rounded(-most, most));
}

/** The integers that have no more bits than the operands, which `|`, `^` and the like cannot leave. */
function sameWidth(a: Range, b: Range): Range {
  const largest = Math.max(a.most, b.most, -a.least - 1, -b.least - 1);
  if (largest > MAX_SAFE_INTEGER) return between(a.least >= 0 && b.least >= 0 ? 0 : -Infinity, Infinity);
  const power = 2 ** largest.toString(2).length;
  return rounded(a.least >= 0 && b.least >= 0 ? 0 : -power, power - 1);
}

function bitAnd(a: Range, b: Range): Range {
  const natural = [a, b].filter(({ least }) => least >= 0);
  return natural.length > 0 ? between(0, Math.min(...natural.map(({ most }) => most))) : sameWidth(a, b);
}

const powersOfTwo = ({ least, most }: Range): Range =>
  between(2 ** Math.min(Math.max(least, 0), 52), 2 ** Math.max(most, 0));

const ON_RANGES: Partial<Record<OperatorName, (a: Range, b: Range) => Range>> = {
  plus: (a) => a,
  integerPlus: (a) => a,
  negate: negated,
  integerNegate: negated,
  bitNot: (a) => rounded(-a.most - 1, -a.least - 1),
  add: sum,
  integerAdd: sum,
  subtract: (a, b) => sum(a, negated(b)),
  integerSubtract: (a, b) => sum(a, negated(b)),
  multiply: product,
  integerMultiply: product,
  divide: quotient,
  quotient,
  remainder,
  minimum: (a, b) => between(Math.min(a.least, b.least), Math.min(a.most, b.most)),
  maximum: (a, b) => between(Math.max(a.least, b.least), Math.max(a.most, b.most)),
  bitAnd,
  bitAndNot: (a, b) => (a.least >= 0 ? between(0, a.most) : sameWidth(a, b)),
  bitOr: sameWidth,
  bitXor: sameWidth,
  shiftLeft: (a, count) => product(a, powersOfTwo(count)),
  shiftRight: (a, count) => quotient(a, powersOfTwo(count)),
};

/** The range of an operator's result, where that is an integer. */
export function rangeOfOperator(name: OperatorName, a: Range, b: Range = a): Range {
  const rule = ON_RANGES[name];
  if (rule === undefined) return ANY_INTEGER;
  return isEmpty(a) || isEmpty(b) ? NO_INTEGER : rule(a, b);
}
