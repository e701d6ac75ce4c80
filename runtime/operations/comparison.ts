/** The operators that compare two numbers or two characters, and logical negation. */
import { fail } from "../errors/errors.ts";
import { wrongKind } from "../errors/faults.ts";
import { Char } from "../representation/characters.ts";
import { brief } from "../representation/display.ts";
import { unboxed } from "../representation/numbers.ts";
import type { Site, Value } from "../representation/value.ts";

export function less(a: Value, b: Value, site: Site): boolean {
  return typeof a === "number" && typeof b === "number" ? a < b : direction(a, b, "<", site) < 0;
}

export function greater(a: Value, b: Value, site: Site): boolean {
  return typeof a === "number" && typeof b === "number" ? a > b : direction(a, b, ">", site) > 0;
}

export function lessOrEqual(a: Value, b: Value, site: Site): boolean {
  return typeof a === "number" && typeof b === "number" ? a <= b : direction(a, b, "<=", site) <= 0;
}

export function greaterOrEqual(a: Value, b: Value, site: Site): boolean {
  return typeof a === "number" && typeof b === "number" ? a >= b : direction(a, b, ">=", site) >= 0;
}

/** Negative, zero or positive; `NaN` if an operand is `NAN`. */
function direction(a: Value, b: Value, sign: string, site: Site): number {
  return a instanceof Char && b instanceof Char ? a.code - b.code : directionOfNumbers(a, b, sign, site);
}

function directionOfNumbers(a: Value, b: Value, sign: string, site: Site): number {
  const x = unboxed(a);
  const y = unboxed(b);
  if (x === undefined || y === undefined) {
    return fail(site, `\`${sign}\` needs two numbers or two characters, but got ${brief(a)} and ${brief(b)}`);
  }
  return x < y ? -1 : x > y ? 1 : x == y ? 0 : NaN;
}

export function not(a: Value, site: Site): boolean {
  return typeof a === "boolean" ? !a : wrongKind("~", "a logical value", a, site);
}
