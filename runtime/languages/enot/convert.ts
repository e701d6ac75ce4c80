/**
 * Converts values between Енот and JavaScript, by their declared types. A function that crosses gets a wrapper, which
 * converts its arguments and its result: that is why the wrappers share this file.
 */
import {
  beginCallOut,
  endCallOut,
  fail,
  machine,
  type Procedure,
  runHostCall,
  type Site,
  type Value,
} from "../../index.ts";
import { shared } from "../../representation/shared.ts";
import type { Complex } from "./arithmetic.ts";
import { componentOf, type Fields, keyOf, type Later, propertyOf, rebuild, TAG, type Type } from "./representation.ts";
import { integerOf, lazyArray, nameOfValue, packedClass, type PackedArray } from "./javascript-values.ts";
import { textOf } from "./text.ts";

type JavaScriptFunction = (...args: unknown[]) => unknown;

/** What a pointer is outside Енот: JavaScript can only keep it, compare it and hand it back. */
class Pointer {}

const crossed = /* @__PURE__ */ shared("enot boundary", {
  handles: new WeakMap<object, Pointer>(),
  /** For each handle: the pointer, and the types under which it has gone out. */
  pointers: new WeakMap<object, { readonly pointer: object; readonly identities: Set<string | undefined> }>(),
  functions: new WeakMap<object, JavaScriptFunction>(),
  /** Each brings one exported variable up to date. */
  refreshers: [] as (() => void)[],
});

export const { refreshers } = crossed;

/** An exported variable's longer arrays are read on demand, since it is converted at every crossing. */
const LONGEST_COPIED_VIEW = 256;

export function toJavaScript(whole: unknown, wholeType: Type, site: Site, isView = false): unknown {
  function step(value: unknown, type: Type, later?: Later): unknown {
    switch (type.kind) {
      case "void":
        return undefined;
      case "logical":
        return Boolean(value);
      case "character":
        return String.fromCodePoint(value as number);
      case "string":
        return String(value);
      case "enumeration":
        return type.names[value as number];
      case "complex":
        return { ...(value as Complex) };
      case "pointer":
        return value ? handleOf(value, type) : null;
      case "function":
        return value ? exportFunction(value as Procedure, type, "", false, site) : null;
      case "union":
        return step(...componentOf(value, type), later);
      case "array": {
        const elements = value as unknown[];
        const [element] = type.parts;
        if (isView && elements.length > LONGEST_COPIED_VIEW)
          return lazyArray(elements, (each) => toJavaScript(each, element, site, true));
        const result = Array.from(elements);
        result.forEach((each, index) =>
          isFlat(element) ? (result[index] = step(each, element)) : later!(result, index, each, element),
        );
        return result;
      }
      case "tuple":
      case "structure": {
        const properties = type.names.map((name) => propertyOf(name, type.tag !== undefined));
        const fields = properties.map((name): [string, unknown] => [name, undefined]);
        const result =
          type.kind === "tuple"
            ? fields
            : Object.fromEntries(type.tag === undefined ? fields : [["kind", type.name], ...fields]);
        type.names.forEach((name, index) =>
          later!(result, properties[index], (value as Fields)[keyOf(name, type.parts[index])], type.parts[index]),
        );
        return result;
      }
      default:
        return value;
    }
  }
  return isFlat(wholeType) ? step(whole, wholeType) : rebuild(whole, wholeType, step);
}

const isFlat = ({ kind, isAggregate }: Type): boolean => !isAggregate && kind !== "array" && kind !== "union";

function handleOf(pointer: object, { identity }: Type): Pointer {
  const handle = crossed.handles.get(pointer) ?? new Pointer();
  const identities = crossed.pointers.get(handle)?.identities ?? new Set();
  crossed.handles.set(pointer, handle);
  crossed.pointers.set(handle, { pointer, identities: identities.add(identity) });
  return handle;
}

