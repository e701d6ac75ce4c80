/**
 * `a * b MOD m` and `(a * b + c) MOD m`, as modular powers, hashes and generators of random numbers compute them. The
 * product passes 2^53 only to be reduced again, so these find the remainder without making a `bigint`.
 */
import type { Site, Value } from "../representation/value.ts";
import { add, multiply } from "./arithmetic.ts";
import { remainder } from "./integers.ts";

/** The sites are those of the two operators. */
export function multiplyRemainder(a: Value, b: Value, m: Value, multiplySite: Site, site: Site): Value {
  const quick = isNatural(a) && isNatural(b) && isNatural(m) ? reduced(a, b, 0, m) : -1;
  return quick >= 0 ? quick : remainder(multiply(a, b, multiplySite), m, site);
}

/** The sites are those of the three operators. */
export function multiplyAddRemainder(
  a: Value,
  b: Value,
  c: Value,
  m: Value,
  multiplySite: Site,
  addSite: Site,
  site: Site,
): Value {
  const quick = isNatural(a) && isNatural(b) && isNatural(c) && isNatural(m) ? reduced(a, b, c, m) : -1;
  return quick >= 0 ? quick : remainder(add(multiply(a, b, multiplySite), c, addSite), m, site);
}

function isNatural(v: Value): v is number {
  return typeof v === "number" && (v >>> 0 === v || (v > 0 && Number.isSafeInteger(v)));
}

/** Below this, a quotient that is computed in doubles is off by less than an eighth. */
const QUOTIENT_LIMIT = 2 ** 48;
const WORD_MODULUS_LIMIT = 2 ** 31;
const MODULUS_LIMIT = 2 ** 50;

/** The remainder of `a * b + c` by `m`, or -1 if the numbers are too large for doubles to find it, or `m` is 0. */
function reduced(a: number, b: number, c: number, m: number): number {
  const quotient = Math.floor((a * b + c) / m + 0.5);
  if (!(quotient < QUOTIENT_LIMIT && m <= MODULUS_LIMIT && c <= MODULUS_LIMIT)) return -1;
  // What the nearest multiple of `m` leaves is small. For a small `m` it fits a word, so low words are enough.
  const left =
    m <= WORD_MODULUS_LIMIT
      ? (Math.imul(a, b) + (c | 0) - Math.imul(quotient, m)) | 0
      : exactDifference(a, b, quotient, m) + c;
  return left < 0 ? left + m : left;
}

/** `a * b - c * d`, which must be a safe integer. */
function exactDifference(a: number, b: number, c: number, d: number): number {
  return a * b - c * d + (roundingError(a, b) - roundingError(c, d));
}

/** What the product of two doubles loses by rounding, exactly, by Dekker's method: the products of halves are exact. */
function roundingError(a: number, b: number): number {
  const highA = upperHalf(a);
  const highB = upperHalf(b);
  const lowA = a - highA;
  const lowB = b - highB;
  return highA * highB - a * b + highA * lowB + lowA * highB + lowA * lowB;
}

function upperHalf(x: number): number {
  const scaled = x * 134217729;
  return scaled - (scaled - x);
}
