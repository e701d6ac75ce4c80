/**
 * Keeps reals unboxed where their kind cannot be inferred. An engine boxes a double that shares a variable with
 * anything else, so this pass splits a result that goes on into more arithmetic into a pair of variables. The value
 * part holds the result, or `undefined` if it is a real; the double part then holds that real. Where only reals come,
 * the engine drops the value part.
 *
 *     t = a * b; r = t + c   →   t₁, t₂ = a * b; r₁, r₂ = (t₁, t₂) + c; r = r₁ ?? real(r₂)
 *
 * Reads and writes of elements take part, since an array of reals holds doubles, and so do those of real fields
 * (`real-fields.ts`). A module that mentions no real is left alone.
 */
import { type Atom, type Binding, blocksIn, eachNode, fresh, type UnboxedPart, NOTHING } from "../2-cps/cps.ts";
import type { Primitive, Procedure, Step, Variable } from "../2-cps/cps.ts";
import { fieldNameOf } from "../2-cps/fields.ts";
import { INTEGER, type Kinds, mayIndexArray, REAL } from "../../core/kinds.ts";
import { kindsOf } from "./kinds.ts";
import type { Usage } from "./usage.ts";

type Compute = Extract<Step, { kind: "compute" }>;
type Table = Map<Binding | Procedure, Kinds>;

/** Splitting triples an operation's code, so a function with more such steps would be too long to optimise. */
const MOST_STEPS = 200;

/** Runs the pass, and says whether it may have changed anything. It adds the new variables' kinds to `table`. */
export function unboxReals(
  procedures: readonly Procedure[],
  usage: Usage,
  table: Table,
  realFields: ReadonlySet<string>,
): boolean {
  const isReal = (atom: Atom): boolean =>
    atom.kind === "collection" ? atom.elements.some(isReal) : kindsOf(atom, table) === REAL;
  let mentionsReals = false;
  for (const { body } of procedures) {
    eachNode(body, (node) => (mentionsReals ||= "operands" in node && node.operands.some(isReal)));
  }
  if (mentionsReals) for (const procedure of procedures) split(procedure, usage, table, realFields);
  return mentionsReals;
}

function nameOf(
  { operation, operands }: Compute,
  table: Table,
  realFields: ReadonlySet<string>,
): UnboxedPart["name"] | undefined {
  if (operation.type === "operator") {
    const { name } = operation;
    return name === "add" || name === "subtract" || name === "multiply" || name === "divide" ? name : undefined;
  }
  if (operation.type !== "library") return undefined;
  if (operation.entry.access && realFields.has(fieldNameOf(operands[1])!)) return operation.entry.access;
  return mayIndexArray(operands.map((operand) => kindsOf(operand, table))) ? operation.entry.access : undefined;
}

/** For each operation, the indexes of the operands that it can take split. */
const SPLIT_OPERANDS = { add: [0, 1], subtract: [0, 1], multiply: [0, 1], divide: [0, 1], read: [], write: [2] };

function split(procedure: Procedure, usage: Usage, table: Table, realFields: ReadonlySet<string>): void {
  const names = new Map<Step, UnboxedPart["name"]>();
  const splitUses = new Map<Atom, number>();
  eachNode(procedure.body, (node) => {
    const name = node.kind === "compute" ? nameOf(node, table, realFields) : undefined;
    if (node.kind !== "compute" || name === undefined) return;
    names.set(node, name);
    for (const index of SPLIT_OPERANDS[name]) {
      splitUses.set(node.operands[index], (splitUses.get(node.operands[index]) ?? 0) + 1);
    }
  });
  if (names.size > MOST_STEPS) return;

  const pairs = new Map<Atom, readonly [Variable, Variable]>();
  for (const [step, name] of names as Map<Compute, UnboxedPart["name"]>) {
    const { result } = step;
    const kinds = result ? kindsOf(result, table) : 0;
    if (!result || !(kinds & REAL) || kinds === REAL) continue;
    if (name === "divide" && !step.operands.some((operand) => kindsOf(operand, table) & REAL)) continue;
    const follows = name !== "read" && step.operands.some((operand) => pairs.has(operand));
    if (!follows && !splitUses.has(result)) continue;
    const pair = [fresh(), fresh()] as const;
    table.set(pair[0], name === "read" || name === "divide" ? kinds : kinds & INTEGER);
    table.set(pair[1], REAL);
    pairs.set(result, pair);
  }

  function rewrite(step: Step): Step | Step[] {
    const name = names.get(step);
    if (step.kind !== "compute" || name === undefined) return step;
    const operands = step.operands.flatMap(
      (operand, index) =>
        ((SPLIT_OPERANDS[name] as number[]).includes(index) && pairs.get(operand)) || [operand, NOTHING],
    );
    const part = (gives: UnboxedPart["gives"], result: Variable | undefined, from: readonly Atom[]): Step => ({
      ...step,
      operation: { type: "unboxed", name, gives, original: step.operation as Primitive },
      result,
      operands: from,
    });
    const pair = step.result && pairs.get(step.result);
    if (pair === undefined) {
      if (operands.every((operand, index) => index % 2 === 0 || operand === NOTHING)) return step;
      return part(name === "write" ? "value" : "double", step.result, operands);
    }
    const steps = [part("value", pair[0], operands), part("double", pair[1], [...operands, pair[0], NOTHING])];
    const isNeededBoxed = (usage.counts.get(step.result!) ?? 0) > (splitUses.get(step.result!) ?? 0);
    return isNeededBoxed ? [...steps, part("boxed", step.result, pair)] : steps;
  }

  for (const block of blocksIn(procedure.body)) block.steps = block.steps.flatMap(rewrite);
}
