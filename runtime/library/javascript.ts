/** The library's functions for using JavaScript's objects, classes and globals. */
import { wrongArguments } from "../errors/counts.ts";
import { fail } from "../errors/errors.ts";
import { wrongKind } from "../errors/faults.ts";
import { beginCallOut, convertEach, endCallOut } from "../javascript/call-out.ts";
import { fromJavaScript, toJavaScript } from "../javascript/convert.ts";
import { handleOf } from "../javascript/handles.ts";
import { callJavaScript, invokeMethod, keyFor, type Properties } from "../javascript/objects.ts";
import { plainCopy } from "../javascript/plain-copy.ts";
import { machine } from "../machine/machine.ts";
import { brief } from "../representation/display.ts";
import { isInteger } from "../representation/numbers.ts";
import { Foreign, type Site, type Value } from "../representation/value.ts";

export { NULL, UNDEFINED } from "../representation/foreign.ts";

/**
 * The parameters of a function that takes any number of arguments. Written as one rest parameter, they make its
 * `length` 0, so that JavaScript's arguments are never dropped as surplus.
 */
type Variadic = [budget: number, ...args: Value[]];

export function invoke(...given: Variadic): Value {
  return invokeWith(...given);
}

function invokeWith(budget: number, object?: Value, name?: Value, ...args: Value[]): Value {
  if (object === undefined || name === undefined) wrongArguments("invoke", object === undefined ? 0 : 1, 2, Infinity);
  return invokeMethod(budget, object, name, args, machine.site, false);
}

type Constructor = new (...args: unknown[]) => unknown;

/** The class that `new` last accepted, which a loop is likely to use again. */
const latest = { given: undefined as Value | undefined, constructor: Object as Constructor };

export function construct(...given: Variadic): Value {
  const { site } = machine;
  const count = given.length - 2;
  if (count < 0) wrongArguments("new", 0, 1, Infinity);
  const Class = given[1] === latest.given ? latest.constructor : constructorFor(given[1], site);
  const a = count > 0 ? toJavaScript(given[2], site) : undefined;
  const b = count > 1 ? toJavaScript(given[3], site) : undefined;
  const more = count > 2 ? convertEach(given.slice(4) as Value[], toJavaScript, site) : undefined;
  const spareBudget = beginCallOut(given[0]);
  let result: Value | undefined;
  try {
    const made = more
      ? new Class(a, b, ...more)
      : count === 2
        ? new Class(a, b)
        : count === 1
          ? new Class(a)
          : new Class();
    return (result = fromJavaScript(made, site));
  } finally {
    endCallOut(spareBudget, site, result);
  }
}

function constructorFor(given: Value, site: Site): Constructor {
  const constructor = toJavaScript(given, site);
  if (!isConstructor(constructor)) fail(site, `\`new\` needs a class, but got ${brief(given)}`);
  latest.given = given;
  return (latest.constructor = constructor);
}

/** Tells whether `new` accepts the value. A proxy lets the engine answer without running any of the class. */
function isConstructor(value: unknown): value is Constructor {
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

/** `plain(v)`. The copy stays JavaScript's own, also if it is an `Array`. */
export function plain(v: Value, site: Site): Value {
  const converted = toJavaScript(v, site);
  if (typeof converted !== "object" || converted === null) return v;
  let copy: unknown;
  callJavaScript(0, site, () => void (copy = plainCopy(converted)));
  return copy === converted ? v : new Foreign(copy);
}

export function opaque(v: Value): Value {
  return handleOf(v);
}

export function bigint(n: Value, site: Site): Value {
  if (!isInteger(n)) return wrongKind("bigint", "an integer", n, site);
  return typeof n === "bigint" ? n : new Foreign(BigInt(n));
}
