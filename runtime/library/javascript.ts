/** The library's functions for using JavaScript's objects, classes and globals. */
import { wrongArguments } from "../errors/counts.ts";
import { fail } from "../errors/errors.ts";
import { toJavaScript } from "../javascript/convert.ts";
import { callJavaScript, keyFor, objectFor, type Properties } from "../javascript/objects.ts";
import { machine } from "../machine/machine.ts";
import { brief } from "../representation/display.ts";
import type { Site, Value } from "../representation/value.ts";

export { NULL } from "../javascript/convert.ts";

/**
 * The parameters of a function that takes any number of arguments. Written as one rest parameter, they make its
 * `length` 0, so that JavaScript's arguments are never dropped as surplus.
 */
type Variadic = [budget: number, ...args: Value[]];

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

/** Tells whether `new` accepts the value. A proxy lets the engine answer without running any of the class. */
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
