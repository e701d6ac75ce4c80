/** Labels: what a JavaScript `Map` finds a table's key by. Equal keys have one label. */
import { representative } from "./foreign.ts";
import { HashSet } from "./hash-set.ts";
import { asString, isSequence, StringView, textOf } from "./sequences.ts";
import { Foreign, Real, type Value } from "./value.ts";

export type Label = Value | string;

/** The label of a key that JavaScript can compare for us. Any other key needs a hash of ours. */
export function labelOf(key: Value): Label | undefined {
  if (typeof key === "number") return key;
  if (key instanceof StringView) return textOf(key);
  if (isSequence(key)) return key.isEmpty ? "" : asString(key);
  if (key instanceof Real) return key.real;
  // V8 hashes a bigint by its low word alone, and products such as factorials all end in zeros.
  if (typeof key === "bigint") return Number(key) == (key as unknown) ? Number(key) : undefined;
  if (key instanceof Foreign) return representative(key);
  return key instanceof HashSet ? undefined : key;
}