/** `role` says what the value is for, as in "the result of `f`". */
function fromJavaScript(whole: unknown, wholeType: Type, role: string, site: Site): unknown {
  function step(value: unknown, type: Type, later?: Later): unknown {
    const result = isFlat(type)
      ? atomFrom(value, type, site)
      : type.kind === "array"
        ? arrayFrom(value, type, later!, step)
        : recordFrom(value, type, later!);
    if (result !== undefined) return result;
    const got = nameOfValue(value);
    if (type === wholeType && value === whole) fail(site, `${role} must be \`${type.name}\`, but it is ${got}`);
    fail(site, `${role} must be \`${wholeType.name}\`, but where it needs \`${type.name}\` there is ${got}`);
  }
  return isFlat(wholeType) ? step(whole, wholeType) : rebuild(whole, wholeType, step);
}

/** Gives `undefined` for a value that does not fit, as do the two functions below. */
function atomFrom(value: unknown, type: Type, site: Site): unknown {
  const real = (x: unknown): number | undefined =>
    typeof x !== "number" ? undefined : type.bits === 32 ? Math.fround(x) : x;
  const text = (): string | undefined => (typeof value === "string" && !/\p{Cs}/u.test(value) ? value : undefined);
  switch (type.kind) {
    case "void":
      return true;
    case "logical":
      return typeof value === "boolean" ? value : undefined;
    case "integer":
      return integerOf(value, type);
    case "real":
      return real(value);
    case "complex": {
      const [re, im] =
        typeof value === "number"
          ? [real(value), 0]
          : [real((value as Complex | null)?.re), real((value as Complex | null)?.im)];
      return re === undefined || im === undefined ? undefined : { re, im };
    }
    case "character":
      return /^.$/su.test(text() ?? "") ? text()!.codePointAt(0) : undefined;
    case "string":
      return text() && textOf(value as string);
    case "enumeration":
      return type.names.includes(value as string) ? type.names.indexOf(value as string) : undefined;
  }
  if (value === null || value === undefined) return false;
  if (type.kind === "function")
    return typeof value === "function" ? importFunction(value, type, value.name || "λ", site) : undefined;
  const known = crossed.pointers.get(value);
  return type.identity === undefined || known?.identities.has(type.identity) ? known?.pointer : undefined;
}

function arrayFrom(value: unknown, type: Type, later: Later, step: (value: unknown, type: Type) => unknown): unknown {
  const [element] = type.parts;
  const Packed = packedClass(type);
  // ПРОСТЕЦ gives a sequence of characters as a string.
  const given = typeof value === "string" && element.kind === "character" ? [...value] : value;
  if (!Array.isArray(given) && (!ArrayBuffer.isView(given) || given instanceof DataView)) return undefined;
  const elements = given as unknown[];
  if (elements.length !== (type.length ?? elements.length)) return undefined;
  const isNumeric = element.kind === "integer" || element.kind === "real";
  if (isNumeric && Packed && (given as PackedArray)[Symbol.toStringTag] === type.packed)
    return type.isAggregate ? new Packed(elements as never) : given;
  const result = (Packed ? new Packed(elements.length as never) : Array.from(elements)) as unknown[];
  for (let index = 0; index < result.length; index++) {
    if (isFlat(element)) result[index] = step(elements[index], element);
    else later(result, index, elements[index], element);
  }
  return result;
}

function recordFrom(value: unknown, type: Type, later: Later): unknown {
  const isObject = typeof value === "object" && value !== null;
  if (type.kind === "union") {
    const component = type.parts.find((part) =>
      part.kind === "structure"
        ? isObject && part.name === (value as Fields).kind
        : part.names.includes(value as string),
    );
    if (component?.kind === "enumeration")
      return { [TAG]: component.tag, value: component.names.indexOf(value as string) };
    return component && recordFrom(value, component, later);
  }
  const fits =
    type.kind === "tuple"
      ? Array.isArray(value) && value.length === type.names.length
      : isObject && !Array.isArray(value);
  if (!fits || (type.tag !== undefined && ((value as Fields).kind ?? type.name) !== type.name)) return undefined;
  const result: Fields = type.tag === undefined ? {} : { [TAG]: type.tag };
  type.names.forEach((name, index) => {
    result[keyOf(name, type.parts[index])] = 0;
    later(
      result,
      keyOf(name, type.parts[index]),
      (value as Fields)[propertyOf(name, type.tag !== undefined)],
      type.parts[index],
    );
  });
  return result;
}

