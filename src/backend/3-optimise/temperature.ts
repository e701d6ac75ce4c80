/**
 * Finds the steps that are not worth inline code, which is several times as long as a call of the runtime. They are
 * outside loops, and either run once, at the top level, or stand among costly calls, whose time they cannot add much to.
 */
import { isWithin, SEQUENCE, SET } from "../../core/kinds.ts";
import type { Block, CpsModule, Exit, Procedure, Step } from "../2-cps/cps.ts";

const LEAST_COSTLY_CALLS = 2;
/** How many operators each costly call may bring along. */
const OPERATORS_PER_CALL = 1.5;

export function findColdSteps(module: CpsModule, procedures: readonly Procedure[]): Set<Step> {
  const cold = new Set<Step>();
  const parts = new Set(module.parts);
  for (const procedure of procedures) {
    const nodes = outsideLoops(procedure.body, []);
    const costly = nodes.filter(isCostly).length;
    const operators = nodes.filter(
      (node) => node.kind === "compute" && node.operation.type === "operator" && !isCostly(node),
    );
    const isCold =
      parts.has(procedure) || (costly >= LEAST_COSTLY_CALLS && operators.length <= costly * OPERATORS_PER_CALL);
    if (isCold)
      for (const node of nodes)
        if (node.kind === "compute" || node.kind === "branch" || node.kind === "call") cold.add(node);
  }
  return cold;
}

function outsideLoops({ steps, exit }: Block, found: (Step | Exit)[]): (Step | Exit)[] {
  for (const step of steps) {
    found.push(step);
    if ("body" in step) outsideLoops(step.body, found);
  }
  found.push(exit);
  return found;
}

/** Whether a node calls a function that is not of this module, or has the runtime build a sequence or a set. */
function isCostly(node: Step | Exit): boolean {
  if ("how" in node) return node.how !== "known";
  if (node.kind !== "compute") return false;
  const { operation } = node;
  if (operation.type === "operator") return operation.name === "concatenate";
  return (
    operation.type === "library" &&
    typeof operation.entry.result === "number" &&
    isWithin(operation.entry.result, SEQUENCE | SET)
  );
}
