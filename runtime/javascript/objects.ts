/**
 * Reads and writes the properties of JavaScript's objects, and calls their methods, for the library. The common cases
 * are small functions that make no closure, so that the engine can inline them into a hot loop.
 */
import { fail } from "../errors/errors.ts";
import { brief } from "../representation/display.ts";
import { incoming, isForeign } from "../representation/foreign.ts";
import { StringView, textOf } from "../representation/sequences.ts";
import { Foreign, type Procedure, type Site, type Value } from "../representation/value.ts";
import { beginCallOut, convertEach, endCallOut } from "./call-out.ts";
import type { Conversion, JavaScriptFunction } from "./conversion.ts";
import { fromJavaScript, toJavaScript } from "./convert.ts";
import { plainCopy } from "./plain-copy.ts";
import { defineData } from "./views/inspection.ts";

export type Properties = Record<PropertyKey, unknown>;

export function objectFor(operation: string, value: Value, site: Site): Properties {
  const object = isForeign(value) ? value.target : toJavaScript(value, site);
  return (object ?? fail(site, `\`${operation}\` needs an object, but got null`)) as Properties;
}

export function keyFor(operation: string, value: Value, site: Site): PropertyKey {
  return value instanceof StringView ? textOf(value) : otherKeyFor(operation, value, site);
}

function otherKeyFor(operation: string, value: Value, site: Site): PropertyKey {
  const key = toJavaScript(value, site);
  if (typeof key === "string" || typeof key === "number" || typeof key === "symbol") return key;
  fail(site, `\`${operation}\` needs a string or a number for the name of a property, but got ${brief(value)}`);
}

/** Converts what an inner step of a path gives: all but our own values stay JavaScript's, for the next step to use. */
export function keepInPath(raw: unknown, site: Site): Value {
  if (typeof raw === "object" && raw !== null) return incoming.objects.get(raw) ?? new Foreign(raw);
  return typeof raw === "string" ? new Foreign(raw) : fromJavaScript(raw, site);
}

export function getProperty(value: Value, name: Value, site: Site): Value {
  return readProperty(value, name, site, fromJavaScript);
}

export function getPropertyInPath(value: Value, name: Value, site: Site): Value {
  return readProperty(value, name, site, keepInPath);
}

function readProperty(value: Value, name: Value, site: Site, convert: Conversion["fromJavaScript"]): Value {
  const object = objectFor("get", value, site);
  const key = keyFor("get", name, site);
  const spareBudget = beginCallOut(0);
  let result: Value | undefined;
  try {
    const property = object[key];
    if (property === undefined && !(key in Object(object))) failForProperty(name, site);
    return (result = convert(property, site));
  } finally {
    endCallOut(spareBudget, site, result);
  }
}

export function failForProperty(name: Value, site: Site): never {
  fail(site, `\`get\` found no property ${brief(name)}; \`get(x, key, default)\` allows for that`);
}

export function failForMethod(value: Value, name: Value, site: Site): never {
  fail(site, `\`invoke\` found no method ${brief(name)} in ${brief(value)}`);
}

export function hasProperty(value: Value, name: Value, site: Site): boolean {
  const object = objectFor("has", value, site);
  const key = keyFor("has", name, site);
  return callJavaScript(0, site, () => key in Object(object)) as boolean;
}

export function propertyOr(value: Value, name: Value, fallback: Value, site: Site): Value {
  return hasProperty(value, name, site) ? getProperty(value, name, site) : fallback;
}

export function setProperty(value: Value, name: Value, property: Value, site: Site): void {
  const object = objectFor("put", value, site);
  const key = keyFor("put", name, site);
  const converted = toJavaScript(property, site);
  const spareBudget = beginCallOut(0);
  let result: Value | undefined;
  try {
    // Assigning this key would replace the prototype: a key that comes from data must stay data.
    if (key !== "__proto__") object[key] = converted;
    else defineData(object, key, converted);
    result = true;
  } finally {
    endCallOut(spareBudget, site, result);
  }
}

/** Runs `call`, which may run any JavaScript, and converts its result. */
export function callJavaScript(budget: number, site: Site, call: () => unknown): Value {
  const spareBudget = beginCallOut(budget);
  let result: Value | undefined;
  try {
    return (result = fromJavaScript(call(), site));
  } finally {
    endCallOut(spareBudget, site, result);
  }
}

/** Gives a procedure that invokes a method. With `isInPath`, its result is for an inner step of a path. */
export function methodOfObject(value: Value, name: Value, site: Site, isInPath = false): Procedure {
  return (budget, ...args) => invokeMethod(budget, value, name, args, site, isInPath);
}

export function invokeMethod(
  budget: number,
  value: Value,
  name: Value,
  args: Value[],
  site: Site,
  isInPath: boolean,
): Value {
  const object = objectFor("invoke", value, site);
  const key = keyFor("invoke", name, site);
  const converted = convertEach(args, object === (console as unknown) ? forConsole : toJavaScript, site);
  const spareBudget = beginCallOut(budget);
  let result: Value | undefined;
  try {
    const method = object[key] as JavaScriptFunction;
    if (typeof method !== "function") failForMethod(value, name, site);
    const raw = applyTo(object, method, converted);
    return (result = isInPath ? keepInPath(raw, site) : fromJavaScript(raw, site));
  } finally {
    endCallOut(spareBudget, site, result);
  }
}

/** As `Reflect.apply`, which takes several times as long as a call with its few arguments written out. */
function applyTo(object: unknown, method: JavaScriptFunction, args: readonly unknown[]): unknown {
  if (args.length > 2) return Reflect.apply(method, object, args);
  return args.length === 2
    ? method.call(object, args[0], args[1])
    : args.length === 1
      ? method.call(object, args[0])
      : method.call(object);
}

/** A browser's console, and parts of Node's, show a proxy's target and not its contents, so they are given copies. */
function forConsole(value: Value, site: Site): unknown {
  return isForeign(value) ? value.target : plainCopy(toJavaScript(value, site));
}

export function removeProperty(value: Value, name: Value, site: Site): void {
  const object = objectFor("remove", value, site);
  const key = keyFor("remove", name, site);
  callJavaScript(0, site, () => delete object[key]);
}

export function keysOfObject(value: Value, site: Site): Value {
  const object = objectFor("keys", value, site);
  return callJavaScript(0, site, () => Object.keys(object));
}

export function elementsOfIterable(value: Value, site: Site): Value {
  const object = objectFor("elements", value, site);
  return callJavaScript(0, site, () => {
    if (typeof object[Symbol.iterator] !== "function") fail(site, `\`elements\` cannot iterate over ${brief(value)}`);
    return [...(object as unknown as Iterable<unknown>)];
  });
}
