/** The class of sets. It stands apart from `sets.ts` so that hashing, equality and display can recognise a set. */
import { shared } from "./shared.ts";
import type { Trie } from "./trie.ts";
import type { Value } from "./value.ts";

export const HashSet = /* @__PURE__ */ shared(
  "HashSet",
  class HashSet {
    /** The elements in order, once somebody has asked. Every set inside them is then ordered too. */
    ordered: readonly Value[] | undefined = undefined;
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
