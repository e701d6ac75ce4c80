/**
 * The twins by which JavaScript calls compiled functions. Most calls never unwind, so a twin makes a light host call:
 * it allocates nothing and starts no trampoline, and hands over to `host-call.ts` only if the function does unwind.
 */
import { apply } from "../control/calls.ts";
import { currentChain, machine, switchTo, VALUES } from "../machine/machine.ts";
import { type Result, valuesOf } from "../machine/results.ts";
import type { Chain, HostCall } from "../representation/chain.ts";
import type { Procedure, Site, Value } from "../representation/value.ts";
import type { Conversion, JavaScriptFunction } from "./conversion.ts";
import { isSupervised, leaveForJavaScript, LEAST_BUDGET, runBesideJump, runHostCall } from "./host-call.ts";

/** Calls a twin's function with up to four converted arguments. */
type Call = (a: Value, b: Value, c: Value, d: Value) => Result;

/** A host call that serves one light call after another, with the place where it keeps the chain around it. */
interface LightCall extends HostCall {
  outer: { -readonly [Field in keyof Chain]: Chain[Field] };
}

/** What the calls of one twin share. */
interface Twin {
  readonly conversion: Conversion;
  readonly site: Site;
  /** No chain ends in this host call, since none of the calls that it has served unwound. */
  entry: LightCall;
}

function createEntry(): LightCall {
  return { active: false, outer: { frames: null, depth: 0, handler: null, entry: null } };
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
      const call: Call = () => callee(machine.budget);
      return () => enter(twin, call, 0, 0, 0, 0);
    }
    case 1: {
      const call: Call = (a) => callee(machine.budget, a);
      return (a) => enter(twin, call, from(a, site), 0, 0, 0);
    }
    case 2: {
      const call: Call = (a, b) => callee(machine.budget, a, b);
      return (a, b) => enter(twin, call, from(a, site), from(b, site), 0, 0);
    }
    case 3: {
      const call: Call = (a, b, c) => callee(machine.budget, a, b, c);
      return (a, b, c) => enter(twin, call, from(a, site), from(b, site), from(c, site), 0);
    }
    case 4: {
      const call: Call = (a, b, c, d) => callee(machine.budget, a, b, c, d);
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
      return enter(twin, () => apply(machine.budget, callee, args), 0, 0, 0, 0);
    },
    "length",
    { value: most === Infinity ? 0 : most },
  );
}

function enter(twin: Twin, call: Call, a: Value, b: Value, c: Value, d: Value): unknown {
  if (machine.escapeTo !== null || isSupervised) return runFully(twin, call, a, b, c, d);
  const result = runEntry(twin, call, a, b, c, d);
  return typeof result === "number" ? result : finishLightCall(twin, result);
}

function runFully(twin: Twin, call: Call, a: Value, b: Value, c: Value, d: Value): unknown {
  const start = (): Result => {
    machine.site = twin.site;
    return call(a, b, c, d);
  };
  const run = machine.escapeTo === null ? runHostCall : runBesideJump;
  return run({ active: false, outer: null }, start, (result) => convertResult(twin, result));
}

function convertResult({ conversion, site }: Twin, result: Result): unknown {
  if (result !== undefined) return conversion.toJavaScript(result, site);
  return machine.count === 0 ? undefined : valuesOf(result).map((value) => conversion.toJavaScript(value, site));
}

/** The registers of a light call that has begun to unwind, until `finishLightCall` takes them. */
const unwinding = { chain: null as Chain | null, site: 0 };

/**
 * Runs a light host call. It sets and restores the registers as its namesake in `host-call.ts` does, and has that name
 * since traces find host calls by it.
 */
function runEntry(twin: Twin, call: Call, a: Value, b: Value, c: Value, d: Value): Result {
  const { frames, depth, handler, entry: around, budget, spareBudget, site } = machine;
  const entry = twin.entry.active ? createEntry() : twin.entry;
  const { outer } = entry;
  outer.frames = frames;
  outer.handler = handler;
  outer.entry = around;
  entry.active = true;
  machine.entry = entry;
  machine.frames = machine.handler = machine.thrown = null;
  machine.depth = 0;
  machine.site = twin.site;
  const least = (machine.spareBudget = Math.min(LEAST_BUDGET, machine.fullBudget));
  machine.budget = Math.max(Math.min(spareBudget, machine.fullBudget), least);
  let result: Result | null = null;
  try {
    result = call(a, b, c, d);
    if (result === undefined && machine.signal !== VALUES) noteUnwinding(twin);
    return result;
  } finally {
    // The native stack may have overflowed halfway through an unwinding, so the registers are set with no call.
    if (result === null) {
      machine.first = machine.last = machine.open = null;
      machine.saved = machine.rowsEnd = 0;
    }
    entry.active = false;
    outer.frames = outer.handler = null;
    machine.frames = frames;
    machine.depth = depth;
    machine.handler = handler;
    machine.entry = around;
    machine.budget = budget;
    machine.spareBudget = spareBudget;
    machine.site = site;
    if (unwinding.chain === null) leaveForJavaScript(around === null);
  }
}

function noteUnwinding(twin: Twin): void {
  unwinding.chain = currentChain();
  unwinding.site = machine.site;
  // Chains may now end in this host call, so it serves no other.
  twin.entry = createEntry();
}

/** Converts the result of a light call, or has a full host call go on with its unwinding. */
function finishLightCall(twin: Twin, result: Result): unknown {
  const { chain, site } = unwinding;
  if (chain === null) return convertResult(twin, result);
  unwinding.chain = null;
  const goOn = (): Result => {
    switchTo(chain);
    machine.site = site;
    return undefined;
  };
  return runHostCall(chain.entry!, goOn, (last) => convertResult(twin, last));
}
