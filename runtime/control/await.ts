/** `await` is a capture: the entry gives its caller a promise, and goes on from the chain when the value comes. */
import { fromJavaScript, toJavaScript } from "../javascript/convert.ts";
import { Foreign, type Site, type Value } from "../values/value.ts";
import { suspend, wrongArguments } from "./calls.ts";
import { noteThrown } from "./errors.ts";
import { currentChain, machine, PAUSE, switchTo } from "./machine.ts";
import type { Result } from "./results.ts";
import type { Pause, Start } from "./trampoline.ts";

export function awaitValue(_budget: number, value: Value): Result {
  if (arguments.length !== 2) wrongArguments("await", arguments.length - 1, 1);
  const { site } = machine;
  machine.signal = PAUSE;
  machine.task = () => pause(value, site);
  return undefined;
}

function pause(awaited: Value, site: Site): Pause {
  const chain = currentChain();
  // The outcome is taken under the chain's handlers, since a rejection is an error there.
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
  // Nothing else can be a promise, and converting it there and back would make `2.0` an integer.
  const isForeign = awaited instanceof Foreign || typeof awaited === "function";
  return (turn) =>
    Promise.resolve(isForeign ? toJavaScript(awaited, site) : undefined).then(
      (value) => keepingThrown(() => turn(resume(() => (isForeign ? fromJavaScript(value, site) : awaited)))),
      (reason) => keepingThrown(() => turn(resume(() => reject(reason)))),
    );
}

/** One task's failure is reported only after the other tasks' turns, which must not forget its place. */
function keepingThrown<Outcome>(turn: () => Outcome): Outcome {
  const { thrown } = machine;
  const outcome = turn();
  machine.thrown = thrown;
  return outcome;
}
