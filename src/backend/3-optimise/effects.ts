/** Finds what a call of each function may do, so that a function that needs none of the convention pays for none. */
import { boundBy, type Call, type CallNode, calleeOf, eachNode, type Procedure } from "../2-cps/cps.ts";
import { components } from "../../base/graph.ts";
import { MOST_IN_FRAME } from "./spills.ts";

export interface Effects {
  /** It may return to the trampoline, so its callers must be able to save their frames. */
  readonly unwinds: boolean;
  /** It may capture a chain, so its callers' frames may be resumed more than once. */
  readonly captures: boolean;
  /** It may give a count of values other than one. */
  readonly severalValues: boolean;
}

export interface ProcedureEffects extends Effects {
  /** How many variables its body binds. */
  readonly variables: number;
  /** The words that its frame may grow by when the engine inlines its callees. */
  readonly inliningAllowance: number;
  /** An estimate of its native frame, in words. The emitter makes a closer one from the finished code. */
  readonly frameSize: number;
  /** The most stack that it uses with its callees, unless it unwinds. */
  readonly stackSize: number;
}

const ANYTHING: Effects = { unwinds: true, captures: true, severalValues: true };
const JUMPS: Effects = { unwinds: true, captures: false, severalValues: false };

/** The words that every native frame takes: the return address, the context, and the emitter's own variables. */
const FRAME_OVERHEAD = 16;

const MOST_INLINED_VARIABLES = 20;

/** The stack that a call may use without looking at its budget. */
const MOST_UNCHECKED_STACK = 2_000;

export type EffectTable = ReadonlyMap<Procedure, ProcedureEffects>;

export function effectsOfCall(call: Call, table: EffectTable): Effects {
  if (call.how === "known") return table.get(calleeOf(call))!;
  // A jump unwinds but captures nothing: what it calls runs under the target chain, and never sees this one.
  return call.how === "jump" || call.how === "jump and call" ? JUMPS : ANYTHING;
}

interface Summary {
  readonly calls: readonly CallNode[];
  readonly returnsSeveral: boolean;
  readonly frameSize: number;
  readonly variables: number;
}

function summarise(procedure: Procedure): Summary {
  const calls: CallNode[] = [];
  let returnsSeveral = false;
  let variables = 0;
  let widest = 0;
  eachNode(procedure.body, (node) => {
    variables += boundBy(node).length + Number(node.kind === "compute" && node.operation.type === "fused");
    if (node.kind === "return" && node.operands.length !== 1) returnsSeveral = true;
    if (!node.how) return;
    calls.push(node);
    widest = Math.max(widest, node.operands.length);
  });
  const words = procedure.parameters.length + Math.min(variables, MOST_IN_FRAME) + 2 * widest;
  return { calls, returnsSeveral, frameSize: FRAME_OVERHEAD + words, variables };
}

/** The words that a native frame may grow by when the engine inlines the function's callees, which are then small. */
function allowanceForInlining(procedure: Procedure, summaries: ReadonlyMap<Procedure, Summary>): number {
  return summaries.get(procedure)!.calls.reduce((most, call) => {
    if (call.how !== "known") return Math.max(most, MOST_INLINED_VARIABLES / 2);
    const variables = calleeOf(call) === procedure ? 0 : summaries.get(calleeOf(call))!.variables;
    return Math.max(most, Math.min(variables, MOST_INLINED_VARIABLES));
  }, 0);
}

/** A call of one of the `deferred` may be put off until its callers have unwound: see `streams.ts`. */
export function inferEffects(procedures: readonly Procedure[], deferred?: ReadonlySet<Procedure>): EffectTable {
  const summaries = new Map(procedures.map((procedure) => [procedure, summarise(procedure)]));
  const callees = (procedure: Procedure, tailOnly = false): Procedure[] =>
    summaries
      .get(procedure)!
      .calls.filter(({ how, kind }) => how === "known" && (kind === "tail call" || !tailOnly))
      .map(calleeOf);

  const table = new Map<Procedure, ProcedureEffects>();

  // A function gives what the functions that it tail-calls give.
  const givesSeveral = new Set<Procedure>();
  for (const group of components(procedures, (procedure) => callees(procedure, true))) {
    const several = group.some((member) => {
      const { returnsSeveral, calls } = summaries.get(member)!;
      const isSeveral = (call: Call): boolean =>
        call.how === "known" ? givesSeveral.has(calleeOf(call)) : effectsOfCall(call, table).severalValues;
      return returnsSeveral || calls.some((call) => call.kind === "tail call" && isSeveral(call));
    });
    if (several) for (const member of group) givesSeveral.add(member);
  }

  for (const group of components(procedures, callees)) {
    let unwinds = group.some((member) => deferred?.has(member));
    let captures = false;
    let below = 0;
    for (const call of group.flatMap((member) => summaries.get(member)!.calls)) {
      const callee = call.how === "known" ? table.get(calleeOf(call)) : undefined;
      // A callee that is not in the table yet is in this group, and recursion may run out of budget.
      const effects = call.how === "known" ? (callee ?? JUMPS) : effectsOfCall(call, table);
      unwinds ||= effects.unwinds;
      captures ||= effects.captures;
      below = Math.max(below, callee?.stackSize ?? 0);
    }
    unwinds ||= below > MOST_UNCHECKED_STACK;
    for (const member of group) {
      const { variables, frameSize: ownSize } = summaries.get(member)!;
      const inliningAllowance = allowanceForInlining(member, summaries);
      const frameSize = ownSize + inliningAllowance;
      const severalValues = givesSeveral.has(member);
      table.set(member, {
        unwinds,
        captures,
        severalValues,
        variables,
        inliningAllowance,
        frameSize,
        stackSize: frameSize + below,
      });
    }
  }
  return table;
}
