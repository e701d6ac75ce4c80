/** The operators in round brackets, which take only integers. Safe integers never go through `BigInt`. */
import { fail } from "../errors/errors.ts";
import { withinLimits, wrongKind } from "../errors/faults.ts";
import { brief } from "../representation/display.ts";
import { fromBigInt, fromWhole, type Integer, toBigInt, WORD } from "../representation/numbers.ts";
import type { Site, Value } from "../representation/value.ts";
import { bigDifference, bigProduct, bigSum } from "./big-integers.ts";
import { integerOperand } from "./operands.ts";

function isSafe(v: Value): v is number {
  return Number.isSafeInteger(v);
}

function bigOperand(v: Value, sign: string, site: Site): bigint {
  return toBigInt(integerOperand(v, sign, site));
}

export function integerPlus(a: Value, site: Site): Integer {
  return integerOperand(a, "(+)", site);
}

export function integerNegate(a: Value, site: Site): Integer {
  return isSafe(a) ? 0 - a : -bigOperand(a, "(-)", site);
}

export function integerAdd(a: Value, b: Value, site: Site): Integer {
  if (isSafe(a) && isSafe(b) && isSafe(a + b)) return a + b;
  return bigSum(bigOperand(a, "(+)", site), bigOperand(b, "(+)", site), "(+)", site);
}

export function integerSubtract(a: Value, b: Value, site: Site): Integer {
  if (isSafe(a) && isSafe(b) && isSafe(a - b)) return a - b;
  return bigDifference(bigOperand(a, "(-)", site), bigOperand(b, "(-)", site), "(-)", site);
}

export function integerMultiply(a: Value, b: Value, site: Site): Integer {
  if (isSafe(a) && isSafe(b) && isSafe(a * b)) return a * b + 0;
  return bigProduct(bigOperand(a, "(*)", site), bigOperand(b, "(*)", site), "(*)", site);
}

export function quotient(a: Value, b: Value, site: Site): Integer {
  if (isSafe(a) && isSafe(b) && b !== 0) return Math.trunc(a / b) + 0;
  return fromBigInt(bigOperand(a, "(/)", site) / divisor(a, b, "(/)", site));
}

export function remainder(a: Value, b: Value, site: Site): Integer {
  // Exact for safe integers, and several times faster than `%` on doubles.
  if (isSafe(a) && isSafe(b) && b !== 0) return a - Math.trunc(a / b) * b;
  return fromBigInt(bigOperand(a, "(\\)", site) % divisor(a, b, "(\\)", site));
}

function divisor(dividend: Value, v: Value, sign: string, site: Site): bigint {
  return v === 0 ? fail(site, `\`${sign}\` cannot divide ${brief(dividend)} by zero`) : bigOperand(v, sign, site);
}

// JavaScript's bit operators see only the low word of a safe integer, so the high word is done apart.

function high(n: number): number {
  return Math.floor(n / WORD);
}

function fromWords(highWord: number, lowWord: number): Integer {
  return fromWhole(highWord * WORD + (lowWord >>> 0));
}

function bigBits(a: Value, b: Value, sign: string, site: Site, combine: (a: bigint, b: bigint) => bigint): Integer {
  const left = bigOperand(a, sign, site);
  const right = bigOperand(b, sign, site);
  return fromBigInt(withinLimits(sign, "an integer", site, () => combine(left, right)));
}

export function bitNot(a: Value, site: Site): Integer {
  return isSafe(a) ? fromWhole(-1 - a) : bigDifference(-1n, bigOperand(a, "(~)", site), "(~)", site);
}

export function bitAnd(a: Value, b: Value, site: Site): Integer {
  if (isSafe(a) && isSafe(b)) return fromWords(high(a) & high(b), a & b);
  return bigBits(a, b, "(&)", site, (x, y) => x & y);
}

export function bitAndNot(a: Value, b: Value, site: Site): Integer {
  if (isSafe(a) && isSafe(b)) return fromWords(high(a) & ~high(b), a & ~b);
  return bigBits(a, b, "(&~)", site, (x, y) => x & ~y);
}

export function bitOr(a: Value, b: Value, site: Site): Integer {
  if (isSafe(a) && isSafe(b)) return fromWords(high(a) | high(b), a | b);
  return bigBits(a, b, "(|)", site, (x, y) => x | y);
}

export function bitXor(a: Value, b: Value, site: Site): Integer {
  if (isSafe(a) && isSafe(b)) return fromWords(high(a) ^ high(b), a ^ b);
  return bigBits(a, b, "(^)", site, (x, y) => x ^ y);
}

export function shiftLeft(a: Value, count: Value, site: Site): Integer {
  if (isSafe(a) && isShortShift(count)) return fromWhole(a * powerOfTwo(count));
  checkShift(a, count, "(<<)", site);
  return bigBits(a, count, "(<<)", site, (x, y) => x << y);
}

export function shiftRight(a: Value, count: Value, site: Site): Integer {
  if (isSafe(a) && isShortShift(count)) return Math.floor(a / powerOfTwo(count));
  checkShift(a, count, "(>>)", site);
  return bigBits(a, count, "(>>)", site, (x, y) => x >> y);
}

function isShortShift(count: Value): count is number {
  return isSafe(count) && count >= 0 && count < 64;
}

/** For an exponent below 64. `**` would call the general power function. */
function powerOfTwo(exponent: number): number {
  return ((1 << exponent) >>> 0) * (exponent < 32 ? 1 : WORD);
}

function checkShift(a: Value, count: Value, sign: string, site: Site): void {
  integerOperand(a, sign, site);
  if (integerOperand(count, sign, site) < 0) wrongKind(sign, "a count that is not negative", count, site);
}
