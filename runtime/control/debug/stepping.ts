/**
 * Hands a debugger's step from one generator to another. V8 remembers the generator in which a step reached `yield`,
 * and when that one is resumed or closed, stops in the next code that is not on the ignore list. Nothing tells which
 * generator that is, if any, so each one that may hold the step is treated as if it did.
 *
 * A relay is a generator of ours that is not ignored and has no place to stop. It takes a step that leaves the code
 * which runs under it, where the real caller is on the heap, and it can hold a step until that caller is resumed.
 */
import type { Result } from "../../machine/results.ts";

/** A generator that may hold the step. */
export type Holder = Generator<unknown, unknown, unknown>;

/**
 * What all generators inherit. Their methods are called from here, since those of each closure have a shape of their
 * own, and looking a method up on a new shape is slow.
 */
export const GENERATOR = /* @__PURE__ */ (() => Object.getPrototypeOf(function* () {}).prototype as Holder)();

/**
 * Calls a generator's `next`. The proxy keeps V8 from inlining that, after which it would crash if a step met an
 * exception there.
 */
export const resumeGenerator = /* @__PURE__ */ (() =>
  new Proxy(Function.prototype.call.bind(GENERATOR.next), {}))() as <Yielded, Outcome>(
  generator: Generator<Yielded, Outcome, never>,
  value: unknown,
) => IteratorResult<Yielded, Outcome>;

/** A generator that runs the function which it is given, and yields. */
export type Relay = Generator<unknown, unknown, (() => void) | undefined>;

/**
 * The runtime's own file is ignored, so relays get a script of their own. Its map has only the `yield*` ignored: that
 * hides the frame in devtools, while V8 ignores only whole functions.
 */
function compileRelay(): ((runner: Iterable<unknown>) => Relay) | null {
  const map = {
    version: 3,
    sources: ["prostets-relay", "prostets-relay-body"],
    mappings: "AAAA;ACAA",
    ignoreList: [1],
  };
  const notes = `//# sourceURL=prostets-relay.js\n//# sourceMappingURL=data:application/json;base64,`;
  try {
    return globalThis.eval(`(function* relay(runner) {\nyield* runner })\n${notes}${btoa(JSON.stringify(map))}`);
  } catch {
    // The page's policy forbids `eval`. Steps that leave a resumed function then run on.
    return null;
  }
}

const NOT_DONE = { done: false, value: undefined };
const RUNNER = { [Symbol.iterator]: () => ({ next: (run?: () => void) => (run?.(), NOT_DONE) }) };

let relayFunction: ReturnType<typeof compileRelay> | undefined;

/** Starting a relay passes a place to stop, so they are started ahead of need, at times when no step is under way. */
const spare: Relay[] = [];
const SPARE_RELAYS = 16;

export function startRelays(): void {
  if (relayFunction === undefined) relayFunction = compileRelay();
  while (relayFunction !== null && spare.length < SPARE_RELAYS) {
    const relay = relayFunction(RUNNER);
    relay.next();
    spare.push(relay);
  }
}

/**
 * Gives a relay that has taken the step, if that is a step into calls. No other kind enters the relay. The step goes on
 * when the relay is closed.
 */
export function holdStepInto(): Relay | undefined {
  const relay = spare.pop();
  if (relay === undefined) return undefined;
  relay.next();
  startRelays();
  return relay;
}

/** Holds a step into a call that has unwound before it reached any code of the user's. */
let entering: Relay | undefined;

/** Has a step into calls wait for `resumeStepInto`, and not for the call to return. */
export function postponeStepInto(): void {
  entering ??= holdStepInto();
}

export function resumeStepInto(): void {
  entering?.return(undefined);
  entering = undefined;
}

/** The generators that will never go on, any of which may hold the step. */
const abandoned: Holder[] = [];
const MOST_ABANDONED = 512;

export function abandon(holder: Holder): void {
  if (abandoned.length < MOST_ABANDONED) abandoned.push(holder);
}

export function dropStep(): void {
  while (abandoned.length > 0) abandoned.pop();
}

/** Has the step stop in whatever code of the user's runs next. */
export function releaseStep(): void {
  if (abandoned.length === 0) return;
  for (const holder of abandoned.splice(0)) GENERATOR.return.call(holder, undefined);
}

/** Moves the step to a relay that `keeper` keeps, until the relay is abandoned in turn. */
export function parkStep(keeper: { relay: Relay | undefined }): void {
  if (abandoned.length === 0 || spare.length === 0) return;
  releaseStep();
  if (keeper.relay === undefined) keeper.relay = holdStepInto();
  else keeper.relay.next();
}

/** The same, but a step that is under way goes on: it is a step out of the function whose frame `keeper` is. */
export function parkWaitingStep(keeper: { relay: Relay | undefined }): void {
  if (abandoned.length === 0) return;
  const holder = holdStepInto();
  parkStep(keeper);
  holder?.return(undefined);
}

/**
 * Runs `run` under a relay, which is then abandoned. With `catches`, an exception takes the step to its handler; that is
 * for where a `try` is waiting, since a debugger then counts every exception as caught.
 */
export function runRelayed(run: () => Result, catches: boolean): Result {
  // Holding the step renews the spare relays, of which one must remain for that.
  if (spare.length <= 2) holdStepInto()?.return(undefined);
  const relay = spare.pop();
  if (relay === undefined) return run();
  let result: Result;
  let failure: { error: unknown } | undefined;
  function runCatching(): void {
    try {
      result = run();
    } catch (error) {
      failure = { error };
    }
  }
  resumeGenerator(relay, catches ? runCatching : () => void (result = run()));
  abandon(relay);
  if (failure === undefined) return result;
  releaseStep();
  throw failure.error;
}
