/** The kinds of value that the optimiser tells apart. */

/** A set of kinds of value, as bits. The union of two sets is `|`. */
export type Kinds = number;

export const NO_KIND = 0;
/** An integer that is a JavaScript number. */
export const SAFE_INTEGER = 1;
export const BIG_INTEGER = 2;
export const REAL = 4;
export const LOGICAL = 8;
export const CHARACTER = 16;
export const SEQUENCE = 32;
export const SET = 64;
export const FUNCTION = 128;
export const ARRAY = 256;
/** Chains, tables and JavaScript's objects. */
export const OTHER = 512;

/** A plain JavaScript number, of a type that the front end knows: see `untagged.ts`. */
export const UNTAGGED_NUMBER = 1024;
export const UNTAGGED_OTHER = 2048;

export const INTEGER = SAFE_INTEGER | BIG_INTEGER;
export const NUMBER = INTEGER | REAL;
/** Any value that carries its own kind, which an untagged one does not. */
export const ANY_KIND = 1023;

export function isWithin(kinds: Kinds, allowed: Kinds): boolean {
  return (kinds & ~allowed) === 0;
}

/** Whether a `get` or a `put` with operands of these kinds may reach an element of an array. */
export function mayIndexArray([holder, key]: readonly Kinds[]): boolean {
  return Boolean(holder & ARRAY && key & SAFE_INTEGER);
}
