/** Reads and writes the properties of JavaScript's objects, for the library. */
import { fail } from "../errors/errors.ts";
import { machine } from "../machine/machine.ts";
import { brief } from "../representation/display.ts";
import { Foreign, type Procedure, type Site, type Value } from "../representation/value.ts";
import { beginCallOut, endCallOut } from "./call-out.ts";
import { fromJavaScript, toJavaScript } from "./convert.ts";

export type Properties = Record<PropertyKey, unknown>;

export function objectFor(operation: string, value: Value, site: Site): Properties {
  const object = toJavaScript(value, site);
  if (object === null) fail(site, `\`${operation}\` needs an object, but got null`);
  return object as Properties;
}

export function keyFor(operation: string, value: Value, site: Site): PropertyKey {
  const key = toJavaScript(value, site);
  if (typeof key === "string" || typeof key === "number" || typeof key === "symbol") return key;
  fail(site, `\`${operation}\` needs a string or a number for the name of a property, but got ${brief(value)}`);
}

export function getProperty(value: Value, name: Value, site: Site): Value {
  const object = objectFor("get", value, site);
  const key = keyFor("get", name, site);
  return callJavaScript(0, site, () => {
    const property = object[key];
    if (property === undefined && !(key in Object(object))) fail(site, `\`get\` found no property ${brief(name)}`);
    return property;
  });
}

export function hasProperty(value: Value, name: Value, site: Site): boolean {
  const object = objectFor("has", value, site);
  const key = keyFor("has", name, site);
  return callJavaScript(0, site, () => key in Object(object)) as boolean;
}

export function setProperty(value: Value, name: Value, property: Value, site: Site): void {
  const object = objectFor("put", value, site);
  const key = keyFor("put", name, site);
  const converted = toJavaScript(property, site);
  callJavaScript(0, site, () => {
    // Assigning this key would replace the prototype: a key that comes from data must stay data.
    if (key !== "__proto__") object[key] = converted;
    else Object.defineProperty(object, key, { value: converted, writable: true, enumerable: true, configurable: true });
  });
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

function callInPath(budget: number, site: Site, call: () => unknown): Value {
  let raw: unknown;
  callJavaScript(budget, site, () => void (raw = call()));
  return Array.isArray(raw) || raw instanceof Set ? new Foreign(raw) : fromJavaScript(raw, site);
}

/** Reads a property for an inner step of a path: a collection stays JavaScript's own, for the next step to use. */
export function getPropertyInPath(value: Value, name: Value, site: Site): Value {
  const object = objectFor("get", value, site);
  const key = keyFor("get", name, site);
  return callInPath(0, site, () => {
    if (!(key in Object(object))) fail(site, `\`get\` found no property ${brief(name)}`);
    return object[key];
  });
}

export function propertyOr(value: Value, name: Value, fallback: Value, site: Site): Value {
  return hasProperty(value, name, site) ? getProperty(value, name, site) : fallback;
}

/** Gives a procedure that invokes a method. With `isInPath`, its result is for an inner step of a path. */
export function methodOfObject(value: Value, name: Value, site: Site, isInPath = false): Procedure {
  const object = objectFor("invoke", value, site);
  const method = object[keyFor("invoke", name, site)];
  if (typeof method !== "function") fail(site, `\`invoke\` found no method ${brief(name)} in ${brief(value)}`);
  return (budget, ...args) => {
    const converted = args.map((argument) => toJavaScript(argument, machine.site));
    return (isInPath ? callInPath : callJavaScript)(budget, site, () => Reflect.apply(method, object, converted));
  };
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
