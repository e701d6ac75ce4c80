/** Functions crossing between the languages. Each has one twin, so it keeps its identity on every crossing. */
import { apply } from "../control/calls.ts";
import { noteThrown } from "../control/errors.ts";
import { machine } from "../control/machine.ts";
import { type Result, valuesOf } from "../control/results.ts";
import { leaveForJavaScript, runEntry } from "../control/trampoline.ts";
import { shared } from "../shared.ts";
import type { Procedure, Site, Value } from "../values/value.ts";
import { fromJavaScript, toJavaScript } from "./convert.ts";

export type JavaScriptFunction = (...args: unknown[]) => unknown;

const twins = /* @__PURE__ */ shared("twins", {
  inJavaScript: /* @__PURE__ */ new WeakMap<object, JavaScriptFunction>(),
  inProstets: /* @__PURE__ */ new WeakMap<object, Value>(),
});

/** The stack words that a trip through JavaScript and back is taken to cost. */
const CROSSING_COST = 400;

function pair(ours: object, theirs: JavaScriptFunction): void {
  twins.inJavaScript.set(ours, theirs);
  twins.inProstets.set(theirs, ours);
}

/** `callee` is a function or a chain. A wrong count of arguments from JavaScript is placed at `site`. */
export function functionForJavaScript(callee: object, site: Site, name?: string): JavaScriptFunction {
  const known = twins.inJavaScript.get(callee);
  if (known !== undefined) return known;
  // The first parameter is the budget. A function that takes any number of arguments declares none.
  const most = typeof callee === "function" && callee.length > 0 ? callee.length - 1 : Infinity;
  const finish = (result: Result): unknown => {
    if (result !== undefined) return toJavaScript(result, site);
    return machine.count === 0 ? undefined : valuesOf(result).map((value) => toJavaScript(value, site));
  };
  const twin = (...given: unknown[]): unknown => {
    const args = given.slice(0, most).map((argument) => fromJavaScript(argument, site));
    const start = (): Result => {
      machine.site = site;
      return apply(machine.budget, callee, args);
    };
    // A `finally` block may call in while a jump is passing through it. The jump goes on if this call returns.
    const { escape, escapeTo } = machine;
    machine.escape = machine.escapeTo = null;
    const outcome = runEntry({ active: false, outer: null }, start, finish);
    machine.escape = escape;
    machine.escapeTo = escapeTo;
    return outcome;
  };
  Object.defineProperties(twin, {
    name: { value: name ?? (typeof callee === "function" ? callee.name.replace(/\$.*/, "") : "") },
    length: { value: most === Infinity ? 0 : most },
  });
  pair(callee, twin);
  return twin;
}

export function functionFromJavaScript(target: JavaScriptFunction): Value {
  const known = twins.inProstets.get(target);
  if (known !== undefined) return known;
  const twin: Procedure = (budget, ...args) => {
    const { site } = machine;
    const converted = args.map((argument) => toJavaScript(argument, site));
    return callJavaScript(budget, site, () => target(...converted));
  };
  pair(twin, target);
  return twin;
}

/** Runs JavaScript's code. If that calls back, the new entry inherits what is left of the budget. */
export function callJavaScript(budget: number, site: Site, call: () => unknown): Value {
  leaveForJavaScript(false);
  const { spareBudget } = machine;
  machine.spareBudget = budget - CROSSING_COST;
  let returned = false;
  try {
    const result = fromJavaScript(call(), site);
    returned = true;
    return result;
  } finally {
    machine.spareBudget = spareBudget;
    // On a return, JavaScript has swallowed any error or jump that came out of a callback.
    if (returned) machine.thrown = machine.escape = machine.escapeTo = null;
    else noteThrown(site);
  }
}
