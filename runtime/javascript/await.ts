/**
 * Pausing for `await`. The current chain is captured, the host call gives its caller a promise, and a new turn goes on
 * from the chain when the awaited value has settled.
 */
import { suspend } from "../control/calls.ts";
import type { Start } from "../control/trampoline.ts";
import { noteThrown } from "../errors/errors.ts";
import { currentChain, machine, switchTo } from "../machine/machine.ts";
import type { Result } from "../machine/results.ts";
import { Foreign, type Site, type Value } from "../representation/value.ts";
import { fromJavaScript, toJavaScript } from "./convert.ts";
import type { Pause } from "./host-call.ts";

/** Captures the current chain, and gives the `Pause` that resumes it with the outcome of `awaited`. */
export function pause(awaited: Value, site: Site): Pause {
  const chain = currentChain();
  // `outcome` runs after the switch to the chain, so that the chain's `try` handlers see a rejection.
  const resume =
    (outcome: () => Result): Start =>
    () => {
      switchTo(chain);
      return suspend(outcome, []);
    };
  const reject = (reason: unknown): never => {
    noteThrown(site);
    throw reason;
  };
  // Only a foreign value can be a promise. Others are not converted: a round trip would make `2.0` an integer.
  const isForeign = awaited instanceof Foreign || typeof awaited === "function";
  return (turn) =>
    Promise.resolve(isForeign ? toJavaScript(awaited, site) : undefined).then(
      (value) => keepingThrown(() => turn(resume(() => (isForeign ? fromJavaScript(value, site) : awaited)))),
      (reason) => keepingThrown(() => turn(resume(() => reject(reason)))),
    );
}

/**
 * Runs a turn, and then restores `machine.thrown`. One task's failure is reported only after the other tasks' turns,
 * which would otherwise erase its place.
 */
function keepingThrown<Outcome>(turn: () => Outcome): Outcome {
  const { thrown } = machine;
  const outcome = turn();
  machine.thrown = thrown;
  return outcome;
}
