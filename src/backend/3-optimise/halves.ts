/**
 * Keeps reals unboxed where their kind cannot be inferred. An engine boxes a double that shares a variable with
 * anything else, so a result that goes on into more arithmetic is held in two halves: the first is the value, or
 * `undefined` if it is a real, and the second is then its double. Where only reals come, the engine drops the first.
 *
 *     t = a * b; r = t + c   →   t₁, t₂ = a * b; r₁, r₂ = (t₁, t₂) + c; r = r₁ ?? real(r₂)
 *
 * `get` and `put` take part, since an array of reals holds doubles. A module that mentions no real is left alone.
 */
import { type Atom, type Binding, blocksIn, eachNode, fresh, type Half, NOTHING } from "../2-cps/cps.ts";
import type { Procedure, Step, Variable } from "../2-cps/cps.ts";
import { INTEGER, type Kinds, mayIndexArray, REAL } from "../../core/kinds.ts";
import { kindsOf } from "./kinds.ts";
import type { Usage } from "./usage.ts";

type Compute = Extract<Step, { kind: "compute" }>;
type Table = Map<Binding | Procedure, Kinds>;

/** Halves triple an operation's code, and with more of them a function would be too long for an engine to optimise. */
const MOST_STEPS = 200;

/** Says whether it may have changed anything. The new variables' kinds are added to `table`. */
export function splitIntoHalves(procedures: readonly Procedure[], usage: Usage, table: Table): boolean {
  const isReal = (atom: Atom): boolean =>
    atom.kind === "collection" ? atom.elements.some(isReal) : kindsOf(atom, table) === REAL;
  let mentionsReals = false;
  for (const { body } of procedures) {
    eachNode(body, (node) => (mentionsReals ||= "operands" in node && node.operands.some(isReal)));
  }
  if (mentionsReals) for (const procedure of procedures) split(procedure, usage, table);
  return mentionsReals;
}

function nameOf({ operation, operands }: Compute, table: Table): Half["name"] | undefined {
  if (operation.type === "operator") {
    const { name } = operation;
    return name === "add" || name === "subtract" || name === "multiply" || name === "divide" ? name : undefined;
  }
  const name = operation.type === "library" ? operation.entry.runtime : undefined;
  if (name !== "get" && name !== "put") return undefined;
  return mayIndexArray(operands.map((operand) => kindsOf(operand, table))) ? name : undefined;
}

/** The places of the operands that can come in halves. */
const TAKES_HALVES = { add: [0, 1], subtract: [0, 1], multiply: [0, 1], divide: [0, 1], get: [], put: [2] };

function split(procedure: Procedure, usage: Usage, table: Table): void {
  const names = new Map<Step, Half["name"]>();
  const usesInHalves = new Map<Atom, number>();
  eachNode(procedure.body, (node) => {
    const name = node.kind === "compute" ? nameOf(node, table) : undefined;
    if (node.kind !== "compute" || name === undefined) return;
    names.set(node, name);
    for (const index of TAKES_HALVES[name]) {
      usesInHalves.set(node.operands[index], (usesInHalves.get(node.operands[index]) ?? 0) + 1);
    }
  });
  if (names.size > MOST_STEPS) return;

  const halves = new Map<Atom, readonly [Variable, Variable]>();
  for (const [step, name] of names as Map<Compute, Half["name"]>) {
    const { result } = step;
    const kinds = result ? kindsOf(result, table) : 0;
    if (!result || !(kinds & REAL) || kinds === REAL) continue;
    if (name === "divide" && !step.operands.some((operand) => kindsOf(operand, table) & REAL)) continue;
    const follows = name !== "get" && step.operands.some((operand) => halves.has(operand));
    if (!follows && !usesInHalves.has(result)) continue;
    const pair = [fresh(), fresh()] as const;
    table.set(pair[0], name === "get" || name === "divide" ? kinds : kinds & INTEGER);
    table.set(pair[1], REAL);
    halves.set(result, pair);
  }

  function rewrite(step: Step): Step | Step[] {
    const name = names.get(step);
    if (step.kind !== "compute" || name === undefined) return step;
    const operands = step.operands.flatMap(
      (operand, index) =>
        ((TAKES_HALVES[name] as number[]).includes(index) && halves.get(operand)) || [operand, NOTHING],
    );
    const part = (gives: Half["gives"], result: Variable | undefined, from: readonly Atom[]): Step => ({
      ...step,
      operation: { type: "half", name, gives },
      result,
      operands: from,
    });
    const pair = step.result && halves.get(step.result);
    if (pair === undefined) {
      if (operands.every((operand, index) => index % 2 === 0 || operand === NOTHING)) return step;
      return part(name === "put" ? "value" : "double", step.result, operands);
    }
    const steps = [part("value", pair[0], operands), part("double", pair[1], [...operands, pair[0], NOTHING])];
    const isNeededWhole = (usage.counts.get(step.result!) ?? 0) > (usesInHalves.get(step.result!) ?? 0);
    return isNeededWhole ? [...steps, part("whole", step.result, pair)] : steps;
  }

  for (const block of blocksIn(procedure.body)) block.steps = block.steps.flatMap(rewrite);
}
