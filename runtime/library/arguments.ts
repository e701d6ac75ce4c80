/** Checks of arguments that several library functions make. */
import { fail } from "../errors/errors.ts";
import { withinLimits, wrongKind } from "../errors/faults.ts";
import { integerOperand } from "../operations/operands.ts";
import { brief } from "../representation/display.ts";
import { isInteger } from "../representation/numbers.ts";
import { asString, EMPTY, StringView, textOf } from "../representation/sequences.ts";
import type { Site, Value } from "../representation/value.ts";

/** Gives the text of an argument that must be a string. `[]` passes, since it equals `""`. */
export function stringArgument(v: Value, name: string, site: Site, wanted = "a string"): string {
  return v instanceof StringView ? textOf(v) : v === EMPTY ? "" : stringOfCells(v, name, site, wanted);
}

function stringOfCells(v: Value, name: string, site: Site, wanted: string): string {
  return withinLimits(name, "a string", site, () => asString(v)) ?? wrongKind(name, wanted, v, site);
}

/**
 * Gives an argument that must be a count. One past the safe integers is rounded, but is still more than anything holds.
 */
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
