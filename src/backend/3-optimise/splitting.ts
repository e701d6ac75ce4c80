/** Chooses the bindings of one function that `unboxing.ts` splits into a value part and a double part. */
import { mayIndexArray, REAL } from "../../core/kinds.ts";
import {
  type Atom,
  type Binding,
  eachNode,
  type Exit,
  type Procedure,
  type Step,
  UNBOXED_OPERATIONS,
  type UnboxedPart,
} from "../2-cps/cps.ts";
import { fieldNameOf } from "../2-cps/fields.ts";
import { type Edge, spread } from "./flows.ts";
import type { RealGuess } from "./real-flow.ts";
import type { KindTable } from "./kinds.ts";
import type { Compute } from "./narrowing.ts";
import type { Usage } from "./usage.ts";

type Name = UnboxedPart["name"];

/** Splitting triples an operation's code, so a function with more such steps would be too long to optimise. */
const MOST_STEPS = 200;

const COMPARISONS: readonly string[] = ["less", "greater", "lessOrEqual", "greaterOrEqual"];

/** What a step does with split values, if it can take or give any. */
export function roleOf({ operation, operands, site }: Compute, table: KindTable, guess: RealGuess): Name | undefined {
  if (operation.type !== "operator" && (operation.type !== "library" || operation.entry.part !== undefined))
    return undefined;
  const name = operation.type === "operator" ? operation.name : operation.entry.runtime;
  if ((UNBOXED_OPERATIONS as readonly string[]).includes(name)) return name as Name;
  if (operation.type === "operator") return COMPARISONS.includes(name) ? "consume" : undefined;
  const { access, result, most, tests } = operation.entry;
  if ((result === REAL && most === 1) || tests === REAL) return "consume";
  if (access && guess.fields.has(fieldNameOf(operands[1])!)) return access;
  return access && mayIndexArray(operands.map((operand) => table.at(site, operand).kinds)) ? access : undefined;
}

/** Whether a read or a write is likely to reach bare doubles, which only its split form does in place. */
export function reachesDoubles({ operands: [holder, key] }: Compute, guess: RealGuess): boolean {
  const field = fieldNameOf(key);
  return field === undefined ? guess.holdsReals(holder) : guess.fields.has(field);
}

/** Whether a step can take its operand at an index split. */
export function takesSplit(step: Compute, role: Name, index: number, table: KindTable): boolean {
  const isNumeric = role === "write" ? index === 2 : role !== "read";
  return isNumeric && (table.at(step.site, step.operands[index]).kinds & REAL) !== 0;
}

export function chooseSplits(procedure: Procedure, usage: Usage, table: KindTable, guess: RealGuess): Set<Binding> {
  const isMixed = (subject: Atom | Binding): boolean => {
    const { kinds } = table.of(subject);
    return (kinds & REAL) !== 0 && kinds !== REAL;
  };
  const steps: [Compute, Name][] = [];
  /** The values that are passed to labels, stored in cells and loaded from them. */
  const moves: [from: Atom | Binding, to: Binding][] = [];
  /** The bindings that some operation would take split. */
  const wanted = new Set<Atom | Binding>();
  /** The bindings that must stay whole, or that are likely to hold integers. */
  const refused = new Set<Atom | Binding>();

  function note(node: Step | Exit): void {
    if (node.kind === "jump" || node.kind === "loop")
      node.operands.forEach((operand, index) => moves.push([operand, node.label.parameters[index]]));
    if (node.kind === "load") moves.push([node.cell, node.result]);
    if (node.kind === "declare" || node.kind === "store") moves.push([node.operands[0] ?? node.cell, node.cell]);
    if (node.cell && (node.kind === "declare" ? node.operands.length === 0 : node.checked)) refused.add(node.cell);
    const role = node.kind === "compute" ? roleOf(node, table, guess) : undefined;
    if (node.kind !== "compute" || role === undefined) return;
    steps.push([node, role]);
    node.operands.forEach((operand, index) => takesSplit(node, role, index, table) && wanted.add(operand));
    if (role === "read" || role === "write") refused.add(node.operands[1]);
  }
  eachNode(procedure.body, note);
  const readsDoubles = ([step, role]: [Compute, Name]): boolean => role === "read" && reachesDoubles(step, guess);
  if (steps.length > MOST_STEPS || (wanted.size === 0 && !steps.some(readsDoubles))) return new Set();

  const links = moves.filter(
    ([, to]) => isMixed(to) && usage.owner.get(to) === procedure && !usage.captured.has(to) && !refused.has(to),
  );
  const direct = [...wanted];
  spread(
    wanted,
    links.map(([from, to]) => [to, from]),
  );

  // A binding that values are moved into is split only if it is given a double, or what may well be one.
  const supplied = new Set<Atom | Binding>(links.map(([from]) => from).filter((from) => table.of(from).kinds === REAL));
  const givers = steps.filter(([{ result }, role]) => result && isMixed(result) && role !== "consume");
  const mayBeReal = ({ site }: Compute, operand: Atom): boolean => (table.at(site, operand).kinds & REAL) !== 0;
  for (const [step, role] of givers)
    if (role === "read" || step.operands.every((operand) => mayBeReal(step, operand))) supplied.add(step.result!);
  spread(supplied, [
    ...links,
    ...givers.flatMap(([{ operands, result }]) => operands.map((from): Edge<Atom | Binding> => [from, result!])),
  ]);

  const split = new Set<Binding>();
  for (const [from, to] of links) if (from.kind !== "cell" && wanted.has(to) && supplied.has(to)) split.add(to);
  for (const [from, to] of moves) if (from.kind === "cell" && split.has(from)) split.add(to);
  const taken = new Set<Atom | Binding>(direct);
  for (const [from, to] of links) if (split.has(to)) taken.add(from);
  for (const [step, role] of givers) {
    if (role === "divide" && !step.operands.some((operand) => mayBeReal(step, operand))) continue;
    const follows = step.operands.some(
      (operand, index) => split.has(operand as Binding) && takesSplit(step, role, index, table),
    );
    const isWanted = taken.has(step.result!) || readsDoubles([step, role]);
    if (follows || (isWanted && !refused.has(step.result!))) split.add(step.result!);
  }
  return split;
}

const ARITHMETIC: readonly string[] = ["add", "subtract", "multiply", "divide"];

/**
 * Finds the split results that only go on into arithmetic with a real, as `a * b` does in `sum + a * b`. Whether they
 * are integers is then of no matter, so they need no value part.
 */
export function findConverted(
  procedure: Procedure,
  split: ReadonlySet<Binding>,
  usage: Usage,
  table: KindTable,
): Set<Binding> {
  const computed = new Set<Atom | undefined>();
  const converted = new Set<Binding>();
  eachNode(procedure.body, (node) => {
    if (node.kind !== "compute" || node.operation.type !== "operator") return;
    if (!ARITHMETIC.includes(node.operation.name)) return;
    computed.add(node.result);
    if (!node.operands.some((operand) => table.of(operand).kinds === REAL)) return;
    for (const operand of node.operands) {
      if (operand.kind !== "variable" || operand.origin || !computed.has(operand)) continue;
      if (split.has(operand) && usage.counts.get(operand) === 1) converted.add(operand);
    }
  });
  return converted;
}
