/** The class of sets. It stands apart from `sets.ts` so that hashing, equality and display can recognise a set. */
import { shared } from "./shared.ts";
import type { Trie } from "./trie.ts";
import type { Value } from "./value.ts";

/** Where a set that only grows keeps its later elements (`set-log.ts`). It passes between copies with its methods. */
export interface SetLog {
  /** The set of the elements that came before the log. */
  readonly base: HashSet;
  /** The later elements. A set has those that its size leaves room for. */
  readonly values: readonly Value[];
  holds(value: Value, hash: number, size: number): boolean;
  /** The set with a value that `base` lacks, or nothing if the log cannot take it. */
  extend(set: HashSet, value: Value, hash: number): HashSet | undefined;
}

export const HashSet = /* @__PURE__ */ shared(
  "HashSet",
  class HashSet {
    /** The elements in order, once somebody has asked. */
    ordered: readonly Value[] | undefined = undefined;
    /** How many insertions in a row have made this set, if the runtime's copy that made it counts them. */
    run: number | undefined = 0;
    declare readonly log?: SetLog;
    constructor(
      readonly root: Trie,
      readonly size: number,
      /** The sum of the elements' mixed hashes. */
      readonly hash: number,
    ) {}
  },
);
export type HashSet = InstanceType<typeof HashSet>;

/**
 * Holds the function that lists a set's elements in order. `setOf` fills it in, so that a program without sets does not
 * carry the sorting code just to show them.
 */
export const setOrder = /* @__PURE__ */ shared("setOrder", {
  of: null as ((set: HashSet) => readonly Value[]) | null,
});
