/**
 * Finds the steps that are not worth inline code, which is several times as long as a call of the runtime. They
 * either run once, at the top level, or stand among costly calls, whose time they cannot add much to.
 * A call is costly if it reaches a function that is not known here, or has the runtime build a sequence or a set.
 * In a loop, a call of an imported function is not, since the engine may well inline it.
 */
import { isWithin, SEQUENCE, SET } from "../../core/kinds.ts";
import type { Block, Call, CpsModule, Exit, Procedure, Step } from "../2-cps/cps.ts";
import { type EffectTable, effectsOfCall } from "./effects.ts";

const LEAST_COSTLY_CALLS = 2;

export function findColdSteps(
  module: CpsModule,
  procedures: readonly Procedure[],
  effects: EffectTable,
): Set<Step | Call> {
  const cold = new Set<Step | Call>();
  const isCostly = (node: Step | Exit): boolean =>
    node.how ? effectsOfCall(node, effects).captures : buildsCollection(node);
  const isOperator = (node: Step | Exit): boolean =>
    node.kind === "compute" && node.operation.type === "operator" && !isCostly(node);

  /** Judges the body of a function or a loop, apart from the loops inside it. */
  function judge(body: Block, runs: "once" | "when called" | "at each turn"): void {
    const nodes = outsideLoops(body, []);
    const costly = nodes.filter((node) => isCostly(node) && !(runs === "at each turn" && callsImport(node))).length;
    // With more operators than costly calls, their slow paths would take a good part of the time.
    const isCold = runs === "once" || (costly >= LEAST_COSTLY_CALLS && nodes.filter(isOperator).length <= costly);
    for (const node of nodes) {
      if (node.kind === "loop") judge(node.body, "at each turn");
      else if (isCold && (node.kind === "compute" || node.kind === "branch" || node.how)) cold.add(node);
    }
  }

  const parts = new Set(module.parts);
  for (const procedure of procedures) judge(procedure.body, parts.has(procedure) ? "once" : "when called");
  return cold;
}

function outsideLoops({ steps, exit }: Block, found: (Step | Exit)[]): (Step | Exit)[] {
  for (const step of steps) {
    found.push(step);
    if (step.body) outsideLoops(step.body, found);
  }
  found.push(exit);
  return found;
}

function callsImport(node: Step | Exit): boolean {
  return node.how !== undefined && node.operands[0].kind === "variable" && node.operands[0].isLinked;
}

function buildsCollection(node: Step | Exit): boolean {
  if (node.kind !== "compute") return false;
  const { operation } = node;
  if (operation.type === "operator") return operation.name === "concatenate";
  return (
    operation.type === "library" &&
    typeof operation.entry.result === "number" &&
    isWithin(operation.entry.result, SEQUENCE | SET)
  );
}
