/**
 * The functions of a debug build. Each is a wrapper, which keeps the calling convention, around a body that has only
 * the user's parameters. A body that can be resumed is a generator, since a debugger carries a step across `yield`.
 */
import { wrongArguments } from "../../errors/counts.ts";
import { locate } from "../../errors/sites.ts";
import { machine, RESUME, VALUES } from "../../machine/machine.ts";
import type { Result } from "../../machine/results.ts";
import type { Procedure, Site, Value } from "../../representation/value.ts";
import { suspend } from "../calls.ts";
import { NO_ARGUMENTS } from "../trampoline.ts";
import { Activation, BOUNCE, type Locals, PlainLocals, type Steps } from "./activation.ts";
import { canAffordEffort } from "./effort.ts";
import { type DebugFrame, followErrors, running, runOutermost } from "./frames.ts";
import { abandon, GENERATOR, parkWaitingStep, postponeStepInto, resumeGenerator, startRelays } from "./stepping.ts";

type Body = (this: Locals, ...args: Value[]) => Result | Steps;

/**
 * An empty generator. A step into the call that makes a generator has V8 ignore that function until the next stop, so
 * it would pass over the body. Making another generator has V8 ignore that one instead.
 */
type Nudge = () => unknown;

/** What the compiler knows of a function. Its fields are a stored format. */
export interface Outline {
  /** The user's name for it, and the name that JavaScript sees. */
  readonly name: string;
  readonly identifier: string;
  readonly arity: number;
  /** The number to which its module adds the numbers of its sites. */
  readonly sites: Site;
  /** Whether the body never unwinds, or may unwind but is an ordinary function. A generator has its module's `Nudge`. */
  readonly kind: "simple" | "unwinding" | Nudge;
  /** Whether the body reads `given`. */
  readonly keepsArguments: boolean;
}

/** The stack words that the runtime adds to each call, and to the outermost one. */
const WRAPPER_COST = 80;
const OUTERMOST_COST = 240;

/** Makes the outline of a function, once for all its closures. */
// prettier-ignore
export function outline(
  sites: Site, name: string, identifier: string, arity: number, kind: Outline["kind"], keepsArguments = false,
): Outline {
  startRelays();
  followErrors();
  // The table of sites is read now, since a step into a failing operation would stop in the function that gives it.
  locate(sites + 1);
  return { name, identifier, arity, sites, kind, keepsArguments };
}

/** Makes a function from its body. `outer` has the compiler's variables that the body uses from around it. */
export function debugFunction(outline: Outline, body: Body, outer?: object): Procedure {
  // The engine would make a prototype for each closure.
  if (typeof outline.kind !== "string") body.prototype = GENERATOR;
  const wrapper = wrap(outline, body, outer);
  return outline.name === "" ? wrapper : Object.defineProperty(wrapper, "name", { value: outline.identifier });
}

/**
 * The same for the body of a `<:` that uses no variable of the call in which it stands. It is made once for the function
 * around it, since the first call of each closure of a generator is very slow.
 */
export function chainBody(outline: Outline, body: Body, around: Activation, outer?: object): Procedure {
  const owner = around.owner as Procedure & { kept?: { readonly outline: Outline; readonly body: Procedure } };
  if (owner.kept?.outline !== outline) owner.kept = { outline, body: debugFunction(outline, body, outer) };
  return owner.kept.body;
}

/** Small counts of parameters have wrappers of their own, which have the right `length` and make no array. */
function wrap(outline: Outline, body: Body, outer: object | undefined): Procedure {
  const { kind, arity } = outline;
  let self: Procedure;
  /* eslint-disable prefer-rest-params -- A rest parameter would hide the count of parameters. */
  switch (outline.keepsArguments ? -1 : arity) {
    case 0:
      return (self = function (budget) {
        if (isUnusual(budget, arguments.length - 1)) return callSlowly(self, outline, body, outer, arguments);
        const locals = localsFor(kind, self, outer, budget);
        return begin(locals, body.call(locals), kind);
      });
    case 1:
      return (self = function (budget, a) {
        if (isUnusual(budget, arguments.length - 2)) return callSlowly(self, outline, body, outer, arguments);
        const locals = localsFor(kind, self, outer, budget);
        return begin(locals, body.call(locals, a), kind);
      });
    case 2:
      return (self = function (budget, a, b) {
        if (isUnusual(budget, arguments.length - 3)) return callSlowly(self, outline, body, outer, arguments);
        const locals = localsFor(kind, self, outer, budget);
        return begin(locals, body.call(locals, a, b), kind);
      });
    case 3:
      return (self = function (budget, a, b, c) {
        if (isUnusual(budget, arguments.length - 4)) return callSlowly(self, outline, body, outer, arguments);
        const locals = localsFor(kind, self, outer, budget);
        return begin(locals, body.call(locals, a, b, c), kind);
      });
  }
  /* eslint-enable prefer-rest-params */
  self = (budget, ...args) => {
    if (isUnusual(budget, args.length - arity)) return callSlowly(self, outline, body, outer, [budget, ...args]);
    return callBody(localsFor(kind, self, outer, budget), outline, body, args);
  };
  return Object.defineProperty(self, "length", { value: arity + 1 });
}

