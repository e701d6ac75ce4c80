/**
 * Properties whose names a program spells out, as in `point.x`. A module that uses JavaScript brings a reader or a writer
 * for each name, so that the engine learns that property's place as it would in JavaScript. These functions are kept
 * small enough to be inlined at many sites: all that is rare is in others.
 */
import { noteThrown } from "../errors/errors.ts";
import { machine } from "../machine/machine.ts";
import { fieldNamed } from "../representation/fields.ts";
import type { Foreign, Procedure, Site, Value } from "../representation/value.ts";
import { beginCallOut, convertEach, endCallOut } from "./call-out.ts";
import type { Conversion, JavaScriptFunction } from "./conversion.ts";
import { fromJavaScript, toJavaScript } from "./convert.ts";
import { leaveForJavaScript } from "./host-call.ts";
import { failForMethod, failForProperty, isPageConsole, methodOfObject, objectFor, keepInPath } from "./objects.ts";

export type Reader = (object: unknown) => unknown;
export type Writer = (object: unknown, value: unknown) => void;

/** A getter or a setter that calls back in gets the least budget, which is what the machine has to spare by default. */
export function readNamed(holder: Foreign, name: string, site: Site, read: Reader, isInPath: boolean): Value {
  const raw = access(holder, site, read, undefined);
  return typeof raw === "number"
    ? raw + 0
    : convertRead(raw, holder, name, site, isInPath ? keepInPath : fromJavaScript);
}

function convertRead(
  raw: unknown,
  holder: Foreign,
  name: string,
  site: Site,
  convert: Conversion["fromJavaScript"],
): Value {
  if (raw === undefined && !(name in Object(holder.target))) failForProperty(holder, fieldNamed(name).key, site);
  return convert(raw, site);
}

export function writeNamed(holder: Foreign, value: Value, site: Site, write: Writer): void {
  access(holder, site, write, toJavaScript(value, site));
}

function access({ target }: Foreign, site: Site, accessor: Reader | Writer, value: unknown): unknown {
  leaveForJavaScript(false);
  let hasThrown = true;
  try {
    const raw = accessor(target, value);
    hasThrown = false;
    return raw;
  } finally {
    if (hasThrown) noteThrown(site);
    else machine.thrown = machine.escapeTo = null;
  }
}

/** Gives a procedure that invokes a method. Once that is inlined, the engine makes neither it nor its array. */
export function namedMethod(holder: Value, name: string, site: Site, read: Reader, isInPath: boolean): Procedure {
  const object = objectFor("invoke", holder, site);
  if (isPageConsole(object)) return methodOfObject(holder, fieldNamed(name).key, site, isInPath);
  return (budget, ...args) => {
    const count = args.length;
    const a = count > 0 ? toJavaScript(args[0], site) : undefined;
    const b = count > 1 ? toJavaScript(args[1], site) : undefined;
    const more = count > 2 ? convertEach(args.slice(2), toJavaScript, site) : undefined;
    const spareBudget = beginCallOut(budget);
    let result: Value | undefined;
    try {
      const method = read(object) as JavaScriptFunction;
      if (typeof method !== "function") failForMethod(holder, fieldNamed(name).key, site);
      const raw = more
        ? method.call(object, a, b, ...more)
        : count === 2
          ? method.call(object, a, b)
          : count === 1
            ? method.call(object, a)
            : method.call(object);
      return (result = isInPath ? keepInPath(raw, site) : fromJavaScript(raw, site));
    } finally {
      endCallOut(spareBudget, site, result);
    }
  };
}
