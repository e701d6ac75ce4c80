/** The operators on a set and one element. Those on two sets are in `set-algebra.ts`. */
import { wrongKind } from "../errors/faults.ts";
import { HashSet } from "../representation/hash-set.ts";
import { hashOf } from "../representation/hash.ts";
import { Log } from "../representation/set-log.ts";
import { excluding, including, isInTrie } from "../representation/sets.ts";
import type { Site, Value } from "../representation/value.ts";
import { setOperand } from "./operands.ts";

export function member(value: Value, set: Value, site: Site): boolean {
  if (!(set instanceof HashSet)) return wrongKind("{<-}", "a set on its right", set, site);
  const hash = hashOf(value);
  const { log } = set;
  if (log === undefined) return isInTrie(set, value, hash);
  return log.holds(value, hash, set.size) || isInTrie(log.base, value, hash);
}

/** A set starts a log after this many insertions in a row. */
const RUN_BEFORE_LOG = 64;

/** `set {|} {value}` */
export function insert(operand: Value, value: Value, site: Site): HashSet {
  const set = setOperand(operand, "{|}", site);
  if (set.log !== undefined || set.run === RUN_BEFORE_LOG) {
    const hash = hashOf(value);
    if (isInTrie(set.log?.base ?? set, value, hash)) return set;
    // Only one log starts from a set: one that is added to twice is not simply growing.
    if (set.log === undefined) set.run = 0;
    return (set.log ?? new Log(set)).extend(set, value, hash) ?? including(set, value, false);
  }
  const larger = including(set, value, false);
  if (larger !== set && set.run !== undefined) larger.run = set.run + 1;
  return larger;
}

/** `set {&~} {value}` */
export function without(set: Value, value: Value, site: Site): HashSet {
  return excluding(setOperand(set, "{&~}", site), value);
}
