/**
 * Finds the calls by which a loop may walk a stream: data that is made as it is walked.
 *
 *     nth(s, n) = (n == 0 -> @s; nth(force(.s), n - 1));
 *     nth(numbers from(0), 1000000)
 *
 * The native frames of the loop's callers hold on to the stream's start, dead though it is, and so to all of it. An
 * unwinding saves only what is live, so each of these calls wears the budget down, and the loop unwinds now and then.
 */
import { ARRAY, FUNCTION, OTHER, SEQUENCE, SET } from "../../core/kinds.ts";
import { type Atom, type Binding, type Call, eachNode, type Exit, type Procedure, type Step } from "../2-cps/cps.ts";
import { effectsOfCall, type EffectTable } from "./effects.ts";
import { kindsOf, type KindTable } from "./kinds.ts";

type Loop = Extract<Exit, { kind: "loop" }>;

/** The kinds of value that can lead to more and more others. */
const LINKED = SEQUENCE | SET | FUNCTION | ARRAY | OTHER;

export function findStreamCalls(procedures: readonly Procedure[], effects: EffectTable, kinds: KindTable): Set<Call> {
  const found = new Set<Call>();
  for (const { body } of procedures) {
    eachNode(body, (node) => {
      if (node.kind === "loop") for (const call of streamCallsIn(node, effects, kinds)) found.add(call);
    });
  }
  return found;
}

/**
 * A loop walks a stream if a value that one turn hands to the next comes out of a call, or out of a mutable part of an
 * earlier such value, which a call may have filled.
 */
function streamCallsIn({ label, body }: Loop, effects: EffectTable, kinds: KindTable): Call[] {
  const calls: Call[] = [];
  /** For each binding, the values that it is, or is a part of, and the step that gave it. */
  const sources = new Map<Atom | Binding, (Atom | Binding)[]>();
  const givers = new Map<Atom | Binding, Step>();
  const carried = new Set<Atom | Binding>(label.parameters);
  const declared = new Set<Binding>();

  function flow(from: Atom | Binding | undefined, to: Binding | undefined): void {
    if (from === undefined || to === undefined) return;
    if (!sources.has(to)) sources.set(to, []);
    sources.get(to)!.push(from);
  }

  eachNode(body, (node) => {
    if ("result" in node && node.result) givers.set(node.result, node);
    if (node.kind === "call" && mayBeDeferred(node, effects)) calls.push(node);
    if (node.kind === "jump" || node.kind === "loop")
      node.operands.forEach((atom, i) => flow(atom, node.label.parameters[i]));
    else if (node.kind === "compute" && selects(node)) flow(node.operands[0], node.result);
    else if (node.kind === "unpack") for (const result of node.results) flow(node.operands[0], result);
    else if (node.kind === "load") flow(node.cell, node.result);
    else if (node.kind === "declare" || node.kind === "store") {
      flow(node.operands[0], node.cell);
      if (node.kind === "declare") declared.add(node.cell);
      else if (!declared.has(node.cell)) carried.add(node.cell);
    }
  });

  function comesFromCarried(start: Atom): boolean {
    const seen = new Set<Atom | Binding>([start]);
    for (const value of seen) for (const source of sources.get(value) ?? []) seen.add(source);
    return [...seen].some((value) => carried.has(value));
  }

  for (const value of carried) if (!sources.get(value)?.some((source) => source !== value)) carried.delete(value);
  if (calls.length === 0) return [];
  const isLinked = (value: Atom | Binding): boolean => (kindsOf(value, kinds) & LINKED) !== 0;
  const reached = new Set([...carried].filter(isLinked));
  for (const value of reached) for (const source of sources.get(value) ?? []) if (isLinked(source)) reached.add(source);
  const steps = [...reached].flatMap((value) => givers.get(value) ?? []);
  const followsLink = steps.some(
    (step) => step.kind === "compute" && reads(step) && comesFromCarried(step.operands[0]),
  );
  const giving = new Set<Call | Step>(steps);
  return followsLink ? calls : calls.filter((call) => giving.has(call));
}

function mayBeDeferred(call: Call, effects: EffectTable): boolean {
  return (call.how === "known" || call.how === "unknown") && effectsOfCall(call, effects).unwinds;
}

type Compute = Extract<Step, { kind: "compute" }>;

/** Whether the step gives its first operand or a part of it. */
function selects(step: Compute): boolean {
  const { operation } = step;
  if (operation.type === "operator") return operation.name === "head" || operation.name === "tail";
  return (
    operation.type === "copy" || (operation.type === "library" && (operation.entry.runtime === "at" || reads(step)))
  );
}

function reads({ operation }: Compute): boolean {
  return operation.type === "library" && operation.entry.access === "read";
}
