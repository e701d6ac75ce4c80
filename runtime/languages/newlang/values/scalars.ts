/**
 * Single numbers. They are held as in the main runtime: an integer is a JavaScript number while it is safe and else a
 * `bigint`, and a real is a JavaScript number unless it would pass for an integer, when it is boxed.
 */
import { fromBigInt, Real as MainReal } from "../../../index.ts";
import { BOOL, COMPLEX_DOUBLE, DOUBLE, type ElementType, LONG, narrowestType } from "./types.ts";

/** The box of a whole real. V8 makes `instanceof` and `new` fast for a constant of this module, but not for an import. */
export const Real = MainReal;
export type Real = MainReal;

export class Complex {
  constructor(
    readonly re: number,
    readonly im: number,
  ) {}
}

export type Integer = number | bigint;
export type Scalar = Integer | Real | Complex;

export function isInteger(value: unknown): value is Integer {
  return Number.isSafeInteger(value) || typeof value === "bigint";
}

/** Whether a value is a scalar that is not complex. */
export function isReal(value: unknown): value is Integer | Real {
  return typeof value === "number" || value instanceof Real || typeof value === "bigint";
}

export function isScalar(value: unknown): value is Scalar {
  return isReal(value) || value instanceof Complex;
}

export function typeOfScalar(scalar: Scalar): ElementType {
  if (isInteger(scalar)) return narrowestType(scalar);
  return scalar instanceof Complex ? COMPLEX_DOUBLE : DOUBLE;
}

export function realScalar(double: number): Scalar {
  return Number.isSafeInteger(double) ? new Real(double) : double;
}

/** The real part, in a form that JavaScript's `<` and `==` compare exactly. */
export function realPart(scalar: Scalar): number | bigint {
  if (typeof scalar !== "object") return scalar;
  return scalar instanceof Complex ? scalar.re : scalar.real;
}

export function imaginaryPart(scalar: Scalar): number {
  return scalar instanceof Complex ? scalar.im : 0;
}

export function doubleOf(scalar: Scalar): number {
  return Number(realPart(scalar));
}

export function isZero(scalar: Scalar): boolean {
  return doubleOf(scalar) === 0 && imaginaryPart(scalar) === 0;
}

export function areEqualScalars(a: Scalar, b: Scalar): boolean {
  const [x, y] = [realPart(a), realPart(b)];
  return x <= y && x >= y && imaginaryPart(a) === imaginaryPart(b);
}

/** A number as an explicit conversion leaves it: an integer type drops the fraction and wraps. */
export function castScalar(scalar: Scalar, type: ElementType): Scalar {
  if (type === BOOL) return isZero(scalar) ? 0 : 1;
  if (type.family === "integer") {
    const x = realPart(scalar);
    const spare = 32 - 8 * type.bytes;
    if (typeof x === "bigint") return fromBigInt(BigInt.asIntN(8 * type.bytes, x));
    if (type !== LONG) return (x << spare) >> spare;
    const whole = Number.isFinite(x) ? Math.trunc(x) + 0 : 0;
    return Number.isSafeInteger(whole) ? whole : fromBigInt(BigInt.asIntN(64, BigInt(whole)));
  }
  const round = type.storage === "Float32" ? Math.fround : Number;
  const re = round(doubleOf(scalar));
  return type.family === "real" ? realScalar(re) : new Complex(re, round(imaginaryPart(scalar)));
}
