/** Runs the turns that a host call has after its first `await`. They share one promise, however many there are. */
import type { Start } from "../control/trampoline.ts";
import { machine } from "../machine/machine.ts";
import type { Result } from "../machine/results.ts";

/** What a paused host call is waiting for, and the step that starts its next turn. */
export interface Wait {
  readonly promise: unknown;
  resume(outcome: unknown, isRejected: boolean): Result;
}

/** A `Wait` as the released runtime has it, which is a stored format: it is given the function that runs a turn. */
export type Pause = <Outcome>(turn: (start: Start) => Outcome | Promise<Outcome>) => Promise<Outcome>;

/** What a host call waits for next. A later turn that pauses fills it in, and gives it in place of an outcome. */
export interface Waiting {
  wait: Wait;
}

/** Gives what the host call, whose trampoline has just paused, is to wait for. */
export function takeWait(): Wait {
  const wait = machine.young.task!(0, true) as Wait | Pause;
  if (typeof wait !== "function") return wait;
  return {
    promise: wait((start) => start),
    resume: (start) => (start as Start)(),
  };
}

/** Runs a turn each time that a wait ends, until one gives an outcome. */
export async function runLaterTurns<Outcome>(waiting: Waiting, turn: (start: Start) => Outcome): Promise<Outcome> {
  let settled: unknown;
  let isRejected: boolean;
  const start = (): Result => waiting.wait.resume(settled, isRejected);
  for (;;) {
    try {
      settled = await waiting.wait.promise;
      isRejected = false;
    } catch (reason) {
      settled = reason;
      isRejected = true;
    }
    let outcome = keepingThrown(turn, start);
    // A supervisor of host calls may put a turn off.
    if (outcome !== waiting && outcome instanceof Promise) outcome = await outcome;
    if (outcome !== waiting) return outcome;
  }
}

/** Gives a `Wait` the form that a released runtime asks for. */
export function pauseFor(wait: Wait): Pause {
  return (turn) =>
    Promise.resolve(wait.promise).then(
      (value) => keepingThrown(turn, () => wait.resume(value, false)),
      (reason) => keepingThrown(turn, () => wait.resume(reason, true)),
    );
}

/**
 * Runs a turn, and then restores `machine.thrown`. One task's failure is reported only after the other tasks' turns,
 * which would otherwise erase its place.
 */
function keepingThrown<Outcome>(turn: (start: Start) => Outcome, start: Start): Outcome {
  const { thrown } = machine;
  const outcome = turn(start);
  machine.thrown = thrown;
  return outcome;
}
