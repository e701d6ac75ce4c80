/**
 * Turns a new table and the constant keys that are put into it at once into a record literal, which an engine
 * allocates in one piece, or not at all:
 *
 *     r = table(); put(r, "x", a); b = a + 1; put(r, "y", b)   →   b = a + 1; r = record("x", a, "y", b)
 *
 * The table is made later than written, so nothing in between may see it. Nor may a call stand there: resuming its
 * chain twice must fill one table twice.
 */
import { type Atom, type Block, blocksIn, eachNode, type Exit, type Procedure, type Step } from "../2-cps/cps.ts";
import { fieldNameOf } from "../2-cps/fields.ts";
import type { LibraryEntry } from "../../core/library-entry.ts";

type Compute = Extract<Step, { kind: "compute" }>;

/** The search for the next `put` passes at most this many steps, which keeps the pass linear. */
const MOST_PASSED = 30;

export function makeRecordLiterals(procedures: readonly Procedure[]): void {
  for (const { body } of procedures) for (const block of blocksIn(body)) rewrite(block);
}

function entryOf(step: Step, runtime: string): LibraryEntry | undefined {
  if (step.kind !== "compute" || step.operation.type !== "library") return undefined;
  const { entry } = step.operation;
  return entry.runtime === runtime && entry.part === undefined ? entry : undefined;
}

function rewrite(block: Block): void {
  const { steps } = block;
  const absorbed = new Set<Step>();
  for (const [index, step] of steps.entries()) {
    const entry = entryOf(step, "table");
    const puts = entry ? putsAfter(steps, index) : [];
    if (puts.length === 0) continue;
    const operands = puts.flatMap((at) => (steps[at] as Compute).operands.slice(1));
    const record: LibraryEntry = { ...entry!, name: "record", runtime: "record", most: Infinity };
    for (const at of [index, ...puts]) absorbed.add(steps[at]);
    steps[puts.at(-1)!] = { ...(step as Compute), operation: { type: "library", entry: record }, operands };
  }
  if (absorbed.size > 0) block.steps = steps.filter((step) => !absorbed.has(step));
}

/** The indexes of the steps that give fields to the table made at `start`, before anything else can see it. */
function putsAfter(steps: readonly Step[], start: number): number[] {
  const table = (steps[start] as Compute).result!;
  const puts = new Map<string, number>();
  for (let index = start + 1, last = start; index < steps.length && index <= last + MOST_PASSED; index++) {
    const step = steps[index];
    const [holder, key, value] = entryOf(step, "put") ? (step as Compute).operands : [];
    const name = holder === table && value !== table ? fieldNameOf(key) : undefined;
    if (name !== undefined && !puts.has(name)) puts.set(name, (last = index));
    else if (mayReach(step, table)) break;
  }
  return [...puts.values()];
}

/** Whether a step may see the table, or capture a chain that will. */
function mayReach(step: Step, table: Atom): boolean {
  const reaches = (node: Step | Exit): boolean =>
    node.kind === "call" ||
    node.kind === "functions" ||
    ("operands" in node && (node.operands as readonly Atom[]).includes(table));
  let found = reaches(step);
  if ("body" in step) eachNode(step.body, (node) => (found ||= reaches(node)));
  return found;
}
