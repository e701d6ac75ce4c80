/** The library's functions on arrays and tables. */
import { fail } from "../errors/errors.ts";
import { tooLarge, wrongKind } from "../errors/faults.ts";
import {
  getProperty,
  hasProperty,
  keysOfObject,
  propertyOr,
  removeProperty,
  setProperty,
} from "../javascript/objects.ts";
import { sequenceOperand, toDouble } from "../operations/operands.ts";
import {
  arrayOfValues,
  elementAt,
  lengthOfArray,
  LONGEST_ARRAY,
  MutableArray,
  setElement,
} from "../representation/arrays.ts";
import { isTable, keysOf, newTable, removeKey, setValue, type Table, valueAt } from "../representation/tables.ts";
import { isInteger, isReal, real } from "../representation/numbers.ts";
import { brief } from "../representation/display.ts";
import { filledWithDouble, filledWithValue } from "../representation/stores.ts";
import { isSet } from "../representation/sets.ts";
import { asString, fromArray, isSequence, isString, sequenceLength, toArray } from "../representation/sequences.ts";
import type { Indexed } from "../representation/foreign.ts";
import { Foreign, type Site, type Value } from "../representation/value.ts";
import { countArgument, wrongIndex } from "./arguments.ts";
import { missingKey } from "./missing-key.ts";

/** An array that grows asks V8 for half as much again, which must stay within `LONGEST_ARRAY`. */
const LONGEST_GROWN = 80_000_000;

const KEYED = "an array, a table or a JavaScript object";

export function array(n: Value, v: Value, site: Site): MutableArray {
  const count = countArgument(n, "array", site);
  if (count > LONGEST_ARRAY) tooLarge("array", "an array", site);
  return isReal(v)
    ? new MutableArray(undefined, filledWithDouble(count, toDouble(v, "array", site)))
    : new MutableArray(filledWithValue(count, v), undefined);
}

export function arrayOf(v: Value, site: Site): MutableArray {
  const s = sequenceOperand(v, "array of", site);
  if (sequenceLength(s) > LONGEST_GROWN) tooLarge("array of", "an array", site);
  return arrayOfValues(toArray(s));
}

export function push(a: Value, v: Value, site: Site): void {
  const { items } = a as MutableArray;
  if (items !== undefined && items.length > 0 && items.length < LONGEST_GROWN) items.push(v);
  else pushOntoAny(a, v, site);
}

function pushOntoAny(a: Value, v: Value, site: Site): void {
  if (!(a instanceof MutableArray)) return wrongKind("push", "an array", a, site);
  const length = lengthOfArray(a);
  if (length >= LONGEST_GROWN) tooLarge("push", "an array", site);
  // The first element chooses the store, as it does for `array`.
  if (length === 0 && a.reals === undefined && isReal(v)) [a.items, a.reals] = [undefined, []];
  setElement(a, length, v);
}

export function pop(a: Value, site: Site): Value {
  if (!(a instanceof MutableArray) || lengthOfArray(a) === 0)
    return wrongKind("pop", "an array that is not empty", a, site);
  return a.items !== undefined ? a.items.pop()! : real(a.reals!.pop()!);
}

export function table(): Table {
  return newTable();
}

function indexIn(holder: MutableArray, key: Value, name: string, site: Site): number {
  const length = lengthOfArray(holder);
  return typeof key === "number" && key >>> 0 === key && key < length
    ? key
    : isString(key)
      ? notKeyed(name, holder, key, site)
      : wrongIndex(key, "an array", length, name, site);
}

/** The error for a value that has no such keys, with advice for the habits that the syntax of fields invites. */
function notKeyed(name: string, holder: Value, key: Value, site: Site): never {
  const isArray = holder instanceof MutableArray;
  let advice = "";
  if (/^(length|size)$/.test(asString(key) ?? "") && (isArray || isSequence(holder) || isSet(holder))) {
    advice = "; write `length(x)`";
  } else if (isSet(holder) && holder.size === 0) advice = "; that is an empty set, and an empty record is `table()`";
  const [wanted, found] = isArray ? ["an integer as its index", key] : [KEYED, holder];
  return fail(site, `\`${name}\` needs ${wanted}, but got ${brief(found)}${advice}`);
}

