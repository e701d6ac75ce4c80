/**
 * Converts values between the languages. A function that crosses gets one wrapper, its twin, so it keeps its identity
 * on every crossing. Twins convert their arguments and results, which is why they share this file.
 */
import { apply } from "../control/calls.ts";
import type { Start } from "../control/trampoline.ts";
import { machine } from "../machine/machine.ts";
import { type Result, valuesOf } from "../machine/results.ts";
import { Chain } from "../representation/chain.ts";
import { Char } from "../representation/characters.ts";
import { fromBigInt } from "../representation/numbers.ts";
import { asString, Cell, fromArray, fromString, isSequence, toArray } from "../representation/sequences.ts";
import { isSet, setElements, setOf } from "../representation/sets.ts";
import { shared } from "../representation/shared.ts";
import { Foreign, type Procedure, Real, type Site, type Value } from "../representation/value.ts";
import { beginCallOut, endCallOut } from "./call-out.ts";
import { addEffort, Collection, convertDeeply } from "./deep-conversion.ts";
import { runBesideJump, runHostCall } from "./host-call.ts";

export const NULL = /* @__PURE__ */ shared("null", /* @__PURE__ */ new Foreign(null));

/** For each opaque object that has crossed, what it is on our side: its wrapper, or itself if it is ours. */
const opaque = /* @__PURE__ */ shared("opaque", {
  objects: /* @__PURE__ */ new WeakMap<object, Value>(),
  symbols: /* @__PURE__ */ new Map<symbol, Value>(),
});

/**
 * How many elements JavaScript gets as separate copies. Past that, shared structure stays shared, since it may stand
 * for more elements than memory holds.
 */
const MOST_COPIED = 100_000;

/** Converts one value for JavaScript, leaving the elements of a collection to `convertDeeply`. */
function outward(value: Value, site: Site): unknown {
  if (typeof value === "function" || value instanceof Chain) return functionForJavaScript(value, site);
  if (typeof value !== "object") return value;
  if (value instanceof Foreign) return value.target;
  if (value instanceof Real) return value.real;
  if (value instanceof Char) return value.text;
  if (isSequence(value)) {
    const text = asString(value);
    if (text !== undefined && value instanceof Cell) addEffort(text.length);
    return text ?? new Collection<Value, unknown>(value, toArray(value), (all) => all);
  }
  if (isSet(value)) return new Collection<Value, unknown>(value, setElements(value), (all) => new Set(all));
  opaque.objects.set(value, value);
  return value;
}

/** Converts one value from JavaScript, leaving the elements of a collection to `convertDeeply`. */
function inward(value: unknown): Value | Collection<unknown, Value> {
  switch (typeof value) {
    case "number":
      return value + 0; // -0 becomes 0.
    case "bigint":
      return fromBigInt(value);
    case "boolean":
      return value;
    case "string":
      return fromString(value);
    case "function":
      return functionFromJavaScript(value as JavaScriptFunction);
    case "symbol":
      return wrap(opaque.symbols, value);
  }
  if (value === null || value === undefined) return NULL;
  if (Array.isArray(value)) return new Collection<unknown, Value>(value, value, fromArray);
  const known = opaque.objects.get(value);
  if (known !== undefined) return known;
  return isJavaScriptSet(value)
    ? new Collection<unknown, Value>(value, [...value], setOf)
    : wrap(opaque.objects, value);
}

/** Recognises a `Set`, also one from another realm (a frame, a `vm` context), which `instanceof` alone would miss. */
function isJavaScriptSet(value: object): value is Set<unknown> {
  return (
    value instanceof Set || (!(value instanceof Object) && Object.prototype.toString.call(value) === "[object Set]")
  );
}

function wrap<Key>(known: { get(key: Key): Value | undefined; set(key: Key, value: Value): void }, key: Key): Value {
  const wrapper = known.get(key) ?? new Foreign(key);
  known.set(key, wrapper);
  return wrapper;
}

export function toJavaScript(value: Value, site: Site): unknown {
  const result = outward(value, site);
  return result instanceof Collection ? convertDeeply<Value, unknown>(result, outward, MOST_COPIED, site) : result;
}

export function fromJavaScript(value: unknown, site: Site): Value {
  const result = inward(value);
  return result instanceof Collection ? convertDeeply<unknown, Value>(result, inward, 0, site) : result;
}

type JavaScriptFunction = (...args: unknown[]) => unknown;

const twins = /* @__PURE__ */ shared("twins", {
  inJavaScript: /* @__PURE__ */ new WeakMap<object, JavaScriptFunction>(),
  inProstets: /* @__PURE__ */ new WeakMap<object, Value>(),
});

/** A function with fewer parameters than this is called without checking that its arguments fit the budget. */
const MOST_DIRECT = 16;

function pair(ours: object, theirs: JavaScriptFunction): void {
  twins.inJavaScript.set(ours, theirs);
  twins.inProstets.set(theirs, ours);
}

/** Gives the twin of a function or a chain. A wrong count of arguments from JavaScript is placed at `site`. */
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
    (machine.escapeTo === null ? runHostCall : runBesideJump)({ active: false, outer: null }, starter(given), finish);
  Object.defineProperties(twin, {
    name: { value: name ?? (typeof callee === "function" ? callee.name.replace(/\$.*/, "") : "") },
    length: { value: most === Infinity ? 0 : most },
  });
  pair(callee, twin);
  return twin;
}

/** Gives the twin by which compiled code calls a JavaScript function. */
function functionFromJavaScript(target: JavaScriptFunction): Value {
  const known = twins.inProstets.get(target);
  if (known !== undefined) return known;
  // This is `callJavaScript` written out: a frame less for each level of nested calls.
  const twin: Procedure = (budget, ...args) => {
    const { site } = machine;
    convertEach(args, toJavaScript, site);
    const spareBudget = beginCallOut(budget);
    let result: Value | undefined;
    try {
      return (result = fromJavaScript(target(...args), site));
    } finally {
      endCallOut(spareBudget, site, result);
    }
  };
  pair(twin, target);
  return twin;
}

/** Converts arguments in place, since a call should make as little garbage as it can. */
function convertEach<From>(args: From[], convert: (value: From, site: Site) => unknown, site: Site): void {
  for (let index = 0; index < args.length; index++) args[index] = convert(args[index], site) as From;
}
