/**
 * Makes one operation of a `<:` whose body stores its chain and jumps to another, as generators and coroutines do.
 *
 *     k <: resume := k; v :> back     →     k = open chain(); resume := k; switch chains(k, back, v)
 *
 * The body's first steps run in place, with a chain that has no frames yet, which saves a closure and a turn of the
 * trampoline. So they must be steps that cannot fail or call: nothing may use the chain before the unwinding fills it.
 * A branch that does more is made a function, and called as the whole body would have been.
 */
import { OTHER } from "../../core/kinds.ts";
import type { LibraryEntry } from "../../core/library-entry.ts";
import { type Atom, type Block, blocksIn, type Call, calleeOf, fresh, makeNode } from "../2-cps/cps.ts";
import type { Procedure, Step } from "../2-cps/cps.ts";
import { runtimeEntry } from "./entries.ts";

// The runtime's side is in `runtime/control/switches.ts`.
const OPEN = runtimeEntry("openChain", 0, { convention: "primitive", result: OTHER });
/** By the count of values that the jump carries. */
const SWITCHES = [
  runtimeEntry("switchWithNone", 2, { onlyCalls: [1] }),
  runtimeEntry("switchChains", 3, { onlyCalls: [1] }),
];
const CAPTURE_INTO = runtimeEntry("captureInto", 2);

/** Runs the pass, and says whether it has changed anything. */
export function makeSwitches(procedures: readonly Procedure[]): boolean {
  let hasChanged = false;
  // Inner functions come first, so that a body is moved only when it is finished.
  for (const { body } of procedures.toReversed())
    for (const block of blocksIn(body)) hasChanged = rewrite(block) || hasChanged;
  return hasChanged;
}

/** Only a `<:` in tail position is rewritten: any other needs a site of its own, beside that of the jump. */
function rewrite(block: Block): boolean {
  const body = block.exit.kind === "tail call" ? switchingBody(block.exit, block.steps.at(-1)) : undefined;
  if (body === undefined) return false;
  const { steps, exit } = inPlace(body);
  block.steps = [...block.steps.slice(0, -1), ...steps];
  block.exit = exit;
  return true;
}

/** The body of a `<:`, if it is made just `before`, stores its chain at once, and may do nothing else but jump. */
function switchingBody(call: Call, before: Step | undefined): Procedure | undefined {
  if (call.how !== "capture" || before?.kind !== "functions" || before.procedures.length > 1) return undefined;
  const procedure = calleeOf(call);
  const { body, parameters } = procedure;
  const first = body.steps.slice(0, safeLength(body));
  const isKept = first.some((step) => step.kind === "store" && step.operands[0] === parameters[0]);
  return before.procedures[0] === procedure && isKept && maySwitch(body) ? procedure : undefined;
}

/** How many of a block's first steps can neither fail nor call, leaving aside what their branches do. */
function safeLength({ steps }: Block): number {
  const logicals = new Set<Atom | undefined>();
  const unsafe = steps.findIndex((step) => {
    if (step.kind === "branch") return !logicals.has(step.operands[0]);
    if (step.kind === "load" || step.kind === "store") return step.checked || step.cell.origin.scope === "imported";
    if (step.kind !== "compute") return true;
    const { operation } = step;
    const compares = operation.type === "operator" && (operation.name === "equal" || operation.name === "unequal");
    if (compares) logicals.add(step.result);
    return !compares && operation.type !== "copy" && operation.type !== "sequence";
  });
  return unsafe < 0 ? steps.length : unsafe;
}

function endsInSwitch(block: Block): boolean {
  const { steps, exit } = block;
  const isJump = exit.kind === "tail call" && exit.how === "jump" && exit.operands.length <= SWITCHES.length;
  return isJump && safeLength(block) === steps.length;
}

function maySwitch(block: Block): boolean {
  const first = block.steps.slice(0, safeLength(block));
  return endsInSwitch(block) || first.some((step) => step.kind === "branch" && maySwitch(step.body));
}

/** Gives the code that stands in place of the `<:`. */
function inPlace(procedure: Procedure): Block {
  const { parameters, site } = procedure;
  const [chain] = parameters;
  const calling = (entry: LibraryEntry, ...args: Atom[]): Atom[] => [{ kind: "library", entry }, chain, ...args];

  function convert(block: Block): Block {
    const length = safeLength(block);
    const steps = block.steps
      .slice(0, length)
      .map((step): Step => (step.kind === "branch" ? makeNode({ ...step, body: convert(step.body) }) : step));
    if (endsInSwitch(block)) {
      const jump = block.exit as Call;
      const operands = calling(SWITCHES[jump.operands.length - 1], ...jump.operands);
      return { steps, exit: makeNode({ kind: "tail call", how: "unknown", operands, site: jump.site }) };
    }
    const variable = fresh();
    const body = { steps: block.steps.slice(length), exit: block.exit };
    variable.procedure = { ...procedure, variable, parameters: [], body };
    steps.push(makeNode({ kind: "functions", procedures: [variable.procedure] }));
    const operands = calling(CAPTURE_INTO, variable);
    return { steps, exit: makeNode({ kind: "tail call", how: "unknown", operands, site }) };
  }

  const { steps, exit } = convert(procedure.body);
  const open = makeNode({
    kind: "compute",
    result: chain,
    operation: { type: "library", entry: OPEN },
    operands: [],
    site,
  });
  return { steps: [open, ...steps], exit };
}
