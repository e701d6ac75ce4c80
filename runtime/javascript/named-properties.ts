/**
 * Properties whose names a program spells out, as in `point.x`. A module that uses JavaScript brings a reader or a writer
 * for each name, so that the engine learns that property's place as it would in JavaScript. These functions are kept
 * small enough to be inlined at many sites: all that is rare is in others.
 */
import { noteThrown } from "../errors/errors.ts";
import { flushOutput } from "../host/output.ts";
import { machine } from "../machine/machine.ts";
import { fieldNamed } from "../representation/fields.ts";
import { isForeign } from "../representation/foreign.ts";
import type { Foreign, Procedure, Site, Value } from "../representation/value.ts";
import { beginCallOut, endCallOut } from "./call-out.ts";
import type { JavaScriptFunction } from "./conversion.ts";
import { fromJavaScript, toJavaScript } from "./convert.ts";
import { failForMethod, failForProperty, invokeMethod, methodOfObject, objectFor, keepInPath } from "./objects.ts";

export type Reader = (object: unknown) => unknown;
export type Writer = (object: unknown, value: unknown) => void;

/** Stands for the result of a getter that has not returned. */
const THROWN = {};

/**
 * Only an accessor property runs code, so these do less than a call does. Such code may see an exported variable that
 * lags, and gets the least budget if it calls back in.
 */
export function readNamed(holder: Foreign, name: string, site: Site, read: Reader, isInPath: boolean): Value {
  let raw: unknown = THROWN;
  flushOutput();
  try {
    raw = read(holder.target ?? objectFor("get", holder, site));
  } finally {
    if (raw === THROWN) noteThrown(site);
  }
  forgetSwallowedJump();
  return typeof raw === "number" ? raw + 0 : convertRead(raw, holder, name, site, isInPath);
}

function convertRead(raw: unknown, holder: Foreign, name: string, site: Site, isInPath: boolean): Value {
  if (raw === undefined && !(name in Object(holder.target))) failForProperty(fieldNamed(name).key, site);
  return isInPath ? keepInPath(raw, site) : fromJavaScript(raw, site);
}

export function writeNamed(holder: Foreign, value: Value, site: Site, write: Writer): void {
  const converted = toJavaScript(value, site);
  let hasThrown = true;
  flushOutput();
  try {
    write(holder.target ?? objectFor("put", holder, site), converted);
    hasThrown = false;
  } finally {
    if (hasThrown) noteThrown(site);
  }
  forgetSwallowedJump();
}

/** An accessor that returns has swallowed any jump that came out of a callback. */
function forgetSwallowedJump(): void {
  machine.escapeTo = null;
}

/**
 * The reader of a method also remembers its latest object, so that a loop over one object makes one procedure. Calls in
 * a path convert less, and so are remembered apart.
 */
export interface MethodReader extends Reader {
  holder?: Value;
  procedure?: Procedure;
  holderInPath?: Value;
  procedureInPath?: Procedure;
}

/** Gives a procedure that invokes a method. */
export function namedMethod(holder: Value, name: string, site: Site, read: MethodReader, isInPath: boolean): Procedure {
  const object = objectFor("invoke", holder, site);
  if (object === (console as unknown)) return methodOfObject(holder, fieldNamed(name).key, site, isInPath);
  const procedure = bind(object, holder, name, read, isInPath);
  if (!(isForeign(holder) || typeof holder === "function")) return procedure;
  if (isInPath) {
    read.holderInPath = holder;
    return (read.procedureInPath = procedure);
  }
  read.holder = holder;
  return (read.procedure = procedure);
}

function bind(object: unknown, holder: Value, name: string, read: Reader, isInPath: boolean): Procedure {
  const convert = isInPath ? keepInPath : fromJavaScript;
  return (budget, first?, second?, ...more) =>
    more.length > 0
      ? invokeMethod(budget, holder, fieldNamed(name).key, [first!, second!, ...more], machine.site, isInPath)
      : callMethod(budget, object, holder, name, read, convert, first, second);
}

/** `invoke` of a method whose name the program spells out, with at most two arguments. */
export function invokeNamed(
  budget: number,
  holder: Value,
  name: string,
  read: Reader,
  first?: Value,
  second?: Value,
): Value {
  return invokeWith(fromJavaScript, budget, holder, name, read, first, second);
}

/** The same for a call whose result is dropped, and so is not worth a copy. */
// prettier-ignore
export function invokeForEffect(
  budget: number, holder: Value, name: string, read: Reader, first?: Value, second?: Value,
): Value {
  return invokeWith(keepInPath, budget, holder, name, read, first, second);
}

// prettier-ignore
function invokeWith(
  convert: typeof fromJavaScript, budget: number, holder: Value, name: string, read: Reader, first?: Value, second?: Value,
): Value {
  const object = objectFor("invoke", holder, machine.site);
  if (object !== (console as unknown))
    return callMethod(budget, object, holder, name, read, convert, first, second);
  const args = [first, second].filter((value) => value !== undefined);
  return invokeMethod(budget, holder, fieldNamed(name).key, args, machine.site, false);
}

/** No value is `undefined`, so that marks the end of the arguments. */
function callMethod(
  budget: number,
  object: unknown,
  holder: Value,
  name: string,
  read: Reader,
  convert: typeof fromJavaScript,
  first: Value | undefined,
  second: Value | undefined,
): Value {
  const { site } = machine;
  const a = first === undefined ? first : toJavaScript(first, site);
  const b = second === undefined ? second : toJavaScript(second, site);
  const spareBudget = beginCallOut(budget);
  let result: Value | undefined;
  try {
    const method = read(object) as JavaScriptFunction;
    if (typeof method !== "function") failForMethod(holder, fieldNamed(name).key, site);
    if (second !== undefined) return (result = convert(method.call(object, a, b), site));
    return (result = convert(first === undefined ? method.call(object) : method.call(object, a), site));
  } finally {
    endCallOut(spareBudget, site, result);
  }
}
