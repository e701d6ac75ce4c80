/** Remainders of products that are too large for a double, without big integers. */
import type { Value } from "../representation/value.ts";

/** Below this, a few roundings together err by less than 2^31, so the low 32 bits of the truth can put them right. */
const LARGEST_PRODUCT = 2 ** 80;
/** From here on, such an error cannot change a sign. */
const LEAST_TOTAL = 2 ** 32;
const LARGEST_MODULUS = 2 ** 50;
/** Up to this, the rest lies between -2^31 and 2^32, so low bits that are a remainder can stand for nothing else. */
const SMALL_MODULUS = 2 ** 31;

/** `(a * b + c * d) (\) m`, or `undefined` unless all are safe integers and the dividend is large and positive. */
export function wideRemainder(a: Value, b: Value, c: Value, d: Value, m: Value): number | undefined {
  if (!(isSafe(a) && isSafe(b) && isSafe(c) && isSafe(d) && isSafe(m))) return undefined;
  const total = a * b + c * d;
  const isInRange = total > LEAST_TOTAL && total < LARGEST_PRODUCT && Math.abs(a * b) < LARGEST_PRODUCT;
  if (!isInRange || m < 1 || m > LARGEST_MODULUS) return undefined;
  // The quotient need only be near, and a product is quicker than a division.
  const quotient = Math.floor(total * (1 / m));
  const low = (((Math.imul(a, b) + Math.imul(c, d)) | 0) - Math.imul(quotient, m)) | 0;
  // With a small modulus the low bits are nearly always the answer, and no double is needed to tell.
  if (m <= SMALL_MODULUS && low >= 0 && low < m) return low;
  const near = total - quotient * m;
  const rest = near + ((low - near) | 0);
  return rest >= 0 && rest < m ? rest : rest - Math.floor(rest / m) * m;
}

const isSafe = Number.isSafeInteger as (v: Value) => v is number;
