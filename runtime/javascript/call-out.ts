/** The bookkeeping around a call from compiled code out to JavaScript, which may call back in. */
import { noteThrown } from "../errors/errors.ts";
import { machine } from "../machine/machine.ts";
import type { Site, Value } from "../representation/value.ts";
import { leaveForJavaScript } from "./host-call.ts";

/** The stack words that a trip through JavaScript and back is taken to cost. */
const CROSSING_COST = 400;

/**
 * Prepares to call JavaScript, leaving the rest of the budget for any call back in. Gives the spare budget to restore.
 */
export function beginCallOut(budget: number): number {
  leaveForJavaScript(false);
  const { spareBudget } = machine;
  machine.spareBudget = budget - CROSSING_COST;
  return spareBudget;
}

/** Restores the registers after a call to JavaScript. `result` is `undefined` if the call threw. */
export function endCallOut(spareBudget: number, site: Site, result: Value | undefined): void {
  machine.spareBudget = spareBudget;
  // On a return, JavaScript has swallowed any error or jump that came out of a callback.
  if (result !== undefined) machine.thrown = machine.escape = machine.escapeTo = null;
  else noteThrown(site);
}
