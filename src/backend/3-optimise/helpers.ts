/**
 * Finds the helpers: small functions that V8 would inline into their callers but for the size of their slow paths, which
 * never run and yet count against its limit. The module binds each such path to its site and its constant beforehand,
 * which cuts its bytecode to a third. That makes the text longer, so other functions call the runtime directly.
 *
 *     r.$x ?? $.field(r, "x", $s+3)   →   r.$x ?? $field3(r)
 */
import { eachNode, type Procedure, type Step } from "../2-cps/cps.ts";
import type { EffectTable } from "./effects.ts";

/** With fewer operations a function fits anyway, and with more it does not fit even so. */
const OPERATIONS = { least: 5, most: 18 };

export function findHelpers(
  procedures: readonly Procedure[],
  effects: EffectTable,
  cold: ReadonlySet<unknown>,
): Set<Procedure> {
  function isHelper(procedure: Procedure): boolean {
    if (effects.get(procedure)!.unwinds) return false;
    let count = 0;
    eachNode(procedure.body, (node) => {
      // A function with a loop spends its time there, and gains little by being inlined.
      if (node.kind === "loop") count = Infinity;
      else if (node.kind === "compute" && !cold.has(node) && hasSlowPath(node)) count++;
    });
    return count >= OPERATIONS.least && count <= OPERATIONS.most;
  }
  return new Set(procedures.filter(isHelper));
}

function hasSlowPath({ operation }: Extract<Step, { kind: "compute" }>): boolean {
  if (operation.type === "library") return operation.entry.access !== undefined;
  if (operation.type === "operator") return operation.name !== "concatenate";
  return operation.type === "unboxed" || operation.type === "fused";
}
