/** The operators on a set and one element. Those on two sets are in `set-algebra.ts`. */
import { wrongKind } from "../errors/faults.ts";
import { same } from "../representation/equality.ts";
import { HashSet } from "../representation/hash-set.ts";
import { hashOf } from "../representation/hash.ts";
import { excluding, find, including } from "../representation/sets.ts";
import { bitOf, keyOf, lookUp } from "../representation/trie.ts";
import type { Site, Value } from "../representation/value.ts";
import { setOperand } from "./operands.ts";

export function member(value: Value, set: Value, site: Site): boolean {
  if (!(set instanceof HashSet)) return wrongKind("{<-}", "a set on its right", set, site);
  const hash = hashOf(value);
  const leaf = lookUp(set.root, keyOf(hash));
  if (typeof leaf !== "number") return find(leaf, value, hash) !== undefined;
  return (leaf & bitOf(hash)) !== 0 && (value === hash || same(hash, value));
}

/** `set {|} {value}` */
export function insert(set: Value, value: Value, site: Site): HashSet {
  return including(setOperand(set, "{|}", site), value, false);
}

/** `set {&~} {value}` */
export function without(set: Value, value: Value, site: Site): HashSet {
  return excluding(setOperand(set, "{&~}", site), value);
}
