/** Functions crossing between the languages. Each has one twin, so it keeps its identity on every crossing. */
import { apply } from "../control/calls.ts";
import { noteThrown } from "../control/errors.ts";
import { type Entry, machine } from "../control/machine.ts";
import { type Result, valuesOf } from "../control/results.ts";
import { leaveForJavaScript, runEntry, type Start } from "../control/trampoline.ts";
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

/** So few arguments need no look at the budget. */
const MOST_DIRECT = 16;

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
  const starter = (given: unknown[]): Start => {
    if (given.length > most) given.length = most;
    convertEach(given, fromJavaScript, site);
    const args = given as Value[];
    return () => {
      machine.site = site;
      return most < MOST_DIRECT ? (callee as Procedure)(machine.budget, ...args) : apply(machine.budget, callee, args);
    };
  };
  const twin = (...given: unknown[]): unknown =>
    (machine.escapeTo === null ? runEntry : runBesideJump)({ active: false, outer: null }, starter(given), finish);
  Object.defineProperties(twin, {
    name: { value: name ?? (typeof callee === "function" ? callee.name.replace(/\$.*/, "") : "") },
    length: { value: most === Infinity ? 0 : most },
  });
  pair(callee, twin);
  return twin;
}

/** A `finally` block may call in while a jump is passing through it. The jump goes on if that call returns. */
function runBesideJump(entry: Entry, start: Start, finish: (result: Result) => unknown): unknown {
  const { escape, escapeTo } = machine;
  machine.escape = machine.escapeTo = null;
  const outcome = runEntry(entry, start, finish);
  machine.escape = escape;
  machine.escapeTo = escapeTo;
  return outcome;
}

export function functionFromJavaScript(target: JavaScriptFunction): Value {
  const known = twins.inProstets.get(target);
  if (known !== undefined) return known;
  // This is `callJavaScript` written out: a frame less for each level of nested calls.
  const twin: Procedure = (budget, ...args) => {
    const { site } = machine;
    convertEach(args, toJavaScript, site);
    const spareBudget = depart(budget);
    let result: Value | undefined;
    try {
      return (result = fromJavaScript(target(...args), site));
    } finally {
      comeBack(spareBudget, site, result);
    }
  };
  pair(twin, target);
  return twin;
}

export function callJavaScript(budget: number, site: Site, call: () => unknown): Value {
  const spareBudget = depart(budget);
  let result: Value | undefined;
  try {
    return (result = fromJavaScript(call(), site));
  } finally {
    comeBack(spareBudget, site, result);
  }
}

/** If JavaScript calls back, the new entry inherits what is left of the budget. Gives what to restore. */
function depart(budget: number): number {
  leaveForJavaScript(false);
  const { spareBudget } = machine;
  machine.spareBudget = budget - CROSSING_COST;
  return spareBudget;
}

function comeBack(spareBudget: number, site: Site, result: Value | undefined): void {
  machine.spareBudget = spareBudget;
  // On a return, JavaScript has swallowed any error or jump that came out of a callback.
  if (result !== undefined) machine.thrown = machine.escape = machine.escapeTo = null;
  else noteThrown(site);
}

/** In place, since a call should make as little garbage as it can. */
function convertEach<From>(args: From[], convert: (value: From, site: Site) => unknown, site: Site): void {
  for (let index = 0; index < args.length; index++) args[index] = convert(args[index], site) as From;
}
