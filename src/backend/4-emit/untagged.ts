/** The code for the operations of `core/untagged.ts`. */
import type { UntaggedOperation } from "../../core/untagged.ts";
import * as b from "./builders.ts";
import type { Use } from "./fast-paths/use.ts";

export function emitUntagged(use: Use, operation: Exclude<UntaggedOperation, { type: "constant" }>): b.Expression {
  switch (operation.type) {
    case "identical": {
      const [left, right] = use.once();
      return b.binary(left.node, "===", right.node);
    }
  }
}
