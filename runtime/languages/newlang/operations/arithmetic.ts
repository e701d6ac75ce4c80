/** The arithmetic operators, for all the cases that compiled code does not handle itself. */
import { fail, fromBigInt, type Site, toBigInt } from "../../../index.ts";
import { combine, dividedByZero, type Operation, passedLong, SIGNS } from "../tensors/elementwise.ts";
import * as formulas from "../tensors/formulas.ts";
import { elementTypeOf, isNumeric } from "../values/classify.ts";
import { brief, show, wrongValue } from "../values/display.ts";
import { Range } from "../values/range.ts";
import { Complex, doubleOf, imaginaryPart, type Integer, isInteger, isReal } from "../values/scalars.ts";
import { Real, realScalar, type Scalar } from "../values/scalars.ts";
import { Bytes, isText, joinWide, type Text, toBytes } from "../values/strings.ts";
import { Tensor } from "../values/tensor.ts";
import type { Value } from "../values/value.ts";

function onReals(operation: Operation, x: number, y: number, site: Site): number {
  switch (operation) {
    case "add":
      return x + y;
    case "subtract":
      return x - y;
    case "multiply":
      return x * y;
    case "divide":
      return x / y;
    case "power":
      return formulas.realPower(x, y);
    case "quotient":
      return y === 0 ? dividedByZero(operation, site) : formulas.floorQuotient(x, y);
    case "remainder":
      return y === 0 ? dividedByZero(operation, site) : formulas.floorRemainder(x, y);
  }
}

function onLongs(operation: Exclude<Operation, "divide">, x: bigint, y: bigint, site: Site): bigint {
  if (operation === "add") return x + y;
  if (operation === "subtract") return x - y;
  if (operation === "multiply") return x * y;
  if (operation === "power") return formulas.boundedPower(x, y);
  if (y === 0n) dividedByZero(operation, site);
  let remainder = x % y;
  if (remainder !== 0n && remainder < 0n !== y < 0n) remainder += y;
  return operation === "remainder" ? remainder : (x - remainder) / y;
}

function onIntegers(operation: Exclude<Operation, "divide">, a: Integer, b: Integer, site: Site): Integer {
  if (typeof a === "number" && typeof b === "number") {
    const result = operation === "power" ? formulas.integerPower(a, b) : onReals(operation, a, b, site);
    if (Number.isSafeInteger(result)) return result + 0;
  }
  const result = onLongs(operation, toBigInt(a), toBigInt(b), site);
  return BigInt.asIntN(64, result) === result ? fromBigInt(result) : passedLong(operation, site);
}

function onComplex(operation: Operation, a: Scalar, b: Scalar): Complex {
  const [x, xi, y, yi] = [doubleOf(a), imaginaryPart(a), doubleOf(b), imaginaryPart(b)];
  if (operation === "add") return new Complex(x + y, xi + yi);
  if (operation === "subtract") return new Complex(x - y, xi - yi);
  if (operation === "multiply") return new Complex(x * y - xi * yi, x * yi + xi * y);
  return new Complex(...(operation === "divide" ? formulas.complexQuotient : formulas.complexPower)(x, xi, y, yi));
}

/** Runs a step whose only way to fail is to pass the engine's longest string. */
function withinLongestString(site: Site, step: () => string): string {
  try {
    return step();
  } catch {
    return fail(site, "this string would be too long to hold");
  }
}

function repeated(text: Text, count: Value, site: Site): Text {
  if (!isInteger(count)) return wrongValue("`**` on a string", "an integer", count, site);
  const times = Math.max(Number(count), 0);
  if (text instanceof Bytes) return new Bytes(withinLongestString(site, () => text.codes.repeat(times)));
  return withinLongestString(site, () => text.repeat(times));
}

export function arithmetic(operation: Operation, a: Value, b: Value, site: Site): Value {
  if (isInteger(a) && isInteger(b) && operation !== "divide" && !(operation === "power" && b < 0)) {
    return onIntegers(operation, a, b, site);
  }
  if (isReal(a) && isReal(b)) return realScalar(onReals(operation, doubleOf(a), doubleOf(b), site));
  if (operation === "power" && isText(a)) return repeated(a, b, site);
  if (!isNumeric(a) || !isNumeric(b)) {
    if (operation === "add" && (isText(a) || isText(b))) fail(site, "`+` adds numbers, and `++` joins strings");
    return fail(site, `\`${SIGNS[operation]}\` needs numbers, but got ${brief(a)} and ${brief(b)}`);
  }
  const isComplex = elementTypeOf(a).family === "complex" || elementTypeOf(b).family === "complex";
  if (isComplex && (operation === "quotient" || operation === "remainder")) {
    fail(site, `\`${SIGNS[operation]}\` cannot round complex numbers down`);
  }
  return a instanceof Tensor || b instanceof Tensor ? combine(operation, a, b, site) : onComplex(operation, a, b);
}

/**
 * The usual form of a value that compiled code holds bare. In the bare form every JavaScript number is a real, so a
 * whole one needs no box, and every integer is a `bigint`.
 */
export function boxed(bare: Value): Value {
  return typeof bare === "number" ? realScalar(bare) : typeof bare === "bigint" ? fromBigInt(bare) : bare;
}

export function unboxed(value: Value): Value {
  return value instanceof Real ? value.real : Number.isSafeInteger(value) ? toBigInt(value as number) : value;
}

/** Arithmetic whose result is held bare. The two bits of `bareSides` tell which operands are. */
export function bareArithmetic(operation: Operation, a: Value, b: Value, bareSides: number, site: Site): Value {
  return unboxed(arithmetic(operation, bareSides & 1 ? boxed(a) : a, bareSides & 2 ? boxed(b) : b, site));
}

export function negate(value: Value, site: Site): Value {
  if (!isNumeric(value)) return wrongValue("`-`", "a number", value, site);
  if (value instanceof Complex) return new Complex(0 - value.re, 0 - value.im);
  // Only multiplying gives a real zero its other sign.
  const isWhole = elementTypeOf(value).family === "integer";
  return isWhole ? arithmetic("subtract", 0, value, site) : arithmetic("multiply", value, -1, site);
}

export function plus(value: Value, site: Site): Value {
  return isNumeric(value) ? value : wrongValue("`+`", "a number", value, site);
}

/** `a ++ b`, which is of the kind of its first string. */
export function concatenate(a: Value, b: Value, site: Site): Text {
  const isBytes = (isText(a) ? a : b) instanceof Bytes;
  const x = isBytes ? toBytes(isText(a) ? a : show(a, site)).codes : show(a, site);
  const y = isBytes ? toBytes(isText(b) ? b : show(b, site)).codes : show(b, site);
  const joined = withinLongestString(site, () => (isBytes ? x + y : joinWide(x, y)));
  return isBytes ? new Bytes(joined) : joined;
}

function bound(value: Value, site: Site): Scalar {
  return isReal(value) && Number.isFinite(doubleOf(value))
    ? value
    : wrongValue("a range", "finite numbers", value, site);
}

/** `start..stop..step` */
export function range(start: Value, stop: Value, step: Value, site: Site): Range {
  const first = bound(start, site);
  const end = bound(stop, site);
  const stride = bound(step, site);
  return doubleOf(stride) === 0 ? fail(site, "the step of a range cannot be zero") : new Range(first, end, stride);
}
