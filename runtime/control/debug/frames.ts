/**
 * The saved frames of a debug build, and how a debugger comes to list them. A frame has a task of the console, made
 * while its callers were on the native stack. Code that runs above the frame runs under that task, and the debugger
 * shows the task's stack as asynchronous callers.
 */
import type { Frame8, Slot } from "../../machine/frames.ts";
import { CAPTURE, JUMP, machine, VALUES } from "../../machine/machine.ts";
import type { Result } from "../../machine/results.ts";
import type { Chain, Frame, HostCall } from "../../representation/chain.ts";
import { shared } from "../../representation/shared.ts";
import type { Procedure, Site } from "../../representation/value.ts";
import { leaving } from "../try.ts";
import { canAffordEffort, isRationSpent } from "./effort.ts";
import {
  abandon,
  dropStep,
  type Holder,
  parkStep,
  type Relay,
  releaseStep,
  resumeStepInto,
  runRelayed,
} from "./stepping.ts";

export interface Task {
  run<Outcome>(work: () => Outcome): Outcome;
}

/** What this file needs of an activation. */
interface Resumable {
  readonly steps: Holder | null;
}

/** A frame that also keeps the generator that saved it, for its first resumption. Later ones start from its fields. */
export interface DebugFrame<Activation = unknown> extends Frame8 {
  activation: Activation | null;
  takesAnyCount: boolean;
  /** Whether a `<:` has saved it. */
  isCaptured: boolean;
  /** `null` if it has none. Frames of other builds do not have the field. */
  task: Task | null;
  /** Holds a step that is to stop when this frame is resumed. */
  relay: Relay | undefined;
}

// prettier-ignore
export function debugFrame<Activation>(
  activation: Activation, takesAnyCount: boolean, owner: Procedure, site: Site, slots: readonly Slot[],
): DebugFrame<Activation> {
  const { 0: a, 1: b, 2: c, 3: d, 4: e, 5: f, 6: g, 7: h } = slots;
  const { task } = running;
  const isCaptured = machine.signal === CAPTURE;
  return { next: null, owner, site, a, b, c, d, e, f, g, h, activation, takesAnyCount, isCaptured, task, relay: undefined };
}

/** The host call that has a function of a debug build on the native stack, and the task under which that runs. */
export const running = /* @__PURE__ */ shared("debugging", {
  entry: undefined as HostCall | null | undefined,
  task: null as Task | null,
  /** Whether a function of a debug build has been called since `callFrom` began its call. */
  hasEntered: false,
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

/** How many frames of each chain are looked at when one is left for another. */
const MOST_LEFT = 200;

/**
 * Abandons the generators of the saved calls that an error or a jump is leaving for `target`, since a step over one of
 * those calls would wait for ever. If such a frame is resumed after all, it starts from its fields.
 */
function abandonFrames(target: Chain): void {
  if (machine.young.frames === target.frames) return;
  const staying = new Set<Frame>();
  for (let frame = target.frames; frame !== null && staying.size < MOST_LEFT; frame = frame.next) staying.add(frame);
  let frame = machine.young.frames as DebugFrame<Resumable> | null;
  for (let left = 0; frame !== null && left < MOST_LEFT && !staying.has(frame); left++) {
    if (frame.activation) abandon(frame.activation.steps!);
    if (frame.relay) abandon(frame.relay);
    if (frame.task !== undefined) [frame.activation, frame.relay] = [null, undefined];
    frame = frame.next as DebugFrame<Resumable> | null;
  }
}

/** Has a step over a saved call go on in the handler, if the call fails. */
export function followErrors(): void {
  leaving.observer ??= (target) => {
    if (!canAffordEffort()) return;
    abandonFrames(target);
    releaseStep();
  };
}

/**
 * Runs the outermost function of a debug build that a host call has on the native stack. Its callers, if it has any,
 * are on the heap. `isResumed` says that the function was there itself.
 */
export function runOutermost(run: () => Result, isResumed: boolean): Result {
  const caller = nearestDebugFrame();
  resumeStepInto();
  // The body of a `<:` that was refused its share goes without the task too, which takes a fifth of a switch.
  if (!isResumed && caller?.isCaptured && isRationSpent()) return runAbove(caller, run, false, false);
  const isRelayed = (caller !== null || isResumed || machine.handler !== null) && canAffordEffort();
  if (!caller?.task) return runAbove(caller, run, isResumed, isRelayed);
  // The `finally` is inside the task. Around it, Node 20 crashes if a step meets an exception in optimised code.
  return caller.task.run(() => runAbove(caller, run, isResumed, isRelayed));
}

/** Runs a function whose nearest caller of a debug build is `caller`, and then passes on any step that has left it. */
function runAbove(caller: DebugFrame | null, run: () => Result, isResumed: boolean, isRelayed: boolean): Result {
  const { entry, task } = running;
  running.entry = machine.entry;
  running.task = caller && caller.task;
  try {
    const result = isRelayed ? runRelayed(run, machine.handler !== null) : run();
    const hasEnded = result !== undefined || machine.signal === VALUES || machine.signal === JUMP;
    // Frames that have just been captured are likely to be resumed, as a generator's are, so a step waits there.
    const isLeftForGood = isRelayed && caller !== null && (isResumed || !caller.isCaptured);
    if (isLeftForGood && result === undefined && machine.signal === JUMP) abandonFrames(machine.young.target!);
    if (hasEnded && (isRelayed || (caller === null && !isResumed && canAffordEffort()))) releaseStep();
    else if (!hasEnded && isRelayed && caller !== null) parkStep(caller);
    return result;
  } finally {
    dropStep();
    running.entry = entry;
    running.task = task;
  }
}
