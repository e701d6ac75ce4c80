/** The operations on numbers that can fail, and the errors of those that compiled code does inline. */
import { fail, showReal, type Site } from "../../index.ts";
import { lowBitsOfPower } from "./arithmetic.ts";

type Integer = number | bigint;

export function zeroDivisor(sign: string, site: Site): never {
  fail(site, `\`${sign}\` got a zero divisor`);
}

/** The slow path of a shift: gives `result`, which is what is left when every bit has gone, unless the count is negative. */
export function shiftedOut(count: Integer, result: Integer, site: Site): Integer {
  return count < 0 ? fail(site, `a shift needs a count that is not negative, but got ${count}`) : result;
}

function checkExponent(exponent: Integer, site: Site): void {
  if (exponent < 0) fail(site, `\`**\` needs a power that is not negative, but got ${exponent}`);
}

/** The low 32 bits of a power. */
export function power(base: number, exponent: Integer, site: Site): number {
  if (typeof exponent === "bigint") return Number(BigInt.asIntN(32, widePower(BigInt(base), exponent, site)));
  checkExponent(exponent, site);
  let result = 1;
  for (; exponent > 0; exponent >>>= 1, base = Math.imul(base, base))
    if (exponent & 1) result = Math.imul(result, base);
  return result;
}

export function widePower(base: bigint, exponent: Integer, site: Site): bigint {
  checkExponent(exponent, site);
  return lowBitsOfPower(base, BigInt(exponent));
}

export function notFinite(x: number, operation: string, site: Site): never {
  fail(site, `\`${operation}\` needs a finite number, but got ${showReal(x)}`);
}

export function characterOf(code: Integer, site: Site): number {
  const isValid = code >= 0 && code <= 0x10ffff && (code < 0xd800 || code > 0xdfff);
  return isValid ? Number(code) : fail(site, `no character has the code ${code}`);
}

export function noSuchValue(index: Integer, type: string, count: number, site: Site): never {
  fail(site, `\`${type}\` has no value number ${index}: its values are numbered from 0 to ${count - 1}`);
}

export function pastTheEnd(sign: string, value: string, type: string, site: Site): never {
  if (sign === "++") fail(site, `\`++\` cannot go past \`${value}\`, the last value of \`${type}\``);
  fail(site, `\`--\` cannot go past \`${value}\`, the first value of \`${type}\``);
}
