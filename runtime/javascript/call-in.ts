/**
 * The twins by which JavaScript calls compiled functions. Most calls never unwind, so a twin calls its function
 * directly: it allocates nothing and starts no trampoline, and makes a host call only if the function does unwind.
 */
import { apply } from "../control/calls.ts";
import { forgetSavedFrames } from "../control/unwinding.ts";
import { machine, VALUES } from "../machine/machine.ts";
import { type Result, valuesOf } from "../machine/results.ts";
import type { HostCall } from "../representation/chain.ts";
import type { Procedure, Site, Value } from "../representation/value.ts";
import type { Conversion, JavaScriptFunction } from "./conversion.ts";
import { isSupervised, LEAST_BUDGET, leaveForJavaScript, runBesideJump, runHostCall } from "./host-call.ts";

/** What the calls of one twin share. */
interface Twin {
  readonly conversion: Conversion;
  readonly site: Site;
}

/** Makes the function that JavaScript gets for a function or a chain. Surplus arguments go, and missing ones are `null`. */
export function twinForJavaScript(
  callee: object,
  conversion: Conversion,
  site: Site,
  given?: string,
): JavaScriptFunction {
  const twin: Twin = { conversion, site };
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
    case 0:
      return () => callDirectly(twin, callee);
    case 1:
      return (a) => callDirectly(twin, callee, from(a, site));
    case 2:
      return (a, b) => callDirectly(twin, callee, from(a, site), from(b, site));
    case 3:
      return (a, b, c) => callDirectly(twin, callee, from(a, site), from(b, site), from(c, site));
  }
  return undefined;
}

function anyTwin(callee: object, least: number, most: number, twin: Twin): JavaScriptFunction {
  return Object.defineProperty(
    (...given: unknown[]): unknown => {
      const length = Math.min(Math.max(given.length, least), most);
      const args = Array.from({ length }, (_, index) => twin.conversion.fromJavaScript(given[index], twin.site));
      return callDirectly(twin, (budget) => apply(budget, callee, args));
    },
    "length",
    { value: most === Infinity ? 0 : most },
  );
}

/**
 * Calls a function straight from JavaScript, with no host call of its own. The chain around it stays in the registers:
 * nothing reads that before an unwinding has ended, but a trace, which rightly lists it after the native frames.
 */
function callDirectly(twin: Twin, callee: Procedure, a?: Value, b?: Value, c?: Value): unknown {
  const m = machine;
  if (m.handler !== null || m.escapeTo !== null || isSupervised) return callApart(twin, callee, a, b, c);
  const { spareBudget, site } = m;
  const budget = spareBudget < LEAST_BUDGET ? Math.min(LEAST_BUDGET, m.fullBudget) : spareBudget;
  m.thrown = null;
  m.site = twin.site;
  m.spareBudget = 0;
  let result: Result | null = null;
  try {
    // No value is `undefined`, so that marks the end of the arguments.
    if (b === undefined) result = a === undefined ? callee(budget) : callee(budget, a);
    else result = c === undefined ? callee(budget, a!, b) : callee(budget, a!, b, c);
  } finally {
    m.spareBudget = spareBudget;
    if (result === null) cleanUpAfterThrow(site);
  }
  if (result === undefined) return finishRarely(twin, site);
  m.site = site;
  leaveForJavaScript(m.entry === null);
  return twin.conversion.toJavaScript(result, twin.site);
}

/** Makes a call that must be kept apart from what is around it: a `try`, a jump on its way, or a supervisor. */
function callApart(twin: Twin, callee: Procedure, a?: Value, b?: Value, c?: Value): unknown {
  const { handler } = machine;
  if (machine.escapeTo === null && !isSupervised) {
    machine.handler = null;
    try {
      return callDirectly(twin, callee, a, b, c);
    } finally {
      machine.handler = handler;
    }
  }
  const start = (): Result => {
    machine.site = twin.site;
    return callee(machine.budget, ...[a, b, c].filter((each) => each !== undefined));
  };
  const run = machine.escapeTo === null ? runHostCall : runBesideJump;
  return run({ active: false, outer: null }, start, (result) => convertResult(twin, result));
}

function cleanUpAfterThrow(site: Site): void {
  machine.site = site;
  machine.handler = null;
  // The native stack may have overflowed halfway through an unwinding.
  forgetSavedFrames();
  leaveForJavaScript(machine.entry === null);
}

/** Ends a direct call that gave no values or several, or has a host call go on with its unwinding. */
function finishRarely(twin: Twin, outerSite: Site): unknown {
  const { handler, site } = machine;
  machine.site = outerSite;
  if (machine.signal === VALUES) {
    const converted = convertResult(twin, undefined);
    leaveForJavaScript(machine.entry === null);
    return converted;
  }
  const entry: HostCall = { active: false, outer: null };
  // The chains that the call has made so far took the host call around it for theirs. The unwinding has listed them.
  for (let { open } = machine; open !== null; open = open.next) (open.chain as { entry: HostCall }).entry = entry;
  machine.handler = null;
  const goOn = (): Result => {
    machine.handler = handler;
    machine.site = site;
    return undefined;
  };
  return runHostCall(entry, goOn, (result) => convertResult(twin, result));
}

function convertResult({ conversion, site }: Twin, result: Result): unknown {
  if (result !== undefined) return conversion.toJavaScript(result, site);
  return machine.count === 0 ? undefined : valuesOf(result).map((value) => conversion.toJavaScript(value, site));
}
