/**
 * Converts values for JavaScript and from it. A function that crosses gets one twin, which converts its arguments and
 * its result; a twin that comes back is the original again, so NewLang modules call each other with no conversion.
 */
import {
  beginCallOut,
  endCallOut,
  fail,
  machine,
  runHostCall,
  type Site,
  type Value as MachineValue,
} from "../../../index.ts";
import { arrange } from "../operations/calls.ts";
import { element, lengthOf } from "../operations/indexing.ts";
import { MOST_ELEMENTS } from "../operations/sequences.ts";
import { converted } from "../tensors/copying.ts";
import { Dictionary } from "../values/dictionary.ts";
import { Range } from "../values/range.ts";
import { Complex, isScalar, realPart } from "../values/scalars.ts";
import { isText, toWide } from "../values/strings.ts";
import { type Numbers, Tensor, zeros } from "../values/tensor.ts";
import * as types from "../values/types.ts";
import { type Callable, callWith, NONE, Pointer, type Value, withSignature } from "../values/value.ts";

type JavaScriptFunction = (...args: unknown[]) => unknown;

const twinsInJavaScript = new WeakMap<Callable, JavaScriptFunction>();
const twinsInNewLang = new WeakMap<JavaScriptFunction, Callable>();

/** For each module, what brings JavaScript's view of its variables up to date after a call. */
export const refreshers: (() => void)[] = [];

/** An unsigned array takes the next wider type. */
const TYPES_OF_ARRAYS: Readonly<Record<string, types.ElementType>> = {
  Int8Array: types.CHAR,
  Uint8Array: types.SHORT,
  Uint8ClampedArray: types.SHORT,
  Int16Array: types.SHORT,
  Uint16Array: types.INT,
  Int32Array: types.INT,
  Uint32Array: types.LONG,
  BigInt64Array: types.LONG,
  BigUint64Array: types.LONG,
  Float32Array: types.FLOAT,
};

const ORDINARY_PROPERTY = { enumerable: true, writable: true, configurable: true };

function nestedArrays(value: Tensor | Range, site: Site): unknown[] {
  const count = value instanceof Tensor ? Math.max(value.size, value.shape[0]) : value.size;
  if (count > MOST_ELEMENTS) fail(site, `${count} elements are too many for a JavaScript array`);
  return Array.from({ length: lengthOf(value)! }, (_, index) => outward(element(value, index, site), site));
}

/** Converts a value that is no dictionary. */
function outward(value: Value, site: Site): unknown {
  if (value instanceof Complex) return { real: value.re, imag: value.im };
  if (isScalar(value)) return realPart(value);
  if (isText(value)) return toWide(value);
  if (typeof value === "function") return functionForJavaScript(value, site);
  if (value instanceof Tensor || value instanceof Range) return nestedArrays(value, site);
  if (value instanceof Pointer) return value.target;
  return value === NONE ? null : value;
}

export function toJavaScript(root: Value, site: Site): unknown {
  if (!(root instanceof Dictionary)) return outward(root, site);
  const made = new Map<Dictionary, object>();
  function convert(value: Value): unknown {
    if (!(value instanceof Dictionary)) return outward(value, site);
    if (!made.has(value)) made.set(value, value.hasNames() ? {} : []);
    return made.get(value);
  }
  const result = convert(root);
  for (const [dictionary, target] of made) {
    for (let index = 0; index < dictionary.size; index++) {
      const value = convert(dictionary.at(index));
      const key = dictionary.nameAt(index) || String(index);
      if (Array.isArray(target)) target.push(value);
      // Defining, and not assigning, keeps a field named `__proto__` a field.
      else if (!Object.hasOwn(target, key)) Object.defineProperty(target, key, { ...ORDINARY_PROPERTY, value });
    }
  }
  return result;
}

function fromTypedArray(array: Numbers, site: Site): Tensor {
  const name: string = array[Symbol.toStringTag];
  const type = TYPES_OF_ARRAYS[name] ?? types.DOUBLE;
  const tensor = zeros(name === "Uint32Array" ? types.DOUBLE : type, [array.length], site);
  // Converting each element checks its range.
  if (name === "BigUint64Array") for (const each of array) inward(each, site);
  (tensor.store.data as Numbers).set(array);
  return converted(tensor, type, site);
}

