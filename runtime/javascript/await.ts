/**
 * Pausing for `await`. The current chain is captured, the host call gives its caller a promise, and a new turn goes on
 * from the chain when the awaited value has settled. `turns.ts` has the loop that runs the turns.
 */
import { suspend } from "../control/calls.ts";
import { NO_ARGUMENTS } from "../control/trampoline.ts";
import { noteThrown } from "../errors/errors.ts";
import { keepRegistersYoung, machine, PAUSE, switchTo } from "../machine/machine.ts";
import type { Result } from "../machine/results.ts";
import { isForeign } from "../representation/foreign.ts";
import type { Site, Value } from "../representation/value.ts";
import { fromJavaScript, toJavaScript } from "./convert.ts";
import { pauseFor, type Pause, type Wait } from "./turns.ts";

/** Starts the unwinding after which the host call waits for `awaited`. */
export function beginAwait(awaited: Value): undefined {
  machine.signal = PAUSE;
  const young = keepRegistersYoung();
  young.task = describePause;
  young.operand = awaited;
}

/** The task of a pause. A released runtime does not ask for a `Wait`, and gets the function that it knows. */
function describePause(_budget: number, wantsWait?: Value): Wait | Pause {
  const wait = new AwaitedValue(machine.young.operand!, machine.site);
  machine.young.operand = undefined;
  return wantsWait ? wait : pauseFor(wait);
}

class AwaitedValue implements Wait {
  readonly promise: unknown;
  // The paused chain. Its host call is that of every turn.
  readonly frames = machine.young.frames;
  readonly depth = machine.depth;
  readonly handler = machine.handler;
  /** The awaited value, unless it may be a promise. It is not converted: a round trip would make `2.0` an integer. */
  private readonly own: Value | undefined;

  constructor(
    awaited: Value,
    private readonly site: Site,
  ) {
    const mayBePromise = isForeign(awaited) || typeof awaited === "function";
    this.promise = mayBePromise ? toJavaScript(awaited, site) : undefined;
    this.own = mayBePromise ? undefined : awaited;
  }

  resume(outcome: unknown, isRejected: boolean): Result {
    switchTo(this);
    const mayFail = isRejected || (typeof outcome === "object" && machine.handler !== null);
    if (mayFail) return this.resumeGuarded(outcome, isRejected);
    return this.own ?? fromJavaScript(outcome, this.site);
  }

  /** Leaves what may fail to the trampoline, under which the chain's `try` handlers see the error. */
  private resumeGuarded(outcome: unknown, isRejected: boolean): Result {
    return suspend(() => {
      if (!isRejected) return fromJavaScript(outcome, this.site);
      noteThrown(this.site);
      throw outcome;
    }, NO_ARGUMENTS);
  }
}
