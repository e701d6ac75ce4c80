/**
 * `try`. It starts as a `try` of JavaScript, and becomes a frame of the chain only if an unwinding passes through it.
 * Either way, jumping out of it drops the handler, and resuming a chain that was captured inside brings it back.
 */
import { describeThrown, ProstetsError, Raised, raisedValues } from "../errors/errors.ts";
import { Exit } from "../errors/exit.ts";
import { frame1 } from "../machine/frames.ts";
import { JUMP, machine, switchTo, VALUES } from "../machine/machine.ts";
import type { Result } from "../machine/results.ts";
import { Chain, type Handler, type NativeHandler, type SavedHandler } from "../representation/chain.ts";
import { fromString } from "../representation/sequences.ts";
import { shared } from "../representation/shared.ts";
import type { Procedure, Site, Value } from "../representation/value.ts";
import { callable, suspend } from "./calls.ts";
import { errorRecovery } from "./trampoline.ts";
import { forgetSavedFrames, leaveOpen, saveFrame } from "./unwinding.ts";

/** A debug build puts a function here, which is told before an error leaves the current chain for a handler's. */
export const leaving = /* @__PURE__ */ shared("leaving", { observer: null as ((target: Chain) => void) | null });

/** The stack words that a `try` takes. */
const FRAME_SIZE = 48;

/**
 * Calls `body`, and on an error `procedure`. Meanwhile `marker` stands in `machine.handler`: one marker serves every
 * `try` of its kind, so that one which neither fails nor unwinds allocates nothing.
 */
export function runTry(budget: number, body: Procedure, procedure: Procedure, marker: NativeHandler): Result {
  const { handler: outer, site } = machine;
  machine.handler = marker;
  let result: Result;
  try {
    result = body(budget - FRAME_SIZE);
  } catch (error) {
    machine.handler = outer;
    if (!isCatchable(error)) throw error;
    return procedure(budget - FRAME_SIZE, ...argumentsOfHandler(error, marker, site));
  }
  if (result !== undefined || machine.signal === VALUES || machine.signal === JUMP) machine.handler = outer;
  else saveTry(procedure, site, marker, outer);
  return result;
}

/** Saves a `try` that an unwinding is passing, and puts its handler wherever its marker has been left. */
function saveTry(procedure: Procedure, site: Site, { describe }: NativeHandler, outer: Handler | null): void {
  // A released runtime may have put its own function here, which knows neither `Raised` nor `describe`.
  errorRecovery.from = recover;
  const handler: SavedHandler = { procedure, site, chain: new Chain(null, 0, outer, machine.entry), describe };
  if (machine.handler!.chain === null) machine.handler = handler;
  for (let { open } = machine; open?.chain.handler?.chain === null; open = open.next) open.chain.handler = handler;
  saveFrame(frame1(leaveTry, 0, handler));
  leaveOpen(handler.chain);
}

/** Restores the outer handler when the body of a saved `try` returns, and passes on its result. */
function leaveTry(): Result {
  machine.handler = (machine.frame!.a as SavedHandler).chain.handler;
  return machine.value;
}

/** Gives the trampoline the step that calls the innermost handler on the chain of its `try`, if one takes the error. */
function recover(error: unknown): (() => Result) | null {
  const handler = machine.handler as SavedHandler | null;
  if (handler === null || !isCatchable(error)) return null;
  leaving.observer?.(handler.chain);
  switchTo(handler.chain);
  // The arguments are made in the step, since describing an error may fail in turn.
  return () => suspend(() => callHandler(error, handler), []);
}

function callHandler(error: unknown, handler: SavedHandler): Result {
  const args = argumentsOfHandler(error, handler, handler.site);
  return callable(handler.procedure)(machine.budget, ...args);
}

/** Tells an error from the exceptions that carry a jump or an `exit`. */
function isCatchable(error: unknown): boolean {
  return machine.escapeTo === null && !(error instanceof Exit);
}

/** Gives what a handler is called with, and clears what the error has left in the registers. */
function argumentsOfHandler(error: unknown, { describe }: Handler, site: Site): Value[] {
  forgetSavedFrames();
  const args = describe ? [valueOfError(error), describe(error)] : [valueOfError(error)];
  machine.thrown = null;
  machine.site = site;
  return args;
}

function valueOfError(error: unknown): Value {
  if (error instanceof Raised) return error.value;
  return (error instanceof ProstetsError ? raisedValues.get(error) : undefined) ?? fromString(describeThrown(error));
}
