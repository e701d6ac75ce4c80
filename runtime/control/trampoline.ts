/** The trampoline: the loop that does what a signal asks once the native stack is empty, and resumes saved frames. */
import { CAPTURE, currentChain, JUMP, machine, PAUSE, RESUME, SUSPEND, VALUES } from "../machine/machine.ts";
import { type Result, resultOf, valuesOf } from "../machine/results.ts";
import type { Chain } from "../representation/chain.ts";
import { shared } from "../representation/shared.ts";
import type { Procedure } from "../representation/value.ts";
import { finishSwitch, runSwitches } from "./switches.ts";

/** A step with which the trampoline starts, or starts again. */
export type Start = () => Result;

/**
 * Holds the function that turns an exception into a call of the innermost handler. `try` fills it in, so that a program
 * without one does not carry that code.
 */
export const errorRecovery = /* @__PURE__ */ shared("recovery", {
  from: null as ((error: unknown) => Start | null) | null,
});

/**
 * Goes on from a call that gave `result` until the chain ends or pauses, and hands exceptions to the handlers of `try`.
 * It catches only while the chain holds one, so that "pause on uncaught exceptions" stops at the failing line.
 */
export function runUnderHandlers(result: Result): Result {
  // A later result stays in its register. It may be a part of a stream, of which this frame would keep all the rest.
  for (let given: Result | null = result; ; given = null) {
    if (machine.handler === null) {
      if (bounce(given, false)) return machine.value;
    } else {
      try {
        if (bounce(given, true)) return machine.value;
      } catch (error) {
        const start = errorRecovery.from!(error);
        if (start === null) throw error;
        machine.value = start();
      }
    }
  }
}

const BOUNCES_IN_A_RUN = 100;

/**
 * The trampoline's loop. It goes on from the result that is given, or else from the one in `machine.value`. It leaves the
 * latest result there, and tells whether the chain has ended or paused.
 * `guarded` says whether the caller is catching exceptions; the loop also stops when the chain needs the opposite.
 * And it stops now and then for no cause, since V8 makes slower code for a loop that it must enter halfway.
 */
function bounce(given: Result | null, guarded: boolean): boolean {
  let result = given === null ? machine.value : given;
  for (let left = BOUNCES_IN_A_RUN; ; left--) {
    if (result === undefined && machine.signal === CAPTURE && machine.young.task === finishSwitch)
      result = runSwitches();
    const { young } = machine;
    let signal = result === undefined ? machine.signal : VALUES;
    if (signal === JUMP) {
      const target = young.target!;
      if (target.entry !== machine.entry && target.entry!.active) escapeTo(target);
      young.frames = target.frames;
      machine.depth = target.depth;
      if (machine.handler !== target.handler) machine.handler = target.handler;
      machine.signal = signal = young.task === null ? VALUES : SUSPEND;
      if (signal === SUSPEND) machine.arguments = NO_ARGUMENTS;
    } else machine.value = result;
    if ((machine.handler !== null) !== guarded || left === 0) return false;

    if (signal === VALUES) {
      const frame = young.frames;
      if (frame === null) return true;
      young.frame = frame;
      young.frames = frame.next;
      machine.depth--;
      // Called as a method, the function would show in stack traces as one of the frame's.
      const { owner } = frame;
      result = owner(RESUME);
    } else {
      const task = young.task!;
      machine.linkSaved?.();
      if (signal === PAUSE) return true;
      result = signal === CAPTURE ? task(machine.budget, currentChain()) : callTask(task);
    }
  }
}

/** Makes the call that a `SUSPEND` asks for. The registers let go of its arguments, which may be the head of a stream. */
function callTask(task: Procedure): Result {
  const args = machine.arguments;
  machine.arguments = NO_ARGUMENTS;
  return args.length === 0 ? task(machine.budget) : task(machine.budget, ...args);
}

export const NO_ARGUMENTS: readonly never[] = [];

/**
 * Throws the exception that carries a jump through JavaScript frames to an outer host call. The jump is kept in a
 * closure, not in the registers, since `finally` blocks on the way may call in again.
 */
function escapeTo(target: Chain): never {
  const { task } = machine;
  const values = task === null ? valuesOf(machine.value) : NO_ARGUMENTS;
  machine.handler = null;
  machine.escapeTo = target.entry;
  machine.escape = () => {
    machine.value = task === null ? resultOf(values) : undefined;
    machine.signal = JUMP;
    machine.target = target;
    machine.task = task;
    return undefined;
  };
  throw Object.assign(new Error("a jump to a return chain is leaving this call"), { name: "ProstetsJump" });
}
