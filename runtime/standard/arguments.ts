/** Checks of arguments that several standard modules make. */
import { asString, checkCellCount, fail, length, sequenceOperand, toArray, wrongKind } from "../index.ts";
import type { Site, Value } from "../index.ts";

/** The error for a wrong argument, as a module's ПРОСТЕЦ raises it. `name` and `wanted` are strings. */
export function refuse(name: Value, wanted: Value, found: Value, site: Site): never {
  return wrongKind(asString(name)!, asString(wanted)!, found, site);
}

/** An error in the runtime's own words. One that `error` raises would count as the user's, and not be translated. */
export function complain(message: Value, site: Site): never {
  return fail(site, asString(message)!);
}

/** The elements of an argument that must be a sequence. A string may have more than any array can hold. */
export function elementsOf(v: Value, name: string, site: Site): Value[] {
  const s = sequenceOperand(v, name, site);
  checkCellCount(length(s, site), name, site);
  return toArray(s);
}