/** Converts a value that does not become a dictionary. */
function inward(value: unknown, site: Site): Value {
  if (typeof value === "number" || typeof value === "boolean") return Number(value) + 0;
  if (typeof value === "string" || value instanceof types.Type) return value;
  if (typeof value === "function") return functionFromJavaScript(value as JavaScriptFunction);
  if (typeof value === "bigint") {
    if (BigInt.asIntN(64, value) !== value) fail(site, "an integer from outside passes the range of :Long");
    return Number.isSafeInteger(Number(value)) ? Number(value) : value;
  }
  if (value === null || value === undefined) return NONE;
  const isTypedArray = ArrayBuffer.isView(value) && !(value instanceof DataView);
  return isTypedArray ? fromTypedArray(value as Numbers, site) : new Pointer(value);
}

/** Recognises an array or a plain object, also one from another realm. */
function becomesDictionary(value: unknown): value is object {
  if (typeof value !== "object" || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return Array.isArray(value) || prototype === null || Object.getPrototypeOf(prototype) === null;
}

export function fromJavaScript(root: unknown, site: Site): Value {
  if (!becomesDictionary(root)) return inward(root, site);
  const made = new Map<object, { dictionary: Dictionary; values: Value[]; keys: string[] }>();
  function convert(value: unknown): Value {
    if (!becomesDictionary(value)) return inward(value, site);
    if (!made.has(value)) {
      const values: Value[] = [];
      const keys = Array.isArray(value) ? [] : Object.keys(value);
      made.set(value, { dictionary: new Dictionary(values, keys), values, keys });
    }
    return made.get(value)!.dictionary;
  }
  const result = convert(root);
  for (const [source, { values, keys }] of made) {
    const elements: unknown[] = Array.isArray(source) ? source : keys.map((key): unknown => Reflect.get(source, key));
    if (elements.length > MOST_ELEMENTS) fail(site, `${elements.length} elements are too many for a dictionary`);
    for (const each of elements) values.push(convert(each));
  }
  return result;
}

/** Calls JavaScript with converted arguments, as `%{ … %}` does too. An exception from it is placed at the call. */
export function callOut(budget: number, target: JavaScriptFunction, ...args: Value[]): Value {
  const { site } = machine;
  const given = args.map((value) => toJavaScript(value, site));
  const spareBudget = beginCallOut(budget);
  let result: Value | undefined;
  try {
    return (result = fromJavaScript(target(...given), site));
  } finally {
    endCallOut(spareBudget, site, result as MachineValue);
  }
}

function functionFromJavaScript(target: JavaScriptFunction): Callable {
  const known = twinsInNewLang.get(target);
  if (known) return known;
  const signature = { name: String(target.name), parameters: [], defaults: [], isVariadic: true };
  const twin = withSignature((budget, given) => {
    const args = given as Dictionary;
    if (args.hasNames()) fail(machine.site, "a JavaScript function takes no named arguments");
    return callOut(budget, target, ...args.allValues());
  }, signature);
  twinsInNewLang.set(target, twin);
  twinsInJavaScript.set(twin, target);
  return twin;
}

function functionForJavaScript(callee: Callable, site: Site): JavaScriptFunction {
  const known = twinsInJavaScript.get(callee);
  if (known) return known;
  const { signature } = callee;
  const finish = (result: unknown): unknown => {
    for (const refresh of refreshers) refresh();
    return toJavaScript(result as Value, site);
  };
  const twin = (...given: unknown[]): unknown => {
    // As JavaScript's own functions do, it ignores extra arguments, such as the index that `map` passes.
    if (!signature.isVariadic) given.length = Math.min(given.length, signature.parameters.length);
    while (given.length > 0 && given.at(-1) === undefined) given.pop();
    const values = given.map((value) => fromJavaScript(value, site));
    const args = values.length === callee.arity ? values : arrange(signature, new Dictionary(values), site);
    const start = (): MachineValue => {
      machine.site = site;
      return callWith(machine.budget, callee, args) as MachineValue;
    };
    return runHostCall({ active: false, outer: null }, start, finish);
  };
  Object.defineProperties(twin, { name: { value: signature.name }, length: { value: signature.parameters.length } });
  twinsInNewLang.set(twin, callee);
  twinsInJavaScript.set(callee, twin);
  return twin;
}
