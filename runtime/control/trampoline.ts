/** The trampoline: the loop that does what a signal asks once the native stack is empty, and resumes saved frames. */
import { CAPTURE, currentChain, JUMP, machine, PAUSE, RESUME, SUSPEND, switchTo, VALUES } from "../machine/machine.ts";
import { type Result, resultOf, valuesOf } from "../machine/results.ts";
import type { Chain } from "../representation/chain.ts";
import { shared } from "../representation/shared.ts";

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
 * Runs the trampoline until the chain ends or pauses, and hands exceptions to the handlers of `try`. It catches only
 * while the chain holds one, so that "pause on uncaught exceptions" stops at the failing line.
 */
export function runUnderHandlers(start: Start | null): Result {
  while (start !== null) {
    if (machine.handler === null) start = bounce(start, false);
    else {
      try {
        start = bounce(start, true);
      } catch (error) {
        start = errorRecovery.from!(error);
        if (start === null) throw error;
      }
    }
  }
  return machine.value;
}

/**
 * The trampoline's loop. It gives `null` when the chain has ended or paused. `guarded` says whether the caller is
 * catching exceptions; when the chain comes to need the opposite, the loop gives the step to start again with.
 */
function bounce(start: Start, guarded: boolean): Start | null {
  for (let result = start(); ;) {
    if (result === undefined && machine.signal !== VALUES) {
      if (machine.signal === JUMP) {
        const target = machine.target!;
        if (target.entry !== machine.entry && target.entry!.active) escapeTo(target);
        switchTo(target);
        machine.signal = machine.task === null ? VALUES : SUSPEND;
        if (machine.task !== null) machine.arguments = NO_ARGUMENTS;
        result = machine.value;
      } else machine.linkSaved?.();
    }
    if ((machine.handler !== null) !== guarded) return constantly(result);

    if (result !== undefined || machine.signal === VALUES) {
      const frame = machine.frames;
      machine.value = result;
      if (frame === null) return null;
      machine.frame = frame;
      machine.frames = frame.next;
      machine.depth--;
      result = frame.owner(RESUME);
    } else if (machine.signal === CAPTURE) {
      result = machine.task!(machine.budget, currentChain());
    } else if (machine.signal === PAUSE) {
      machine.value = undefined;
      return null;
    } else if (machine.arguments.length === 0) {
      result = machine.task!(machine.budget);
    } else {
      result = machine.task!(machine.budget, ...machine.arguments);
    }
  }
}

const NO_ARGUMENTS: readonly never[] = [];

export function constantly(result: Result): Start {
  return () => result;
}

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
