/** Checks that an operand is of the kind that its operator or library function needs. */
import { wrongKind } from "../errors/faults.ts";
import { HashSet } from "../representation/hash-set.ts";
import { type Integer, isInteger } from "../representation/numbers.ts";
import { isSequence, type Sequence } from "../representation/sequences.ts";
import { Real, type Site, type Value } from "../representation/value.ts";

/** Any number as the nearest double. Anything else is the error that the operator `sign` gives for it. */
export function toDouble(v: Value, sign: string, site: Site): number {
  if (typeof v === "number") return v;
  if (v instanceof Real) return v.real;
  return typeof v === "bigint" ? Number(v) : notANumber(v, sign, site);
}

export function notANumber(v: Value, sign: string, site: Site): never {
  return wrongKind(sign, "a number", v, site);
}

export function integerOperand(v: Value, operation: string, site: Site): Integer {
  return isInteger(v) ? v : wrongKind(operation, "an integer", v, site);
}

export function sequenceOperand(v: Value, operation: string, site: Site): Sequence {
  return isSequence(v) ? v : wrongKind(operation, "a sequence", v, site);
}

export function setOperand(v: Value, sign: string, site: Site): HashSet {
  return v instanceof HashSet ? v : wrongKind(sign, "a set", v, site);
}
