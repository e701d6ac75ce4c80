/** Which keys of tables the back end treats as fields. */
import type { Atom } from "./cps.ts";

/** Engines hash a very long name badly, and no record has one. */
const LONGEST_NAME = 1000;

/** The name of the field that a key stands for, if the key is a constant string. */
export function fieldNameOf(key: Atom): string | undefined {
  if (key.kind !== "literal" || key.literal.type !== "string") return undefined;
  return key.literal.value.length <= LONGEST_NAME ? key.literal.value : undefined;
}
