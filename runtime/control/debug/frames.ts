/**
 * The saved frames of a debug build, and how a debugger comes to list them. A frame has a task of the console, made
 * while its callers were on the native stack. Code that runs above the frame runs under that task, and the debugger
 * shows the task's stack as asynchronous callers.
 */
import { Frame8, type Slot } from "../../machine/frames.ts";
import { JUMP, machine, VALUES } from "../../machine/machine.ts";
import type { Result } from "../../machine/results.ts";
import type { Frame, HostCall } from "../../representation/chain.ts";
import { shared } from "../../representation/shared.ts";
import type { Procedure, Site } from "../../representation/value.ts";
import { canAffordEffort } from "./effort.ts";
import { dropStep, parkStep, type Relay, releaseStep, runRelayed } from "./stepping.ts";

export interface Task {
  run<Outcome>(work: () => Outcome): Outcome;
}

/** A frame that also keeps the generator that saved it, for its first resumption. Later ones start from its fields. */
export interface DebugFrame<Activation = unknown> extends InstanceType<typeof Frame8> {
  activation: Activation | null;
  takesAnyCount: boolean;
  /** `null` if it has none. Frames of other builds do not have the field. */
  task: Task | null;
  /** Holds a step that is to stop when this frame is resumed. */
  relay: Relay | undefined;
}

// prettier-ignore
export function debugFrame<Activation>(
  activation: Activation, takesAnyCount: boolean, task: Task | null, owner: Procedure, site: Site, slots: readonly Slot[],
): DebugFrame<Activation> {
  const { 0: a, 1: b, 2: c, 3: d, 4: e, 5: f, 6: g, 7: h } = slots;
  return { next: null, owner, site, a, b, c, d, e, f, g, h, activation, takesAnyCount, task, relay: undefined };
}

/** The host call that has a function of a debug build on the native stack, and the task under which that runs. */
export const running = /* @__PURE__ */ shared("debugging", {
  entry: undefined as HostCall | null | undefined,
  task: null as Task | null,
});

/** How many frames of other builds, such as the library's, may lie between two of a debug build. */
const MOST_PASSED_OVER = 32;

function nearestDebugFrame(): DebugFrame | null {
  let frame: Frame | null = machine.young.frames;
  for (let passed = 0; frame !== null && passed < MOST_PASSED_OVER; passed++, frame = frame.next) {
    if ((frame as DebugFrame).task !== undefined) return frame as DebugFrame;
  }
  return null;
}

/**
 * Runs the outermost function of a debug build that a host call has on the native stack. Its callers, if it has any,
 * are on the heap. `isResumed` says that the function was there itself.
 */
export function runOutermost(run: () => Result, isResumed: boolean): Result {
  const { entry, task } = running;
  const caller = nearestDebugFrame();
  running.entry = machine.entry;
  running.task = caller && caller.task;
  try {
    const isRelayed = (caller !== null || isResumed || machine.handler !== null) && canAffordEffort();
    const work = isRelayed ? () => runRelayed(run, machine.handler !== null) : run;
    const result = running.task === null ? work() : running.task.run(work);
    const hasEnded = result !== undefined || machine.signal === VALUES || machine.signal === JUMP;
    if (hasEnded && (isRelayed || (caller === null && !isResumed && canAffordEffort()))) releaseStep();
    else if (!hasEnded && isRelayed && caller !== null) parkStep(caller);
    return result;
  } finally {
    dropStep();
    running.entry = entry;
    running.task = task;
  }
}
