/**
 * Infers the kinds of value that each binding may hold, so that the emitter can leave checks out and hold reals raw.
 * It is a least fixed point that ignores the order of steps. A function's parameters are known only if all its
 * callers are.
 */
import { type Atom, type Binding, calleeOf, eachNode, type Exit } from "../2-cps/cps.ts";
import type { Operation, Procedure, Step } from "../2-cps/cps.ts";
import * as kind from "../../core/kinds.ts";
import { type OperatorName, OPERATORS } from "../../core/operators.ts";
import type { Literal } from "../../core/tree.ts";
import { kindsOfConstant, resultOfUntagged } from "../../core/untagged.ts";

const { ANY_KIND, INTEGER, NO_KIND, NUMBER, REAL, SAFE_INTEGER } = kind;
type Kinds = kind.Kinds;

/** What has kinds: a binding, or a function, which stands for its one result. */
type Holder = Binding | Procedure;

export type KindTable = ReadonlyMap<Holder, Kinds>;

const LITERAL_KINDS = { real: REAL, logical: kind.LOGICAL, character: kind.CHARACTER, string: kind.SEQUENCE };

function kindOfLiteral(literal: Literal): Kinds {
  if (literal.type !== "integer") return LITERAL_KINDS[literal.type];
  return Number.isSafeInteger(Number(literal.value)) ? SAFE_INTEGER : kind.BIG_INTEGER;
}

export function kindsOf(subject: Atom | Binding, table: KindTable): Kinds {
  switch (subject.kind) {
    case "variable":
      return subject.procedure || subject.isLinked ? kind.FUNCTION : (table.get(subject) ?? NO_KIND);
    case "cell":
      return subject.origin.scope === "imported" || subject.origin.scope === "session"
        ? ANY_KIND
        : (table.get(subject) ?? NO_KIND);
    case "literal":
      return kindOfLiteral(subject.literal);
    case "library":
      return subject.entry.convention === "constant" ? (subject.entry.result as Kinds) : kind.FUNCTION;
    case "collection":
      return subject.type === "set" ? kind.SET : kind.SEQUENCE;
    case "untagged":
      return kindsOfConstant(subject.constant);
    case "nothing":
      return NO_KIND;
  }
}

function resultOfOperator(name: OperatorName, given: readonly Kinds[]): Kinds {
  const { operands, result } = OPERATORS[name];
  const [a, b = a] = given.map((kinds, index) => kinds & operands[index]);
  if (a === NO_KIND || b === NO_KIND) return NO_KIND;
  if (name === "negate" || name === "plus") return a;
  // A remainder is smaller than its divisor, and a quotient no larger than its dividend.
  if (name === "remainder") return a === SAFE_INTEGER || b === SAFE_INTEGER ? SAFE_INTEGER : INTEGER;
  if ((name === "quotient" || name === "shiftRight") && a === SAFE_INTEGER) return SAFE_INTEGER;
  if (result !== NUMBER) return result;
  const ofIntegers = a & INTEGER && b & INTEGER ? (name === "divide" ? NUMBER : INTEGER) : NO_KIND;
  return ofIntegers | ((a | b) & REAL);
}

function resultOf(operation: Operation, operands: readonly Kinds[]): Kinds {
  switch (operation.type) {
    case "operator":
      return resultOfOperator(operation.name, operands);
    case "library": {
      const { keepsKind, result } = operation.entry;
      return (result as Kinds) & (keepsKind ? operands[0] : ~NO_KIND);
    }
    case "untagged":
      return resultOfUntagged(operation.operation) as Kinds;
    case "copy":
      return operands[0];
    case "sequence":
    case "append":
      return kind.SEQUENCE;
    case "set":
    case "insert":
    case "without":
      return kind.SET;
    default:
      return ANY_KIND;
  }
}

/** Runs the inference. For `debug`, a named variable may hold anything: a debugger may change it, and must see `2.0` boxed. */
export function inferKinds(
  procedures: readonly Procedure[],
  escaping: ReadonlySet<Procedure>,
  debug: boolean,
): Map<Holder, Kinds> {
  const table = new Map<Holder, Kinds>();
  const readers = new Map<Holder | Atom, (() => void)[]>();
  const pending: (() => void)[] = [];
  const read = (subject: Atom | Holder): Kinds =>
    "kind" in subject ? kindsOf(subject, table) : (table.get(subject) ?? NO_KIND);

  function widen(holder: Holder, kinds: Kinds): void {
    const origin = "origin" in holder ? holder.origin : undefined;
    if (origin) kinds = origin.kinds ?? (debug ? ANY_KIND : kinds);
    const before = table.get(holder) ?? NO_KIND;
    if ((before | kinds) === before) return;
    table.set(holder, before | kinds);
    for (const reader of readers.get(holder) ?? []) pending.push(reader);
  }

  /** Applies a constraint now, and again whenever one of its inputs widens. */
  function rule(inputs: readonly (Atom | Holder)[], apply: () => void): void {
    for (const input of inputs) {
      if (readers.has(input)) readers.get(input)!.push(apply);
      else readers.set(input, [apply]);
    }
    apply();
  }

  const flow = (from: Atom | Holder, to: Holder): void => rule([from], () => widen(to, read(from)));

  function constrain(node: Step | Exit, procedure: Procedure): void {
    switch (node.kind) {
      case "compute": {
        const { result, operation } = node;
        // Only a few operands can matter, and a literal may have thousands.
        const operands = node.operands.slice(0, 2);
        return result && rule(operands, () => widen(result, resultOf(operation, operands.map(read))));
      }
      case "declare":
      case "store":
        return node.operands.forEach((operand) => flow(operand, node.cell));
      case "load":
        return flow(node.cell, node.result);
      case "unpack":
        return node.results.forEach((result) =>
          node.results.length === 1 ? flow(node.operands[0], result) : widen(result, ANY_KIND),
        );
      case "jump":
      case "loop":
        return node.operands.forEach((operand, index) => flow(operand, node.label.parameters[index]));
      case "return":
        return node.operands.length === 1 ? flow(node.operands[0], procedure) : undefined;
      case "call":
      case "tail call": {
        const result = node.kind === "call" ? node.result : procedure;
        if (node.how === "known") {
          const callee = calleeOf(node);
          callee.parameters.forEach((parameter, index) => flow(node.operands[index + 1], parameter));
          return result && flow(callee, result);
        }
        if (node.how === "capture") widen(calleeOf(node).parameters[0], kind.OTHER);
        // What a jump carries arrives as the result of a capture.
        if (result && node.how !== "jump" && node.how !== "jump and call") widen(result, ANY_KIND);
      }
    }
  }

  for (const procedure of escaping) for (const parameter of procedure.parameters) widen(parameter, ANY_KIND);
  for (const procedure of procedures) eachNode(procedure.body, (node) => constrain(node, procedure));
  while (pending.length > 0) pending.pop()!();
  return table;
}
