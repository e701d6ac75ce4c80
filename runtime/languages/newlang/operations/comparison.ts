/** Truth, order and equality. */
import { fail, type Site } from "../../../index.ts";
import { readerOf } from "../tensors/copying.ts";
import { haveSameShape } from "../tensors/traversal.ts";
import { familyOf, typeOf } from "../values/classify.ts";
import { Dictionary } from "../values/dictionary.ts";
import { brief } from "../values/display.ts";
import { Range } from "../values/range.ts";
import { areEqualScalars, isReal, isScalar, isZero, realPart } from "../values/scalars.ts";
import { Bytes, compareTexts, isText, toBytes } from "../values/strings.ts";
import { Tensor } from "../values/tensor.ts";
import { NONE, Plain, Pointer, type Value } from "../values/value.ts";

export function isTrue(value: Value): boolean {
  if (value instanceof Dictionary || value instanceof Tensor || value instanceof Range) return value.size > 0;
  if (isScalar(value)) return !isZero(value);
  if (isText(value)) return (value instanceof Bytes ? value.codes : value) !== "";
  return value instanceof Pointer ? value.target !== null : value !== NONE;
}

/** `a < b` and its kin. */
export function isOrdered(sign: "<" | ">" | "<=" | ">=", a: Value, b: Value, site: Site): boolean {
  let x: number | bigint;
  let y: number | bigint = 0;
  if (isText(a) && isText(b)) x = compareTexts(a, b);
  else if (isReal(a) && isReal(b)) {
    x = realPart(a);
    y = realPart(b);
  } else return fail(site, `\`${sign}\` needs two real scalars or two strings, but got ${brief(a)} and ${brief(b)}`);
  return sign === "<" ? x < y : sign === ">" ? x > y : sign === "<=" ? x <= y : x >= y;
}

function haveEqualElements(a: Tensor, b: Tensor, site: Site): boolean {
  if (!haveSameShape(a.shape, b.shape)) return false;
  const [left, right] = [readerOf(a, site), readerOf(b, site)];
  if (a.type.parts === b.type.parts) {
    const [x, y] = [left.data, right.data];
    // One of the two may hold `bigint`s, which `===` never finds equal to numbers.
    for (let at = 0; at < x.length; at++) if (!(x[at] <= y[at] && x[at] >= y[at])) return false;
  } else for (let at = 0; at < a.size; at++) if (!areEqualScalars(left.get(at), right.get(at))) return false;
  return true;
}

/** Compares two values that are not both dictionaries. */
function areEqualLeaves(a: Value, b: Value, isExact: boolean, site: Site): boolean {
  if (isScalar(a)) return isScalar(b) && areEqualScalars(a, b) && (!isExact || familyOf(a) === familyOf(b));
  if (isExact && typeOf(a) !== typeOf(b)) return false;
  if (typeof a === "string" && typeof b === "string") return a === b;
  if (isText(a)) return isText(b) && toBytes(a).codes === toBytes(b).codes;
  if (a instanceof Tensor) return b instanceof Tensor && haveEqualElements(a, b, site);
  if (a instanceof Range && b instanceof Range) {
    const agreeAt = (index: number): boolean =>
      index >= a.size || areEqualLeaves(a.at(index), b.at(index), isExact, site);
    return a.size === b.size && agreeAt(0) && agreeAt(1);
  }
  if (a instanceof Plain && b instanceof Plain) {
    return a.target.length === b.target.length && a.target.every((byte, at) => byte === b.target[at]);
  }
  return a instanceof Pointer && b instanceof Pointer ? a.target === b.target : a === b;
}

/** Compares with a work list. A pair of dictionaries that is met again counts as equal, so cycles end. */
function areEqual(first: Value, second: Value, isExact: boolean, site: Site): boolean {
  if (!(first instanceof Dictionary && second instanceof Dictionary))
    return areEqualLeaves(first, second, isExact, site);
  const pending = [[first, second]];
  const met = new Map<Dictionary, Set<Dictionary>>();
  for (const [a, b] of pending) {
    if (a.size !== b.size || (isExact && a.type !== b.type)) return false;
    for (let index = 0; index < a.size; index++) {
      const [x, y] = [a.at(index), b.at(index)];
      if (a.nameAt(index) !== b.nameAt(index)) return false;
      if (!(x instanceof Dictionary && y instanceof Dictionary)) {
        if (!areEqualLeaves(x, y, isExact, site)) return false;
      } else if (!met.get(x)?.has(y)) {
        met.set(x, (met.get(x) ?? new Set<Dictionary>()).add(y));
        pending.push([x, y]);
      }
    }
  }
  return true;
}

/** `a == b` */
export function equals(a: Value, b: Value, site: Site): boolean {
  return typeof a === "string" && typeof b === "string" ? a === b : areEqual(a, b, false, site);
}

/** `a === b` */
export function equalsExactly(a: Value, b: Value, site: Site): boolean {
  return areEqual(a, b, true, site);
}