export function get(holder: Value, key: Value, site: Site): Value {
  const { dictionary } = holder as Table;
  if (dictionary !== undefined) return dictionary.get(key) ?? missingKey(holder as Table, key, false, site);
  // A typed array runs no code when it is indexed, so it needs none of a crossing's bookkeeping.
  const element = typeof key === "number" ? (holder as Indexed).elements?.[key] : undefined;
  if (element !== undefined) return element + 0;
  const { reals } = holder as MutableArray;
  return reals !== undefined && reals[key as number] !== undefined
    ? real(reals[key as number])
    : getFromAny(holder, key, site);
}

function getFromAny(holder: Value, key: Value, site: Site): Value {
  if (holder instanceof MutableArray) return elementAt(holder, indexIn(holder, key, "get", site));
  if (isTable(holder)) return valueAt(holder, key) ?? missingKey(holder, key, false, site);
  return isFromJavaScript(holder) ? getProperty(holder, key, site) : notKeyed("get", holder, key, site);
}

export function getOr(holder: Value, key: Value, fallback: Value, site: Site): Value {
  if (isTable(holder)) return valueAt(holder, key) ?? fallback;
  if (holder instanceof MutableArray) {
    return isInteger(key) && (key < 0 || key >= lengthOfArray(holder)) ? fallback : get(holder, key, site);
  }
  return isFromJavaScript(holder) ? propertyOr(holder, key, fallback, site) : notKeyed("get", holder, key, site);
}

/** `get` as a value, which may be called with a default or without. */
export function getFromArguments([holder, key, fallback]: readonly Value[], site: Site): Value {
  return fallback === undefined ? get(holder, key, site) : getOr(holder, key, fallback, site);
}

export function put(holder: Value, key: Value, v: Value, site: Site): void {
  const { elements } = holder as Indexed;
  if (elements !== undefined && typeof key === "number" && typeof v === "number") elements[key] = v;
  else if ((holder as Table).dictionary !== undefined) putInTable(holder as Table, key, v, site);
  else putInAny(holder, key, v, site);
}

function putInAny(holder: Value, key: Value, v: Value, site: Site): void {
  if (holder instanceof MutableArray) setElement(holder, indexIn(holder, key, "put", site), v);
  else if (isFromJavaScript(holder)) setProperty(holder, key, v, site);
  else if (isTable(holder)) putInTable(holder, key, v, site);
  else notKeyed("put", holder, key, site);
}

function putInTable(holder: Table, key: Value, v: Value, site: Site): void {
  try {
    setValue(holder, key, v);
  } catch {
    tooLarge("put", "a table", site);
  }
}

function isFromJavaScript(v: Value): boolean {
  return v instanceof Foreign || typeof v === "function";
}

export function has(t: Value, key: Value, site: Site): boolean {
  const { dictionary } = t as Table;
  return dictionary !== undefined ? dictionary.get(key) !== undefined : hasInAny(t, key, site);
}

function hasInAny(t: Value, key: Value, site: Site): boolean {
  if (isTable(t)) return valueAt(t, key) !== undefined;
  return isFromJavaScript(t) ? hasProperty(t, key, site) : wrongKind("has", "a table or a JavaScript object", t, site);
}

export function remove(t: Value, key: Value, site: Site): void {
  if (isTable(t)) removeKey(t, key);
  else if (isFromJavaScript(t)) removeProperty(t, key, site);
  else wrongKind("remove", "a table or a JavaScript object", t, site);
}

export function keys(t: Value, site: Site): Value {
  if (isTable(t)) return fromArray(keysOf(t));
  return isFromJavaScript(t) ? keysOfObject(t, site) : wrongKind("keys", "a table or a JavaScript object", t, site);
}
