/** Exact arithmetic for integers of any size. Each result is in its one proper form. */
import { tooLarge, withinLimits } from "../errors/faults.ts";
import { fromBigInt, type Integer, real, toBigInt } from "../representation/numbers.ts";
import type { Site, Value } from "../representation/value.ts";

/** V8's limit, which is the highest among the engines. */
export const MOST_BITS = 1073741824;

const FRACTION_BITS = 52;
const LEAST_EXPONENT = -1074;

export function magnitude(b: bigint): bigint {
  return b < 0n ? -b : b;
}

/** The count of binary digits in a number that is not negative, in linear time. */
export function bitLength(b: bigint): number {
  let bits = 0;
  for (let step = MOST_BITS; step >= 1; step /= 2) {
    const high = b >> BigInt(step);
    if (high > 0n) {
      b = high;
      bits += step;
    }
  }
  return bits + Number(b);
}

// The three commonest operations have a `try` each, so that they allocate no closure.

export function bigSum(a: Integer, b: Integer, sign: string, site: Site): Integer {
  try {
    return fromBigInt(toBigInt(a) + toBigInt(b));
  } catch {
    return tooLarge(sign, "an integer", site);
  }
}

export function bigDifference(a: Integer, b: Integer, sign: string, site: Site): Integer {
  try {
    return fromBigInt(toBigInt(a) - toBigInt(b));
  } catch {
    return tooLarge(sign, "an integer", site);
  }
}

export function bigProduct(a: Integer, b: Integer, sign: string, site: Site): Integer {
  try {
    return fromBigInt(toBigInt(a) * toBigInt(b));
  } catch {
    return tooLarge(sign, "an integer", site);
  }
}

/** `a / b`: an integer if the division is exact, and else the nearest real. */
export function bigRatio(a: bigint, b: bigint, site: Site): Value {
  if (b === 0n) return Number(a) / 0;
  if (a % b === 0n) return fromBigInt(a / b);
  const size = withinLimits("/", "an integer", site, () => nearestDouble(magnitude(a), magnitude(b)));
  return real(a < 0n === b < 0n ? size : -size);
}

/** Rounds once, to even. Converting each operand first would round three times, or overflow. */
function nearestDouble(a: bigint, b: bigint): number {
  let exponent = bitLength(a) - bitLength(b);
  if (exponent > 1025) return Infinity;
  if (exponent < LEAST_EXPONENT - 2) return 0;
  const [top, bottom] = dividedByPowerOfTwo(a, b, exponent);
  if (top < bottom) exponent--;

  const lastPlace = Math.max(exponent - FRACTION_BITS, LEAST_EXPONENT);
  const [dividend, divisor] = dividedByPowerOfTwo(a, b, lastPlace);
  const digits = dividend / divisor;
  const twiceRest = (dividend % divisor) * 2n;
  const roundsUp = twiceRest > divisor || (twiceRest === divisor && digits % 2n === 1n);
  return Number(roundsUp ? digits + 1n : digits) * 2 ** lastPlace;
}

function dividedByPowerOfTwo(a: bigint, b: bigint, exponent: number): [bigint, bigint] {
  return exponent < 0 ? [a << BigInt(-exponent), b] : [a, b << BigInt(exponent)];
}
