/**
 * Finds the calls by which a loop may walk a stream: data that is made as it is walked.
 *
 *     nth(s, n) = (n == 0 -> @s; nth(force(.s), n - 1));
 *     nth(numbers from(0), 1000000)
 *
 * The native frames of the loop's callers hold on to the stream's start, dead though it is, and so to all of it. An
 * unwinding saves only what is live, so each of these calls wears the budget down, and the loop unwinds now and then.
 */
import { OPERATORS } from "../../core/operators.ts";
import { ANY_KIND, ARRAY, FUNCTION, OTHER, SEQUENCE, SET } from "../../core/kinds.ts";
import { type Atom, type Binding, type Block, type Call, calleeOf, eachNode } from "../2-cps/cps.ts";
import type { Exit, Procedure, Step } from "../2-cps/cps.ts";
import { effectsOfCall, type EffectTable } from "./effects.ts";
import { kindsOf, type KindTable } from "./kinds.ts";

type Loop = Extract<Exit, { kind: "loop" }>;

/** The kinds of value that can lead to more and more others. */
const LINKED = SEQUENCE | SET | FUNCTION | ARRAY | OTHER;

export function findStreamCalls(procedures: readonly Procedure[], effects: EffectTable, kinds: KindTable): Set<Call> {
  const found = new Set<Call>();
  let extenders: Set<Procedure> | undefined;
  const mayBeDeferred = (call: Call): boolean =>
    call.how === "known"
      ? effectsOfCall(call, effects).unwinds || (extenders ??= findExtenders(procedures, kinds)).has(calleeOf(call))
      : call.how === "unknown";
  for (const { body } of procedures) {
    eachNode(body, (node) => {
      if (node.kind === "loop") for (const call of streamCallsIn(node, mayBeDeferred, kinds)) found.add(call);
    });
  }
  return found;
}

/**
 * A loop walks a stream if a value that one turn hands to the next comes out of a call, or out of a mutable part of an
 * earlier such value, which a call may have filled.
 */
function streamCallsIn({ label, body }: Loop, mayBeDeferred: (call: Call) => boolean, kinds: KindTable): Call[] {
  const calls: Call[] = [];
  eachNode(body, (node) => node.kind === "call" && mayBeDeferred(node) && calls.push(node));
  if (calls.length === 0) return [];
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
    if (node.result) givers.set(node.result, node);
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
  const numbers = numbersOfTurn(body);
  const isLinked = (value: Atom | Binding): boolean => (kindsOf(value, kinds) & LINKED) !== 0 && !numbers.has(value);
  const reached = new Set([...carried].filter(isLinked));
  for (const value of reached) for (const source of sources.get(value) ?? []) if (isLinked(source)) reached.add(source);
  const steps = [...reached].flatMap((value) => givers.get(value) ?? []);
  const followsLink = steps.some(
    (step) => step.kind === "compute" && reads(step) && comesFromCarried(step.operands[0]),
  );
  const giving = new Set<Call | Step>(steps);
  return followsLink ? calls : calls.filter((call) => giving.has(call));
}

/** The values that every whole turn of a loop does arithmetic on, and the cells that they come from. */
function numbersOfTurn({ steps }: Block): Set<Atom | Binding> {
  const numbers = new Set<Atom | Binding>();
  for (const step of steps.toReversed()) {
    if (step.kind === "load" && numbers.has(step.result)) numbers.add(step.cell);
    if (step.kind !== "compute") continue;
    const { operation, operands } = step;
    const takes = operation.type === "operator" ? OPERATORS[operation.name].operands[0] : ANY_KIND;
    if (operation.type === "fused" || !(takes & LINKED)) for (const operand of operands) numbers.add(operand);
  }
  return numbers;
}

/**
 * Finds the functions that may extend a stream although they cannot unwind: they, or their callees, put an object that
 * they have made into an older one.
 */
function findExtenders(procedures: readonly Procedure[], kinds: KindTable): Set<Procedure> {
  const callers = new Map<Procedure, Procedure[]>(procedures.map((procedure) => [procedure, []]));
  const extenders = new Set<Procedure>();
  for (const procedure of procedures) {
    const made = new Set<Atom | undefined>();
    eachNode(procedure.body, (node) => {
      if (node.how === "known") callers.get(calleeOf(node))!.push(procedure);
      if (node.kind === "call" || (node.kind === "compute" && !selects(node))) made.add(node.result);
      if (node.kind !== "compute" || node.operation.type !== "library" || node.operation.entry.access !== "write")
        return;
      const [holder, , value] = node.operands;
      if (made.has(value) && !made.has(holder) && kindsOf(value, kinds) & LINKED) extenders.add(procedure);
    });
  }
  for (const extender of extenders) for (const caller of callers.get(extender)!) extenders.add(caller);
  return extenders;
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
