/** Runs compiled code from JavaScript, and does what its signals ask once the native stack is empty. */
import { flushOutput } from "../host/output.ts";
import {
  CAPTURE,
  currentChain,
  type Entry,
  JUMP,
  machine,
  PAUSE,
  RESUME,
  SUSPEND,
  switchTo,
  VALUES,
  type Chain,
} from "./machine.ts";
import { type Result, resultOf, valuesOf } from "./results.ts";
import { shared } from "../shared.ts";

/** A nested entry gets at least this budget, so that it does not unwind at every call. */
const LEAST_BUDGET = 400;

/** The first thing that an entry does. */
export type Start = () => Result;

/** The rest of an entry that is waiting in `await`: it gets a way to run the entry's next turn. */
export type Pause = <Outcome>(turn: (start: Start) => Outcome | Promise<Outcome>) => Promise<Outcome>;

/** `try` supplies this, so that a program without one does not carry the code. */
export const recovery = /* @__PURE__ */ shared("recovery", {
  from: null as ((error: unknown) => Start | null) | null,
});

/**
 * Runs an entry until its chain ends, and gives what `finish` makes of the result. If it awaits, the outcome is a
 * promise. Its name is how a trace finds the entries among the native frames.
 */
export let runEntry = function <Outcome>(
  entry: Entry,
  start: Start,
  finish: (result: Result) => Outcome,
): Outcome | Promise<Outcome> {
  const { budget, spareBudget, site } = machine;
  const outer = (entry.outer = currentChain());
  entry.active = true;
  machine.entry = entry;
  machine.frames = machine.handler = machine.thrown = null;
  machine.depth = 0;
  machine.spareBudget = Math.min(LEAST_BUDGET, machine.fullBudget);
  machine.budget = Math.max(spareBudget, machine.spareBudget);
  try {
    let result: Result;
    for (let ended = false; !ended;) {
      try {
        // Most calls never unwind. Made from here, they leave more of the native stack for nested entries.
        result = start();
        if (result === undefined || machine.frames !== null) result = runUnderHandlers(constantly(result));
        ended = true;
      } finally {
        // Stops the exception that carries a jump from a nested entry. With a `catch`, a debugger would take every
        // error for a caught one.
        if (!ended && machine.escapeTo === entry) {
          start = machine.escape!;
          machine.escape = machine.escapeTo = machine.thrown = null;
          // eslint-disable-next-line no-unsafe-finally
          continue;
        }
      }
    }
    if (result !== undefined || machine.signal === VALUES) return finish(result);
    const pause = machine.task!(0) as Pause;
    return pause((next) => runEntry(entry, next, finish));
  } finally {
    entry.active = false;
    entry.outer = null;
    // The native stack may have overflowed, even halfway through an unwinding, so the registers are set with no call.
    if (machine.saved > 0 || machine.open !== null) {
      machine.first = machine.last = machine.open = null;
      machine.saved = machine.rowsEnd = 0;
    }
    machine.frames = outer.frames;
    machine.depth = outer.depth;
    machine.handler = outer.handler;
    machine.entry = outer.entry;
    machine.budget = budget;
    machine.spareBudget = spareBudget;
    machine.site = site;
    leaveForJavaScript(outer.entry === null);
  }
};

/** Lets a host that stops running code, as the REPL does, take over every turn. Other programs pay for no test. */
export function superviseEntries(wrap: (run: typeof runEntry) => typeof runEntry): void {
  runEntry = wrap(runEntry);
}

/** Makes what the program has done visible before JavaScript runs. */
export function leaveForJavaScript(outermost: boolean): void {
  flushOutput();
  machine.refreshExports?.(outermost);
}

/** Catches only while the chain holds a `try`, so that "pause on uncaught exceptions" stops at the failing line. */
function runUnderHandlers(start: Start | null): Result {
  while (start !== null) {
    if (machine.handler === null) start = bounce(start, false);
    else {
      try {
        start = bounce(start, true);
      } catch (error) {
        start = recovery.from!(error);
        if (start === null) throw error;
      }
    }
  }
  return machine.value;
}

/** Gives `null` when the chain has ended or paused, or a way to go on if it has gained or lost its handlers. */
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

function constantly(result: Result): Start {
  return () => result;
}

/** The JavaScript between may call in again as it unwinds, so the jump is kept out of the registers. */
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
