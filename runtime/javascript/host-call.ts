/**
 * Runs compiled code on behalf of JavaScript. Each such call, and each module's top level, is a host call: it has a
 * trampoline of its own, and runs in one turn, or in several if it awaits.
 */
import { runUnderHandlers, type Start } from "../control/trampoline.ts";
import { flushOutput } from "../host/output.ts";
import { currentChain, machine, VALUES } from "../machine/machine.ts";
import type { Result } from "../machine/results.ts";
import { Chain, type HostCall } from "../representation/chain.ts";
import { runLaterTurns, takeWait, type Waiting } from "./turns.ts";

/** The least budget that a nested host call gets, so that it does not unwind at every call. */
export const LEAST_BUDGET = 400;

/** The chain outside every host call. */
const IDLE = /* @__PURE__ */ new Chain(null, 0, null, null);

/**
 * Runs a turn of a host call, and gives what `finish` makes of the result. If the code awaits, the outcome is a
 * promise. The name `runEntry` is a stored format: by it, every copy of the runtime finds the host calls among the
 * native frames of a trace.
 */
let runEntry = function <Outcome>(
  entry: HostCall,
  start: Start,
  finish: (result: Result) => Outcome,
  waiting?: Waiting,
): Outcome | Promise<Outcome> {
  const { budget, spareBudget, site } = machine;
  const outer = (entry.outer = machine.entry === null ? IDLE : currentChain());
  entry.active = true;
  machine.entry = entry;
  machine.young.frames = machine.handler = machine.thrown = null;
  machine.depth = 0;
  machine.spareBudget = Math.min(LEAST_BUDGET, machine.fullBudget);
  machine.budget = Math.max(spareBudget, machine.spareBudget);
  try {
    let result: Result;
    for (let ended = false; !ended;) {
      try {
        // Most calls never unwind. Made from here, they leave more of the native stack for nested host calls.
        result = start();
        if (result === undefined || machine.young.frames !== null) result = runUnderHandlers(result);
        ended = true;
      } finally {
        // Stops the exception that carries a jump from a nested host call. With a `catch`, a debugger would take
        // every error for a caught one.
        if (!ended && machine.escapeTo === entry) {
          start = machine.escape!;
          machine.escape = machine.escapeTo = machine.thrown = null;
          // eslint-disable-next-line no-unsafe-finally
          continue;
        }
      }
    }
    if (result !== undefined || machine.signal === VALUES) return finish(result);
    if (waiting === undefined) return waitForTurns(entry, finish);
    waiting.wait = takeWait();
    return waiting as Outcome;
  } finally {
    entry.active = false;
    entry.outer = null;
    // The native stack may have overflowed, even halfway through an unwinding, so the registers are set with no call.
    if (machine.saved > 0 || machine.open !== null) {
      machine.young.first = machine.young.last = machine.open = null;
      machine.saved = machine.rowsEnd = 0;
    }
    machine.young.frames = outer.frames;
    machine.depth = outer.depth;
    machine.handler = outer.handler;
    machine.entry = outer.entry;
    machine.budget = budget;
    machine.spareBudget = spareBudget;
    machine.site = site;
    leaveForJavaScript(outer.entry === null);
  }
};

export { runEntry as runHostCall };

/** Gives the promise of a host call whose first turn has just paused. */
function waitForTurns<Outcome>(entry: HostCall, finish: (result: Result) => Outcome): Promise<Outcome> {
  const waiting = { wait: takeWait() };
  return runLaterTurns(waiting, (start) => runEntry(entry, start, finish, waiting) as Outcome);
}

/**
 * Wraps every turn of every host call, for a host that stops running code, as the REPL does. The function is replaced,
 * so that other programs pay for no test.
 */
export function superviseEntries(wrap: (run: typeof runEntry) => typeof runEntry): void {
  runEntry = wrap(runEntry);
  isSupervised = true;
}

/** Whether turns are wrapped, so that a direct call from JavaScript must not go round them. */
export let isSupervised = false;

/** Flushes output and updates the exported variables, so that JavaScript sees what the program has done. */
export function leaveForJavaScript(outermost: boolean): void {
  flushOutput();
  machine.refreshExports?.(outermost);
}

/**
 * Runs a host call that a `finally` block makes while a jump is passing through it. The jump is put aside, and goes on
 * if the call returns.
 */
export function runBesideJump(entry: HostCall, start: Start, finish: (result: Result) => unknown): unknown {
  const { escape, escapeTo } = machine;
  machine.escape = machine.escapeTo = null;
  const outcome = runEntry(entry, start, finish);
  machine.escape = escape;
  machine.escapeTo = escapeTo;
  return outcome;
}
