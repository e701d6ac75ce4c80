/** The tests of kind. Most of them live beside their kind. */
import { Chain } from "../control/machine.ts";
import type { Value } from "../values/value.ts";

export { isCharacter } from "../values/characters.ts";
export { isInteger, isNumber, isReal } from "../values/numbers.ts";
export { isSequence } from "../values/sequences.ts";
export { isSet } from "../values/sets.ts";

export function isLogical(v: Value): boolean {
  return typeof v === "boolean";
}

export function isFunction(v: Value): boolean {
  return typeof v === "function" || v instanceof Chain;
}
