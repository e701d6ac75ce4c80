/**
 * Turns a new table or short array, and the constant keys that are put into it at once, into a literal, which an
 * engine allocates in one piece, or not at all:
 *
 *     r = table(); put(r, "x", a); b = a + 1; put(r, "y", b)   →   b = a + 1; r = record("x", a, "y", b)
 *     p = array(3, 0); put(p, 0, x); put(p, 1, y)              →   p = array literal(0; x, y, 0)
 *
 * The object is made later than written, so nothing in between may see it. Nor may a call stand there: resuming its
 * chain twice must fill one object twice.
 */
import { type Atom, type Block, blocksIn, type Exit, integerConstant, makeNode, someNode } from "../2-cps/cps.ts";
import type { Procedure, Step } from "../2-cps/cps.ts";
import { fieldNameOf } from "../2-cps/fields.ts";
import type { LibraryEntry } from "../../core/library-entry.ts";

type Compute = Extract<Step, { kind: "compute" }>;
type Key = string | number;

/** How an object is written as a literal. */
interface Literal {
  /** The key that an operand of `put` names, if the literal can hold it. */
  keyOf(atom: Atom): Key | undefined;
  write(puts: ReadonlyMap<Key, Compute>): Pick<Compute, "operation" | "operands">;
}

/** The search for the next `put` passes at most this many steps, which keeps the pass linear. */
const MOST_PASSED = 30;

/** The lengths of the arrays whose elements are written out. */
export const isShortLength = (length = 0): boolean => length >= 2 && length <= 8;

export function makeLiterals(procedures: readonly Procedure[]): void {
  for (const { body } of procedures) for (const block of blocksIn(body)) rewrite(block);
}

function entryOf(step: Step, runtime: string): LibraryEntry | undefined {
  if (step.kind !== "compute" || step.operation.type !== "library") return undefined;
  const { entry } = step.operation;
  return entry.runtime === runtime && entry.part === undefined ? entry : undefined;
}

function recordLiteral(step: Step): Literal | undefined {
  const entry = entryOf(step, "table");
  return (
    entry && {
      keyOf: fieldNameOf,
      write: (puts) => ({
        operation: { type: "library", entry: { ...entry, name: "record", runtime: "record", most: Infinity } },
        operands: [...puts.values()].flatMap(({ operands }) => operands.slice(1)),
      }),
    }
  );
}

function arrayLiteral(step: Step): Literal | undefined {
  if (!entryOf(step, "array")) return undefined;
  const [count, filler] = (step as Compute).operands;
  const length = integerConstant(count) ?? 0;
  if (!isShortLength(length)) return undefined;
  return {
    keyOf(atom) {
      const index = integerConstant(atom) ?? -1;
      return index >= 0 && index < length ? index : undefined;
    },
    write: (puts) => ({
      operation: { type: "array literal" },
      operands: [filler, ...Array.from({ length }, (_, index) => puts.get(index)?.operands[2] ?? filler)],
    }),
  };
}

function rewrite(block: Block): void {
  const { steps } = block;
  if (!steps.some((step) => entryOf(step, "put"))) return;
  const absorbed = new Set<Step>();
  for (const [index, step] of steps.entries()) {
    const literal = recordLiteral(step) ?? arrayLiteral(step);
    if (literal === undefined) continue;
    const { puts, last } = putsAfter(steps, index, literal);
    if (puts.size === 0) continue;
    for (const each of [step, ...puts.values()]) absorbed.add(each);
    steps[last] = makeNode({ ...(step as Compute), ...literal.write(puts) });
  }
  if (absorbed.size > 0) block.steps = steps.filter((step) => !absorbed.has(step));
}

/** The steps that fill the object made at `start` before anything else can see it, and the index of the last. */
function putsAfter(steps: readonly Step[], start: number, literal: Literal): { puts: Map<Key, Compute>; last: number } {
  const object = (steps[start] as Compute).result!;
  const puts = new Map<Key, Compute>();
  let last = start;
  for (let index = start + 1; index < steps.length && index <= last + MOST_PASSED; index++) {
    const step = steps[index];
    const [holder, operand, value] = entryOf(step, "put") ? (step as Compute).operands : [];
    const key = holder !== undefined && holder === object && value !== object ? literal.keyOf(operand) : undefined;
    if (key !== undefined && !puts.has(key)) {
      puts.set(key, step as Compute);
      last = index;
    } else if (mayReach(step, object)) break;
  }
  return { puts, last };
}

/** Whether a step may see the object, or capture a chain that will. */
function mayReach(step: Step, object: Atom): boolean {
  const reaches = (node: Step | Exit): boolean =>
    node.kind === "call" || node.kind === "functions" || (node.operands as readonly Atom[]).includes(object);
  return reaches(step) || (step.body !== undefined && someNode(step.body, reaches));
}
