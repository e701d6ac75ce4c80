/** Converting values between the languages. Conversion is deep, and never recurses on the native stack. */
import { fail } from "../control/errors.ts";
import { Chain } from "../control/machine.ts";
import { shared } from "../shared.ts";
import { Char } from "../values/characters.ts";
import { asString, Cell, fromArray, fromString, isSequence, toArray } from "../values/sequences.ts";
import { fromBigInt } from "../values/numbers.ts";
import { isSet, setElements, setOf } from "../values/sets.ts";
import { Foreign, Real, type Site, type Value } from "../values/value.ts";
import { functionForJavaScript, functionFromJavaScript, type JavaScriptFunction } from "./functions.ts";

export const NULL = /* @__PURE__ */ shared("null", /* @__PURE__ */ new Foreign(null));

/** For each opaque object that has crossed, what it is on our side: its wrapper, or itself if it is ours. */
const opaque = /* @__PURE__ */ shared("opaque", {
  objects: /* @__PURE__ */ new WeakMap<object, Value>(),
  symbols: /* @__PURE__ */ new Map<symbol, Value>(),
});

/** A collection that is still to be converted: its elements, and how to make the result from theirs. */
class Collection<From, To> {
  readonly converted: To[] = [];
  constructor(
    readonly original: From,
    readonly elements: readonly From[],
    readonly make: (converted: To[]) => To,
  ) {}
}

/** How many elements have been converted so far, for a caller that rations its work. */
export let effort = 0;

/** Shared structure may stand for more elements than memory holds, so past this many JavaScript gets it shared too. */
const MOST_COPIED = 100_000;

/** Once `copied` elements are done, a collection that is met twice is converted once. */
function convertDeeply<From, To>(
  root: Collection<From, To>,
  convert: (value: From, site: Site) => To | Collection<From, To>,
  copied: number,
  site: Site,
): To {
  const sharesFrom = effort + copied;
  const open = [root];
  const done = new Map<From, To | undefined>([[root.original, undefined]]);
  for (;;) {
    const { original, elements, converted, make } = open[open.length - 1];
    if (converted.length >= elements.length) {
      const result = make(converted);
      open.pop();
      if (open.length === 0) return result;
      if (effort >= sharesFrom) done.set(original, result);
      open[open.length - 1].converted.push(result);
      continue;
    }
    const element = elements[converted.length];
    effort++;
    if (typeof element === "object" && done.has(element)) {
      converted.push(done.get(element) ?? fail(site, "an array or a set from JavaScript contains itself"));
      continue;
    }
    const result = convert(element, site);
    if (result instanceof Collection) {
      if (effort >= sharesFrom) done.set(element, undefined);
      open.push(result);
    } else converted.push(result);
  }
}

function outward(value: Value, site: Site): unknown {
  if (typeof value === "function" || value instanceof Chain) return functionForJavaScript(value, site);
  if (typeof value !== "object") return value;
  if (value instanceof Foreign) return value.target;
  if (value instanceof Real) return value.real;
  if (value instanceof Char) return value.text;
  if (isSequence(value)) {
    const text = asString(value);
    if (text !== undefined && value instanceof Cell) effort += text.length;
    return text ?? new Collection<Value, unknown>(value, toArray(value), (all) => all);
  }
  if (isSet(value)) return new Collection<Value, unknown>(value, setElements(value), (all) => new Set(all));
  opaque.objects.set(value, value);
  return value;
}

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

/** `instanceof` alone would miss a set from another realm, such as a frame or a `vm` context. */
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
