/** The three forms of a number (see `value.ts`), and the ways between them. */
import { Real, type Value } from "./value.ts";

export type Integer = number | bigint;

export function real(x: number): Value {
  return Number.isSafeInteger(x) ? new Real(x) : x;
}

export const WORD = 4294967296;
const GREATEST_SAFE = 9007199254740991n;
const LEAST_SAFE = -9007199254740991n;

// `BigInt(n)` and `Number(b)` call into the engine's runtime, which takes several times as long as going through these.
const long = /* @__PURE__ */ new BigInt64Array([1n]);
const words = /* @__PURE__ */ (() => new Int32Array(long.buffer))();
const LOW = /* @__PURE__ */ words.indexOf(1);

export function toBigInt(n: Integer): bigint {
  if (typeof n === "bigint") return n;
  words[LOW] = n;
  words[1 - LOW] = Math.floor(n / WORD);
  return long[0];
}

export function fromBigInt(b: bigint): Integer {
  if (b > GREATEST_SAFE || b < LEAST_SAFE) return b;
  long[0] = b;
  return words[1 - LOW] * WORD + (words[LOW] >>> 0);
}

/** The integer that a finite double with no fraction stands for. */
export function fromWhole(x: number): Integer {
  // Adding zero turns -0 into 0, here and wherever an integer is made.
  return Number.isSafeInteger(x) ? x + 0 : BigInt(x);
}

export function isInteger(v: Value): v is Integer {
  return Number.isSafeInteger(v) || typeof v === "bigint";
}

export function isReal(v: Value): boolean {
  return typeof v === "number" ? !Number.isSafeInteger(v) : v instanceof Real;
}

export function isNumber(v: Value): boolean {
  return typeof v === "number" || typeof v === "bigint" || v instanceof Real;
}

/** A number in a form that JavaScript's `<` and `==` compare exactly. */
export function unboxed(v: Value): number | bigint | undefined {
  return typeof v === "number" || typeof v === "bigint" ? v : v instanceof Real ? v.real : undefined;
}
