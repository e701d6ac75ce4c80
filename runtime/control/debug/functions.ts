/**
 * The functions of a debug build. Each is a wrapper, which keeps the calling convention, around a body that has only
 * the user's parameters. A body that can be resumed is a generator, since a debugger carries a step across `yield`.
 */
import { wrongArguments } from "../../errors/counts.ts";
import { machine, RESUME, VALUES } from "../../machine/machine.ts";
import type { Result } from "../../machine/results.ts";
import type { Procedure, Site, Value } from "../../representation/value.ts";
import { suspend } from "../calls.ts";
import { Activation, BOUNCE, type Steps } from "./activation.ts";
import { type DebugFrame, running, runOutermost } from "./frames.ts";
import { abandon, parkStep, startRelays } from "./stepping.ts";

type Body = (this: Activation, ...args: Value[]) => Result | Steps;

/** What the compiler knows of a function. Its fields are a stored format. */
export interface Outline {
  /** The user's name for it, and the name that JavaScript sees. */
  readonly name: string;
  readonly identifier: string;
  readonly arity: number;
  /** The number to which its module adds the numbers of its sites. */
  readonly sites: Site;
  /** Whether the body never unwinds, may unwind but is an ordinary function, or is a generator. */
  readonly kind: "simple" | "unwinding" | "generator";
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
  return { name, identifier, arity, sites, kind, keepsArguments };
}

/** Makes a function from its body. `outer` has the compiler's variables that the body uses from around it. */
export function debugFunction(outline: Outline, body: Body, outer?: object): Procedure {
  const wrapper = wrap(outline, body, outer);
  return outline.name === "" ? wrapper : Object.defineProperty(wrapper, "name", { value: outline.identifier });
}

/** Small counts of parameters have wrappers of their own, which have the right `length` and make no array. */
function wrap(outline: Outline, body: Body, outer: object | undefined): Procedure {
  const isPlain = outline.kind !== "generator";
  const count = outline.keepsArguments ? -1 : outline.arity;
  let self: Procedure;
  /* eslint-disable prefer-rest-params -- A rest parameter would hide the count of parameters. */
  if (count === 0) {
    return (self = function (budget) {
      if (isUnusual(budget, arguments.length - 1)) return callSlowly(self, outline, body, outer, ...arguments);
      const activation = new Activation(self, outer, budget - WRAPPER_COST);
      return begin(activation, body.call(activation), isPlain);
    });
  }
  if (count === 1) {
    return (self = function (budget, a) {
      if (isUnusual(budget, arguments.length - 2)) return callSlowly(self, outline, body, outer, ...arguments);
      const activation = new Activation(self, outer, budget - WRAPPER_COST);
      return begin(activation, body.call(activation, a), isPlain);
    });
  }
  if (count === 2) {
    return (self = function (budget, a, b) {
      if (isUnusual(budget, arguments.length - 3)) return callSlowly(self, outline, body, outer, ...arguments);
      const activation = new Activation(self, outer, budget - WRAPPER_COST);
      return begin(activation, body.call(activation, a, b), isPlain);
    });
  }
  if (count === 3) {
    return (self = function (budget, a, b, c) {
      if (isUnusual(budget, arguments.length - 4)) return callSlowly(self, outline, body, outer, ...arguments);
      const activation = new Activation(self, outer, budget - WRAPPER_COST);
      return begin(activation, body.call(activation, a, b, c), isPlain);
    });
  }
  /* eslint-enable prefer-rest-params */
  self = (budget, ...args) => {
    if (isUnusual(budget, args.length - outline.arity)) return callSlowly(self, outline, body, outer, budget, ...args);
    return callBody(new Activation(self, outer, budget), outline, body, args);
  };
  return Object.defineProperty(self, "length", { value: outline.arity + 1 });
}

function isUnusual(budget: number, surplusArguments: number): boolean {
  return budget < 0 || surplusArguments !== 0 || machine.entry !== running.entry;
}

/** Resumes a frame, refuses a call, puts it off for lack of stack, or makes it the outermost of its host call. */
function callSlowly(self: Procedure, outline: Outline, body: Body, outer?: object, ...given: unknown[]): Result {
  const [budget, ...args] = given as [number, ...Value[]];
  const isResumed = budget === RESUME;
  if (!isResumed && args.length !== outline.arity) wrongArguments(outline.name, args.length, outline.arity);
  if (!isResumed && budget < 0 && outline.kind !== "simple") return suspend(self, args);
  const run = isResumed
    ? () => resume(self, outline, body, outer)
    : () => callBody(new Activation(self, outer, budget - OUTERMOST_COST), outline, body, args);
  return machine.entry === running.entry ? run() : runOutermost(run, isResumed);
}

function callBody(activation: Activation, outline: Outline, body: Body, args: Value[]): Result {
  // The arguments stand on the stack up to three times.
  activation.budget -= WRAPPER_COST + 2 * args.length;
  if (outline.keepsArguments) activation.given = args;
  return begin(activation, body.apply(activation, args), outline.kind !== "generator");
}

function begin(activation: Activation, outcome: Result | Steps, isPlain: boolean): Result {
  return isPlain ? (outcome as Result) : advance((activation.steps = outcome as Steps), undefined);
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
  return callBody(again, outline, body, new Array<Value>(outline.arity).fill(0));
}

/** Runs a generator until it ends, or an unwinding or a jump passes through it. */
function advance(steps: Steps, value: Result): Result {
  for (; ; value = machine.value) {
    const step = steps.next(value);
    if (step.done) return step.value;
    if (machine.signal !== BOUNCE) return void leave(steps, step.value);
    machine.signal = VALUES;
  }
}

function leave(steps: Steps, frame: DebugFrame<Activation> | undefined): void {
  if (frame === undefined) abandon(steps);
  else if (frame.task !== running.task) parkStep(frame);
}
