/** The library's functions for JavaScript's objects. */
import { wrongArguments } from "../control/calls.ts";
import { fail } from "../control/errors.ts";
import { machine } from "../control/machine.ts";
import { brief } from "../values/display.ts";
import type { Site, Value } from "../values/value.ts";
import { toJavaScript } from "./convert.ts";
import { callJavaScript } from "./functions.ts";

type Properties = Record<PropertyKey, unknown>;

/** As one rest parameter it makes a function's `length` 0, which tells that no argument is surplus. */
type Variadic = [budget: number, ...args: Value[]];

function objectFor(operation: string, value: Value, site: Site): Properties {
  const object = toJavaScript(value, site);
  if (object === null) fail(site, `\`${operation}\` needs an object, but got null`);
  return object as Properties;
}

function keyFor(operation: string, value: Value, site: Site): PropertyKey {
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

export function invoke(...[budget, ...args]: Variadic): Value {
  const { site } = machine;
  if (args.length < 2) wrongArguments("invoke", args.length, 2, Infinity);
  const object = objectFor("invoke", args[0], site);
  const key = keyFor("invoke", args[1], site);
  const converted = args.slice(2).map((argument) => toJavaScript(argument, site));
  return callJavaScript(budget, site, () => {
    const method = object[key];
    if (typeof method !== "function") fail(site, `\`invoke\` found no method ${brief(args[1])} in ${brief(args[0])}`);
    return Reflect.apply(method, object, converted);
  });
}

export function construct(...[budget, ...args]: Variadic): Value {
  const { site } = machine;
  if (args.length < 1) wrongArguments("new", args.length, 1, Infinity);
  const [constructor, ...converted] = args.map((argument) => toJavaScript(argument, site));
  if (!isConstructor(constructor)) fail(site, `\`new\` needs a class, but got ${brief(args[0])}`);
  return callJavaScript(budget, site, () => Reflect.construct(constructor, converted));
}

/** Asks the engine, without running any of the class. */
function isConstructor(value: unknown): value is new (...args: unknown[]) => unknown {
  try {
    return (
      typeof value === "function" && Boolean(new (new Proxy(value, { construct: () => value }) as new () => unknown)())
    );
  } catch {
    return false;
  }
}

export function globalValue(name: Value, site: Site): Value {
  const key = keyFor("global", name, site);
  if (!(key in globalThis)) fail(site, `\`global\` found nothing named ${brief(name)}`);
  return callJavaScript(0, site, () => (globalThis as Properties)[key]);
}
