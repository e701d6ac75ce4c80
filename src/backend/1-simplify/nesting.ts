/** The limit on how deeply the output's blocks nest, which `outline.ts` keeps and the conversion to CPS checks. */
import type { Place } from "../../core/tree.ts";

/** Blocks nest at most this deep: well within what engines parse, and the emitter walks, on a default stack. */
export const MOST_NESTING = 160;

export class NestedTooDeeply extends Error {
  constructor(readonly place: Place) {
    super();
  }
}
