/** Finds what each call that may unwind must save, and which assigned variables must therefore be boxed. */
import { type Binding, type Block, boundBy, type VariableCell, type Exit, type Label } from "../2-cps/cps.ts";
import type { Procedure, Step } from "../2-cps/cps.ts";
import { type EffectTable, effectsOfCall } from "./effects.ts";
import { chooseSpills, MOST_IN_FRAME, MOST_LIVE, type Spills } from "./spills.ts";
import type { Usage } from "./usage.ts";

export interface Frames {
  /** For each call that may unwind, the bindings that are live after it: its frame saves them. */
  readonly saved: ReadonlyMap<Step, readonly Binding[]>;
  /** The blocks that have such a call somewhere inside. */
  readonly resumable: ReadonlySet<Block>;
  /** The cells that live in a box. Resuming makes a new activation, which must share them with closures and other resumptions. */
  readonly boxed: ReadonlySet<VariableCell>;
  readonly spills: Spills;
}

/** Plans every frame. For `debug`, each loop counts as resumable: its guard also gives a debugger a stop in each turn. */
export function planFrames(
  procedures: readonly Procedure[],
  usage: Usage,
  effects: EffectTable,
  { debug, callsNeverCapture }: { readonly debug: boolean; readonly callsNeverCapture?: boolean },
): Frames {
  const saved = new Map<Step, Binding[]>();
  const resumable = new Set<Block>();
  const boxed = new Set<VariableCell>();
  const spills: Spills = { slots: new Map(), arrays: new Map() };
  const unwinds = (step: Step): boolean => step.kind === "call" && effectsOfCall(step, effects).unwinds;

  function markResumable(block: Block, found = false): boolean {
    if (block.exit.kind === "loop" && markResumable(block.exit.body, debug)) found = true;
    for (const step of block.steps) found = (step.body ? markResumable(step.body) : unwinds(step)) || found;
    if (found) resumable.add(block);
    return found;
  }

  /** Finds the live bindings at each call of one function, by a backward walk that repeats until nothing grows. */
  function plan(procedure: Procedure): void {
    /** Visits the function's own bindings that a node reads or assigns, or that its functions do. */
    function eachUse(node: Step | Exit, visit: (binding: Binding) => void): void {
      const isOwn = (binding: Binding): boolean => usage.owner.get(binding) === procedure;
      for (const atom of node.operands) if (atom.kind === "variable" && isOwn(atom)) visit(atom);
      if ((node.kind === "load" || node.kind === "store") && isOwn(node.cell)) visit(node.cell);
      if (node.kind !== "functions") return;
      for (const inner of node.procedures)
        for (const binding of usage.free.get(inner)!) if (isOwn(binding)) visit(binding);
    }

    if (effects.get(procedure)!.variables > MOST_LIVE) chooseSpills(procedure, eachUse, spills);
    const liveAt = new Map<Label, ReadonlySet<Binding>>();
    let grew = true;

    function addUses(node: Step | Exit, live: Set<Binding>): void {
      eachUse(node, (binding) => live.add(spills.slots.get(binding)?.array ?? binding));
    }

    function liveAtExit(exit: Exit): Set<Binding> {
      if (exit.kind !== "loop") return new Set(exit.kind === "jump" ? liveAt.get(exit.label) : []);
      const live = liveAtStart(exit.body);
      for (const parameter of exit.label.parameters) live.delete(parameter);
      grew ||= live.size > (liveAt.get(exit.label)?.size ?? 0);
      liveAt.set(exit.label, new Set(live));
      return live;
    }

    function liveAtStart(block: Block): Set<Binding> {
      let live = liveAtExit(block.exit);
      addUses(block.exit, live);
      for (const step of block.steps.toReversed()) {
        if (step.kind === "functions") addUses(step, live);
        for (const binding of boundBy(step)) {
          live.delete(binding);
          // Binding a spilled variable writes to its array.
          if (spills.slots.has(binding)) live.add(spills.slots.get(binding)!.array);
        }
        if (step.kind === "join") {
          liveAt.set(step.label, live);
          live = liveAtStart(step.body);
        } else if (step.kind === "branch") for (const binding of liveAtStart(step.body)) live.add(binding);
        else if (unwinds(step)) saved.set(step, [...live]);
        if (step.kind !== "functions") addUses(step, live);
      }
      if (spills.arrays.has(block)) live.delete(spills.arrays.get(block)!.array);
      return live;
    }

    // What is live round a loop is known only after a pass over its body.
    while (grew) {
      grew = false;
      liveAtStart(procedure.body);
    }
  }

  for (const procedure of procedures) {
    if (markResumable(procedure.body) || effects.get(procedure)!.frameSize > MOST_IN_FRAME) plan(procedure);
  }
  for (const [step, live] of saved) {
    const captures = !callsNeverCapture && step.kind === "call" && effectsOfCall(step, effects).captures;
    for (const cell of live) if (cell.kind === "cell" && (captures || usage.captured.has(cell))) boxed.add(cell);
  }
  for (const binding of spills.slots.keys()) if (binding.kind === "cell") boxed.add(binding);
  return { saved, resumable, boxed, spills };
}
