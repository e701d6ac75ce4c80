/**
 * Lets a comparison skip the pairs of parts that it has met before. Values that share their parts may stand for trees
 * of exponential size. A comparison ends at its first difference, so a pair that it meets again is known to tie.
 */
import { HashSet } from "./hash-set.ts";
import { Cell } from "./sequences.ts";
import type { Value } from "./value.ts";

/** Looking a pair up costs as much as many steps, so this many go unchecked after each new pair. */
const STEPS_PER_PAIR = 256;

/** How many steps a comparison takes before it needs a `MetPairs`. */
export const FIRST_STEPS = 1000;

/** Whether two values are both cells or both sets. */
export function haveParts(a: Value, b: Value): boolean {
  return a instanceof Cell ? b instanceof Cell : a instanceof HashSet && b instanceof HashSet;
}

export class MetPairs {
  private unchecked = 0;
  /** Classes of parts that tie, as a union-find forest. Each new pair joins two, so the steps are linear in the parts. */
  private readonly parents = new Map<object, object>();

  /** Whether two different parts can be skipped. If not, the caller must go on to compare them. */
  areKnownToTie(a: object, b: object): boolean {
    if (this.unchecked-- > 0) return false;
    const left = this.rootOf(a);
    const right = this.rootOf(b);
    if (left === right) return true;
    this.parents.set(left, right);
    this.unchecked = STEPS_PER_PAIR;
    return false;
  }

  private rootOf(part: object): object {
    for (let parent; (parent = this.parents.get(part)) !== undefined;) {
      const grandparent = this.parents.get(parent);
      if (grandparent !== undefined) this.parents.set(part, grandparent);
      part = grandparent ?? parent;
    }
    return part;
  }
}
