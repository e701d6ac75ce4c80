/**
 * The twins by which JavaScript calls compiled functions. Most calls never unwind, so a twin makes a light host call:
 * it allocates nothing and starts no trampoline, and hands over to `host-call.ts` only if the function does unwind.
 */
import { apply } from "../control/calls.ts";
import { forgetSavedFrames } from "../control/unwinding.ts";
import { machine, VALUES } from "../machine/machine.ts";
import { type Result, valuesOf } from "../machine/results.ts";
import type { Handler, HostCall } from "../representation/chain.ts";
import type { Procedure, Site, Value } from "../representation/value.ts";
import type { Conversion, JavaScriptFunction } from "./conversion.ts";
import { isSupervised, leaveForJavaScript, runBesideJump, runHostCall } from "./host-call.ts";

/** Calls a twin's function with up to four converted arguments. */
type Call = (budget: number, a: Value, b: Value, c: Value, d: Value) => Result;

/** What the calls of one twin share. */
interface Twin {
  readonly conversion: Conversion;
  readonly site: Site;
  /** No chain ends in this host call, since none of the calls that it has served unwound. */
  entry: HostCall;
}

function createEntry(): HostCall {
  return { active: false, outer: null };
}

/** Makes the function that JavaScript gets for a function or a chain. Surplus arguments go, and missing ones are `null`. */
export function twinForJavaScript(
  callee: object,
  conversion: Conversion,
  site: Site,
  given?: string,
): JavaScriptFunction {
  const twin: Twin = { conversion, site, entry: createEntry() };
  // The first parameter is the budget. A function that takes any number of arguments declares none.
  const most = typeof callee === "function" && callee.length > 0 ? callee.length - 1 : Infinity;
  // Only a library function has `least`, and may take a range of counts.
  const least = (callee as { least?: number }).least ?? (most === Infinity ? 0 : most);
  const made = (least === most && fixedTwin(callee as Procedure, most, twin)) || anyTwin(callee, least, most, twin);
  const name = given ?? (typeof callee === "function" ? callee.name.replace(/\$.*/, "") : "");
  return name === "" ? made : Object.defineProperty(made, "name", { value: name });
}

/** Each small count of parameters has its own code, so that the engine can inline the callee into its caller. */
function fixedTwin(callee: Procedure, count: number, twin: Twin): JavaScriptFunction | undefined {
  const { site } = twin;
  const { fromJavaScript: from } = twin.conversion;
  switch (count) {
    case 0: {
      const call: Call = (budget) => callee(budget);
      return () => enter(twin, call, 0, 0, 0, 0);
    }
    case 1: {
      const call: Call = (budget, a) => callee(budget, a);
      return (a) => enter(twin, call, from(a, site), 0, 0, 0);
    }
    case 2: {
      const call: Call = (budget, a, b) => callee(budget, a, b);
      return (a, b) => enter(twin, call, from(a, site), from(b, site), 0, 0);
    }
    case 3: {
      const call: Call = (budget, a, b, c) => callee(budget, a, b, c);
      return (a, b, c) => enter(twin, call, from(a, site), from(b, site), from(c, site), 0);
    }
    case 4: {
      const call: Call = (budget, a, b, c, d) => callee(budget, a, b, c, d);
      return (a, b, c, d) => enter(twin, call, from(a, site), from(b, site), from(c, site), from(d, site));
    }
  }
  return undefined;
}

function anyTwin(callee: object, least: number, most: number, twin: Twin): JavaScriptFunction {
  return Object.defineProperty(
    (...given: unknown[]): unknown => {
      const length = Math.min(Math.max(given.length, least), most);
      const args = Array.from({ length }, (_, index) => twin.conversion.fromJavaScript(given[index], twin.site));
      return enter(twin, (budget) => apply(budget, callee, args), 0, 0, 0, 0);
    },
    "length",
    { value: most === Infinity ? 0 : most },
  );
}

function enter(twin: Twin, call: Call, a: Value, b: Value, c: Value, d: Value): unknown {
  if (machine.escapeTo !== null || isSupervised) return runFully(twin, call, a, b, c, d);
  const result = runLightly(twin, call, a, b, c, d);
  return typeof result === "number" ? result : finishLightCall(twin, result);
}

function runFully(twin: Twin, call: Call, a: Value, b: Value, c: Value, d: Value): unknown {
  const start = (): Result => {
    machine.site = twin.site;
    return call(machine.budget, a, b, c, d);
  };
  const run = machine.escapeTo === null ? runHostCall : runBesideJump;
  return run(createEntry(), start, (result) => convertResult(twin, result));
}

function convertResult({ conversion, site }: Twin, result: Result): unknown {
  if (result !== undefined) return conversion.toJavaScript(result, site);
  return machine.count === 0 ? undefined : valuesOf(result).map((value) => conversion.toJavaScript(value, site));
}

/** The registers of a light call that has begun to unwind, until `finishLightCall` takes them. */
const unwinding = { entry: null as HostCall | null, handler: null as Handler | null, site: 0 };

/**
 * Runs a light host call. The saved frames of the call around it stay in the registers: nothing reads them before an
 * unwinding has ended, but a trace, which then rightly lists them after the native frames.
 */
function runLightly(twin: Twin, call: Call, a: Value, b: Value, c: Value, d: Value): Result {
  const m = machine;
  const { handler, entry: around, spareBudget, site } = m;
  const entry = twin.entry.active ? createEntry() : twin.entry;
  entry.active = true;
  entry.outer = around === null ? null : around.outer;
  m.entry = entry;
  m.handler = m.thrown = null;
  m.site = twin.site;
  m.spareBudget = 0;
  let result: Result | null = null;
  try {
    return (result = call(spareBudget, a, b, c, d));
  } finally {
    // The native stack may have overflowed, so the registers are restored before any call.
    const { handler: innerHandler, site: innerSite } = m;
    entry.active = false;
    entry.outer = null;
    m.handler = handler;
    m.entry = around;
    m.spareBudget = spareBudget;
    m.site = site;
    if (result === null) forgetSavedFrames();
    else if (result === undefined && m.signal !== VALUES) noteUnwinding(twin, entry, innerHandler, innerSite);
    if (unwinding.entry === null) leaveForJavaScript(around === null);
  }
}

function noteUnwinding(twin: Twin, entry: HostCall, handler: Handler | null, site: Site): void {
  Object.assign(unwinding, { entry, handler, site });
  // Chains may now end in this host call, so it serves no other.
  twin.entry = createEntry();
}

/** Converts the result of a light call, or has a full host call go on with its unwinding. */
function finishLightCall(twin: Twin, result: Result): unknown {
  const { entry, handler, site } = unwinding;
  if (entry === null) return convertResult(twin, result);
  unwinding.entry = unwinding.handler = null;
  const goOn = (): Result => {
    machine.handler = handler;
    machine.site = site;
    return undefined;
  };
  return runHostCall(entry, goOn, (last) => convertResult(twin, last));
}
