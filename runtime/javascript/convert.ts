/**
 * Converts values between the languages. Sequences and sets are copied. A table or an array gets a live view, and a
 * function a twin, so those keep their identity on every crossing.
 */
import { MutableArray } from "../representation/arrays.ts";
import { Chain } from "../representation/chain.ts";
import { Char } from "../representation/characters.ts";
import { incoming, isForeign, NULL, representative, wrap } from "../representation/foreign.ts";
import { fromBigInt } from "../representation/numbers.ts";
import {
  asString,
  cons,
  EMPTY,
  type Sequence,
  fromArray,
  fromString,
  isSequence,
  StringView,
  textOf,
  toArray,
} from "../representation/sequences.ts";
import { isSet, setElements, setOf } from "../representation/sets.ts";
import { shared } from "../representation/shared.ts";
import { isTable } from "../representation/tables.ts";
import { Foreign, Real, type Site, type Value } from "../representation/value.ts";
import { twinForJavaScript } from "./call-in.ts";
import { twinForProstets } from "./call-out.ts";
import type { Conversion, JavaScriptFunction } from "./conversion.ts";
import { Collection, convertDeeply } from "./deep-conversion.ts";
import { hasReleasedCopy } from "./released-copies.ts";
import { viewOf } from "./views/index.ts";

export { NULL };

/** Numbers are tested apart from the rest, so that the engine can inline this much into every crossing. */
export function toJavaScript(value: Value, site: Site): unknown {
  return typeof value === "number" ? value : otherToJavaScript(value, site);
}

export function fromJavaScript(value: unknown, site: Site): Value {
  // Adding zero turns -0 into 0.
  return typeof value === "number" ? value + 0 : otherFromJavaScript(value, site);
}

const conversion: Conversion = { toJavaScript, fromJavaScript };

/**
 * How many elements JavaScript gets as separate copies. Past that, shared structure stays shared, since it may stand
 * for more elements than memory holds.
 */
const MOST_COPIED = 100_000;

function otherToJavaScript(value: Value, site: Site): unknown {
  if (isForeign(value)) return value.target;
  if (value instanceof StringView) return textOf(value);
  const result = outward(value, site);
  return result instanceof Collection ? convertDeeply<Value, unknown>(result, outward, MOST_COPIED, site) : result;
}

function otherFromJavaScript(value: unknown, site: Site): Value {
  if (typeof value === "boolean") return value;
  const result = inward(value);
  return result.constructor === Collection
    ? convertDeeply(result as Collection<unknown, Value>, inward, 0, site)
    : result;
}

const asArray = (elements: unknown[]): unknown => elements;
const asSet = (elements: unknown[]): unknown => new Set(elements);

/** Converts one value for JavaScript, leaving the elements of a collection to `convertDeeply`. */
function outward(value: Value, site: Site): unknown {
  if (typeof value !== "object") return typeof value === "function" ? functionForJavaScript(value, site) : value;
  if (value instanceof Foreign) return value.target;
  if (value instanceof Real) return value.real;
  if (isSequence(value)) {
    const text = asString(value);
    if (text !== undefined) return text;
    const elements = toArray(value);
    return elements.every(isNumber) ? elements : new Collection<Value, unknown>(value, elements, asArray);
  }
  if (value instanceof Char) return value.text;
  if (isTable(value) || value instanceof MutableArray) return viewOf(value, conversion, site);
  if (isSet(value)) return new Collection<Value, unknown>(value, setElements(value), asSet);
  if (value instanceof Chain) return functionForJavaScript(value, site);
  incoming.objects.set(value, value);
  return value;
}

function isNumber(value: Value): boolean {
  return typeof value === "number";
}

/** Converts one value from JavaScript, leaving the elements of a collection to `convertDeeply`. */
function inward(value: unknown): Value | Collection<unknown, Value> {
  if (typeof value === "string") return fromString(value);
  if (typeof value === "object") return value === null ? NULL : (incoming.objects.get(value) ?? objectInward(value));
  if (typeof value === "boolean") return value;
  if (value === undefined) return NULL;
  if (typeof value === "number") return value + 0;
  if (typeof value === "function") return functionFromJavaScript(value as JavaScriptFunction);
  return typeof value === "bigint" ? fromBigInt(value) : representative(new Foreign(value));
}

/**
 * How many more objects get their representative wrappers at once. A released copy of the runtime compares wrappers by
 * identity, and may load after other modules have run their forms.
 */
let earlyObjects = 1000;

function objectInward(object: object): Value | Collection<unknown, Value> {
  if (Array.isArray(object))
    return sequenceOfNumbers(object) ?? new Collection<unknown, Value>(object, object, fromArray);
  const mayBeUnshared = earlyObjects === 0 && !hasReleasedCopy();
  // A promise is settled first, since an `instanceof` that fails is slow, and each `await` brings one.
  if (mayBeUnshared && object instanceof Promise) return new Foreign(object);
  if (isJavaScriptSet(object)) return new Collection<unknown, Value>(object, [...object], setOf);
  if (mayBeUnshared) return wrap(object);
  if (earlyObjects > 0) earlyObjects--;
  return representative(wrap(object));
}

/** The commonest array needs no list of converted elements. */
function sequenceOfNumbers(array: readonly unknown[]): Sequence | undefined {
  let sequence: Sequence = EMPTY;
  for (let index = array.length - 1; index >= 0; index--) {
    const element = array[index];
    if (typeof element !== "number") return undefined;
    sequence = cons(element + 0, sequence);
  }
  return sequence;
}

/** Recognises a `Set`, also one from another realm (a frame, a `vm` context), which `instanceof` alone would miss. */
export function isJavaScriptSet(value: object): value is Set<unknown> {
  return (
    value instanceof Set || (!(value instanceof Object) && Object.prototype.toString.call(value) === "[object Set]")
  );
}

export const twins = /* @__PURE__ */ shared("twins", {
  inJavaScript: /* @__PURE__ */ new WeakMap<object, JavaScriptFunction>(),
  inProstets: /* @__PURE__ */ new WeakMap<object, Value>(),
});

function pair(ours: object, theirs: JavaScriptFunction): void {
  twins.inJavaScript.set(ours, theirs);
  twins.inProstets.set(theirs, ours);
}

/** Gives the twin of a function or a chain. A value that cannot cross is an error at `site`. */
export function functionForJavaScript(callee: object, site: Site, name?: string): JavaScriptFunction {
  let twin = twins.inJavaScript.get(callee);
  if (twin === undefined) pair(callee, (twin = twinForJavaScript(callee, conversion, site, name)));
  return twin;
}

function functionFromJavaScript(target: JavaScriptFunction): Value {
  let twin = twins.inProstets.get(target);
  if (twin === undefined) pair((twin = twinForProstets(target, conversion)), target);
  return twin;
}
