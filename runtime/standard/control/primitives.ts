/** What `control.prost` cannot say in ПРОСТЕЦ: any count of values, and which `reset` a chain is inside. */
import { type Chain, fromArray, resultOf, toArray, type Value } from "../../index.ts";
import type { Sequence } from "../../representation/sequences.ts";
import { shared } from "../../representation/shared.ts";

export { rethrow } from "../../index.ts";
export { complain, refuse } from "../arguments.ts";

export function gathered(values: readonly Value[]): Value {
  return fromArray(values);
}

export function spread(_budget: number, s: Value): Value | undefined {
  return resultOf(toArray(s as Sequence));
}

/** For the `try` handler of each `reset`: the array of the chains that are waiting for its result. */
const resets = /* @__PURE__ */ shared("resets", /* @__PURE__ */ new WeakMap<object, Value>());

export function mark(handler: Value, callers: Value): void {
  resets.set(handler as object, callers);
}

/** The array that the innermost `reset` of a chain was marked with, or `'0` if there is none. */
export function callersAround(chain: Value): Value {
  // A chain that has been captured has all its handlers saved.
  for (let { handler } = chain as Chain; handler?.chain; { handler } = handler.chain) {
    const callers = resets.get(handler.procedure as object);
    if (callers !== undefined) return callers;
  }
  return false;
}
