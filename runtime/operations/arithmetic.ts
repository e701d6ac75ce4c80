/**
 * The operators that take integers and reals alike. Each begins with tests that are small enough to inline. That for
 * small integers costs nothing while the engine has met no others. Then a result that is not whole can only be a bare
 * real, and a safe result of safe operands is exact.
 */
import { isInteger, isNumber, real, toBigInt } from "../representation/numbers.ts";
import type { Site, Value } from "../representation/value.ts";
import { bigDifference, bigProduct, bigRatio, bigSum } from "./big-integers.ts";
import { notANumber, toDouble } from "./operands.ts";

export function add(a: Value, b: Value, site: Site): Value {
  if (typeof a === "number" && typeof b === "number") {
    const sum = a + b;
    if (((a | 0) === a && (b | 0) === b) || !Number.isInteger(sum) || areSafe(a, b, sum)) return sum;
  }
  return addAny(a, b, site);
}

export function subtract(a: Value, b: Value, site: Site): Value {
  if (typeof a === "number" && typeof b === "number") {
    const difference = a - b;
    if (((a | 0) === a && (b | 0) === b) || !Number.isInteger(difference) || areSafe(a, b, difference))
      return difference;
  }
  return subtractAny(a, b, site);
}

export function multiply(a: Value, b: Value, site: Site): Value {
  if (typeof a === "number" && typeof b === "number") {
    const product = a * b;
    if ((a | 0) === a && (b | 0) === b && (product | 0) === product) return product | 0;
    if (!Number.isInteger(product)) return product;
    if (areSafe(a, b, product)) return product + 0;
  }
  return multiplyAny(a, b, site);
}

export function divide(a: Value, b: Value, site: Site): Value {
  if (typeof a === "number" && typeof b === "number") {
    // Safe integers are too small for an inexact quotient to round to a whole number.
    const ratio = a / b;
    if (!Number.isInteger(ratio)) return ratio;
    if (areSafe(a, b, ratio)) return ratio + 0;
  }
  return divideAny(a, b, site);
}

function areSafe(a: number, b: number, result: number): boolean {
  return Number.isSafeInteger(a) && Number.isSafeInteger(b) && Number.isSafeInteger(result);
}

function addAny(a: Value, b: Value, site: Site): Value {
  if (isInteger(a) && isInteger(b)) return bigSum(a, b, "+", site);
  return real(toDouble(a, "+", site) + toDouble(b, "+", site));
}

function subtractAny(a: Value, b: Value, site: Site): Value {
  if (isInteger(a) && isInteger(b)) return bigDifference(a, b, "-", site);
  return real(toDouble(a, "-", site) - toDouble(b, "-", site));
}

function multiplyAny(a: Value, b: Value, site: Site): Value {
  if (isInteger(a) && isInteger(b)) return bigProduct(a, b, "*", site);
  return real(toDouble(a, "*", site) * toDouble(b, "*", site));
}

function divideAny(a: Value, b: Value, site: Site): Value {
  if (isInteger(a) && isInteger(b)) return bigRatio(toBigInt(a), toBigInt(b), site);
  return real(toDouble(a, "/", site) / toDouble(b, "/", site));
}

export function negate(a: Value, site: Site): Value {
  if (typeof a === "number") return 0 - a;
  return typeof a === "bigint" ? -a : real(-toDouble(a, "-", site));
}

export function plus(a: Value, site: Site): Value {
  return isNumber(a) ? a : notANumber(a, "+", site);
}

export function minimum(a: Value, b: Value, site: Site): Value {
  if (isInteger(a) && isInteger(b)) return b < a ? b : a;
  return real(Math.min(toDouble(a, "><", site), toDouble(b, "><", site)));
}

export function maximum(a: Value, b: Value, site: Site): Value {
  if (isInteger(a) && isInteger(b)) return b > a ? b : a;
  return real(Math.max(toDouble(a, "<>", site), toDouble(b, "<>", site)));
}