function refreshExports(): void {
  for (const refresh of refreshers) refresh();
}

/** For a `ссылочка`, JavaScript passes an array or a structure itself, and anything else as the `value` of an object. */
const isBoxed = (type: Type): boolean => !type.isAggregate && type.kind !== "array";

/** Shows JavaScript what a function has done to a `ссылочка`. */
function writeBack(given: Fields, argument: Fields, type: Type, site: Site): void {
  const value = type.isAggregate ? argument : argument.value;
  if (value === given || typeof given === "string") return;
  const result = toJavaScript(value, type, site) as unknown[];
  if (isBoxed(type)) given.value = result;
  else if (type.kind !== "array") Object.assign(given, result);
  else {
    if (Array.isArray(given)) given.length = result.length;
    else if (given.length !== result.length)
      fail(site, "a typed array that is passed by `ссылочка` cannot change its length");
    result.forEach((element, index) => (given[index] = element));
  }
}

/** The function that JavaScript calls. An argument that does not fit is an error at `site`. */
export function exportFunction(
  procedure: Procedure,
  type: Type,
  name: string,
  isPure: boolean,
  site: Site,
): JavaScriptFunction {
  const known = crossed.functions.get(procedure);
  if (known) return known;
  const { names, parts, passing = [] } = type;
  const roles = names.map((parameter) =>
    name ? `the argument \`${parameter}\` of \`${name}\`` : `the argument \`${parameter}\``,
  );
  function argument(value: unknown, index: number): Value {
    const needsBox = passing[index] === "reference" && isBoxed(parts[index]);
    if (needsBox && !(typeof value === "object" && value && "value" in value))
      fail(site, `${roles[index]} is a \`ссылочка\`, so it must be an object with a \`value\``);
    const converted = fromJavaScript(needsBox ? (value as Fields).value : value, parts[index], roles[index], site);
    return passing[index] === "value" || parts[index].isAggregate ? (converted as Value) : { value: converted };
  }
  function twin(...given: unknown[]): unknown {
    const args = names.map((_, index) => argument(given[index], index));
    return runHostCall(
      { active: false, outer: null },
      () => procedure(machine.budget, ...args),
      (result) => {
        passing.forEach(
          (how, index) =>
            how === "reference" && writeBack(given[index] as Fields, args[index] as Fields, parts[index], site),
        );
        if (!isPure) refreshExports();
        return toJavaScript(result, parts.at(-1)!, site);
      },
    );
  }
  crossed.functions.set(procedure, twin);
  return Object.defineProperties(twin, { name: { value: name }, length: { value: names.length } });
}

/** The function by which compiled code calls one of JavaScript's. A result that does not fit is an error at the call. */
export function importFunction(target: unknown, type: Type, name: string, site: Site): Procedure {
  if (typeof target !== "function")
    fail(site, `\`${name}\` is declared as a function, but it is ${nameOfValue(target)}`);
  const { parts, passing = [] } = type;
  if (passing.includes("reference")) fail(site, "a function of another language cannot take a `ссылочка`");
  const role = `the result of \`${name}\``;
  const procedure: Procedure = (budget, ...args) => {
    const { site } = machine;
    const given = args.map((value, index) =>
      toJavaScript(
        passing[index] === "value" || parts[index].isAggregate ? value : (value as Fields).value,
        parts[index],
        site,
      ),
    );
    refreshExports();
    const spareBudget = beginCallOut(budget);
    let result: Value | undefined;
    try {
      return (result = fromJavaScript((target as JavaScriptFunction)(...given), parts.at(-1)!, role, site) as Value);
    } finally {
      endCallOut(spareBudget, site, result);
    }
  };
  crossed.functions.set(procedure, target as JavaScriptFunction);
  return procedure;
}
