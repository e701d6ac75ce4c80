/** Calls from compiled code out to JavaScript, which may call back in, and the bookkeeping around them. */
import { noteThrown } from "../errors/errors.ts";
import { machine } from "../machine/machine.ts";
import type { Procedure, Site, Value } from "../representation/value.ts";
import type { Conversion, JavaScriptFunction } from "./conversion.ts";
import { leaveForJavaScript } from "./host-call.ts";

/** The stack words that a trip through JavaScript and back is taken to cost. */
const CROSSING_COST = 400;

/**
 * Prepares to call JavaScript, leaving the rest of the budget for any call back in. Gives the spare budget to restore.
 */
export function beginCallOut(budget: number): number {
  leaveForJavaScript(false);
  const { spareBudget } = machine;
  // What a turn has gained by measuring the stack is not handed on, since JavaScript's frames are not counted.
  machine.spareBudget = budget - CROSSING_COST - Math.max(machine.budget - machine.fullBudget, 0);
  return spareBudget;
}

/** Restores the registers after a call to JavaScript. `result` is `undefined` if the call threw. */
export function endCallOut(spareBudget: number, site: Site, result: Value | undefined): void {
  machine.spareBudget = spareBudget;
  // On a return, JavaScript has swallowed any error or jump that came out of a callback.
  if (result !== undefined) machine.thrown = machine.escape = machine.escapeTo = null;
  else noteThrown(site);
}

/** Makes the function by which compiled code calls one of JavaScript's. */
export function twinForProstets(target: JavaScriptFunction, { toJavaScript, fromJavaScript }: Conversion): Procedure {
  // Once this is inlined, the engine knows the count of arguments and makes no array of them.
  return (budget, ...args) => {
    const { site } = machine;
    const count = args.length;
    const a = count > 0 ? toJavaScript(args[0], site) : undefined;
    const b = count > 1 ? toJavaScript(args[1], site) : undefined;
    const more = count > 2 ? convertEach(args.slice(2), toJavaScript, site) : undefined;
    const spareBudget = beginCallOut(budget);
    let result: Value | undefined;
    try {
      const raw = more ? target(a, b, ...more) : count === 2 ? target(a, b) : count === 1 ? target(a) : target();
      return (result = fromJavaScript(raw, site));
    } finally {
      endCallOut(spareBudget, site, result);
    }
  };
}

/** Converts arguments in place, since a call should make as little garbage as it can. */
export function convertEach(args: Value[], toJavaScript: Conversion["toJavaScript"], site: Site): unknown[] {
  for (let index = 0; index < args.length; index++) (args as unknown[])[index] = toJavaScript(args[index], site);
  return args;
}
