/** The tests of kind. Most of them live beside their kind. */
import { Chain } from "../representation/chain.ts";
import type { Value } from "../representation/value.ts";

export { isArray } from "../representation/arrays.ts";
export { isCharacter } from "../representation/characters.ts";
export { isInteger, isNumber, isReal } from "../representation/numbers.ts";
export { isSequence, isString } from "../representation/sequences.ts";
export { isSet } from "../representation/sets.ts";
export { isTable } from "../representation/tables.ts";

export function isLogical(v: Value): boolean {
  return typeof v === "boolean";
}

export function isFunction(v: Value): boolean {
  return typeof v === "function" || v instanceof Chain;
}
