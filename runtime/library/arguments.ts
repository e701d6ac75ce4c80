/** Checks of arguments that several library functions make. */
import { fail } from "../control/errors.ts";
import { brief } from "../values/display.ts";
import { withinLimits, wrongKind } from "../values/faults.ts";
import { integerOperand, isInteger } from "../values/numbers.ts";
import { asString, EMPTY, StringView, textOf } from "../values/sequences.ts";
import type { Site, Value } from "../values/value.ts";

/** `[]` passes, since it equals `""`. */
export function stringArgument(v: Value, name: string, site: Site, wanted = "a string"): string {
  return v instanceof StringView ? textOf(v) : v === EMPTY ? "" : stringOfCells(v, name, site, wanted);
}

function stringOfCells(v: Value, name: string, site: Site, wanted: string): string {
  return withinLimits(name, "a string", site, () => asString(v)) ?? wrongKind(name, wanted, v, site);
}

/** A count past the safe integers comes back rounded, but is still more than anything holds. */
export function countArgument(v: Value, name: string, site: Site): number {
  if (typeof v === "number" && v >>> 0 === v) return v;
  const count = integerOperand(v, name, site);
  return count < 0 ? wrongKind(name, "a count that is not negative", v, site) : Number(count);
}

/** The error for an index that is not an integer from 0 to `length` − 1. */
export function wrongIndex(index: Value, holder: string, length: number, name: string, site: Site): never {
  if (!isInteger(index)) return wrongKind(name, "an integer as its index", index, site);
  return fail(site, `\`${name}\` finds no index ${brief(index)} in ${holder} of length ${length}`);
}