function isUnusual(budget: number, surplusArguments: number): boolean {
  return budget < 0 || surplusArguments !== 0 || machine.entry !== running.entry;
}

function localsFor(kind: Outline["kind"], self: Procedure, outer: object | undefined, budget: number): Locals {
  const left = budget - WRAPPER_COST;
  running.hasEntered = true;
  return typeof kind === "string" ? new PlainLocals(outer, left) : new Activation(self, outer, left);
}

/** Resumes a frame, refuses a call, puts it off for lack of stack, or makes it the outermost of its host call. */
// prettier-ignore
function callSlowly(
  self: Procedure, outline: Outline, body: Body, outer: object | undefined, given: ArrayLike<Value>,
): Result {
  const budget = given[0] as number;
  if (budget === RESUME) return runOutermost(() => resume(self, outline, body, outer), true);
  const args: Value[] = [];
  for (let index = 1; index < given.length; index++) args.push(given[index]);
  if (args.length !== outline.arity) wrongArguments(outline.name, args.length, outline.arity);
  if (budget < 0 && outline.kind !== "simple") {
    if (canAffordEffort()) postponeStepInto();
    return suspend(self, args);
  }
  const run = (): Result => callBody(localsFor(outline.kind, self, outer, budget - OUTERMOST_COST), outline, body, args);
  return machine.entry === running.entry ? run() : runOutermost(run, false);
}

function callBody(locals: Locals, outline: Outline, body: Body, args: readonly Value[]): Result {
  // The arguments stand on the stack up to three times.
  locals.budget -= 2 * args.length;
  if (outline.keepsArguments) locals.given = args;
  return begin(locals, body.apply(locals, args as Value[]), outline.kind);
}

function begin(locals: Locals, outcome: Result | Steps, kind: Outline["kind"]): Result {
  if (typeof kind === "string") return outcome as Result;
  kind();
  return advance(((locals as Activation).steps = outcome as Steps), undefined);
}

/** Goes on with the generator that a frame has kept. If it has none, enters the body again, as a default build does. */
function resume(self: Procedure, outline: Outline, body: Body, outer: object | undefined): Result {
  const frame = machine.young.frame as DebugFrame<Activation>;
  const { activation, relay } = frame;
  const budget = Math.max(machine.budget - OUTERMOST_COST, 0);
  if (relay !== undefined) {
    frame.relay = undefined;
    relay.return(undefined);
  }
  // It is the code that restores a frame which fails for a wrong count of values.
  if (activation && (machine.value !== undefined || frame.takesAnyCount)) {
    frame.activation = null;
    activation.budget = budget;
    return advance(activation.steps!, machine.value);
  }
  const again = new Activation(self, outer, budget);
  again.at = frame.site - outline.sites;
  // The parameters are restored from the frame, but a pattern in place of one needs a value.
  return callBody(
    again,
    outline,
    body,
    outline.keepsArguments ? new Array<Value>(outline.arity).fill(0) : NO_ARGUMENTS,
  );
}

/** Runs a generator until it ends, or an unwinding or a jump passes through it. */
function advance(steps: Steps, value: Result): Result {
  for (; ; value = machine.value) {
    const step = resumeGenerator(steps, value);
    if (step.done) return step.value;
    if (machine.signal !== BOUNCE) return void leave(steps, step.value);
    machine.signal = VALUES;
  }
}

function leave(steps: Steps, frame: DebugFrame<Activation> | undefined): void {
  if (frame === undefined) abandon(steps);
  else if (frame.task !== running.task) parkWaitingStep(frame);
}

/** Gives what an imported name holds, for a debugger to show. A value that cannot be converted fails at its first use. */
export function peek(holder: { readonly value: unknown }): unknown {
  try {
    return holder.value;
  } catch {
    return undefined;
  }
}
