/** The library's mathematical functions, with `random` and `now`. */
import { tooLarge, withinLimits, wrongKind } from "../errors/faults.ts";
import { divide } from "../operations/arithmetic.ts";
import { bitLength, magnitude, MOST_BITS } from "../operations/big-integers.ts";
import { integerOperand, toDouble } from "../operations/operands.ts";
import { fromBigInt, fromWhole, type Integer, isInteger, real, toBigInt } from "../representation/numbers.ts";
import type { Site, Value } from "../representation/value.ts";

export const PI = Math.PI;

export function abs(x: Value, site: Site): Value {
  if (typeof x === "number") return Math.abs(x);
  return typeof x === "bigint" ? magnitude(x) : real(Math.abs(toDouble(x, "abs", site)));
}

function finite(x: Value, name: string, site: Site): number {
  const double = toDouble(x, name, site);
  return Number.isFinite(double) ? double : wrongKind(name, "a finite number", x, site);
}

export function floor(x: Value, site: Site): Integer {
  return typeof x === "bigint" ? x : fromWhole(Math.floor(finite(x, "floor", site)));
}

export function ceiling(x: Value, site: Site): Integer {
  return typeof x === "bigint" ? x : fromWhole(Math.ceil(finite(x, "ceiling", site)));
}

export function truncate(x: Value, site: Site): Integer {
  return typeof x === "bigint" ? x : fromWhole(Math.trunc(finite(x, "truncate", site)));
}

export function round(x: Value, site: Site): Integer {
  if (typeof x === "bigint") return x;
  const double = finite(x, "round", site);
  return fromWhole(double < 0 ? -Math.round(-double) : Math.round(double));
}

/** A positive integer as `fraction × 2^exponent` with an even exponent, for one that may be past the largest double. */
function scaled(b: bigint): { fraction: number; exponent: number } {
  const exponent = Number(b) === Infinity ? (bitLength(b) - 1000) & ~1 : 0;
  return { fraction: Number(b >> BigInt(exponent)), exponent };
}

export function sqrt(x: Value, site: Site): Value {
  if (typeof x !== "bigint" || x < 0n) return real(Math.sqrt(toDouble(x, "sqrt", site)));
  const { fraction, exponent } = scaled(x);
  return real(Math.sqrt(fraction) * 2 ** (exponent / 2));
}

export function log(x: Value, site: Site): Value {
  return real(typeof x === "bigint" && x > 0n ? bigLogarithm(x) : Math.log(toDouble(x, "log", site)));
}

function bigLogarithm(b: bigint): number {
  const { fraction, exponent } = scaled(b);
  return Math.log(fraction) + exponent * Math.LN2;
}

export function exp(x: Value, site: Site): Value {
  return real(Math.exp(toDouble(x, "exp", site)));
}

export function sin(x: Value, site: Site): Value {
  return real(Math.sin(toDouble(x, "sin", site)));
}

export function cos(x: Value, site: Site): Value {
  return real(Math.cos(toDouble(x, "cos", site)));
}

export function tan(x: Value, site: Site): Value {
  return real(Math.tan(toDouble(x, "tan", site)));
}

export function atan(x: Value, site: Site): Value {
  return real(Math.atan(toDouble(x, "atan", site)));
}

export function pow(x: Value, y: Value, site: Site): Value {
  if (!isInteger(x) || !isInteger(y)) return real(toDouble(x, "pow", site) ** toDouble(y, "pow", site));
  if (y < 0) return negativePower(x, y, site);
  return (
    (typeof x === "number" && typeof y === "number" && safePower(x, y)) || bigPower(toBigInt(x), toBigInt(y), site)
  );
}

/** Dividing rounds once, where the engine's `10 ** -5` is 0.000009999999999999999. */
function negativePower(x: Integer, y: Integer, site: Site): Value {
  const rough = Number(x) ** Number(y);
  return real(rough === 0 ? rough : toDouble(divide(1, pow(x, -y, site), site), "pow", site));
}

/** By squaring, since `**` on doubles need not be exact. Gives `undefined` if the result is not safe. */
function safePower(base: number, exponent: number): number | undefined {
  let power = 1;
  for (; exponent > 0; exponent = Math.floor(exponent / 2), base *= base) if (exponent % 2 === 1) power *= base;
  return Number.isSafeInteger(power) ? power : undefined;
}

function bigPower(base: bigint, exponent: bigint, site: Site): Integer {
  if (magnitude(base) <= 1n) return exponent === 0n ? 1 : Number(exponent % 2n === 0n ? base * base : base);
  // The engine would find this out only after minutes of squaring.
  if ((bigLogarithm(magnitude(base)) / Math.LN2) * Number(exponent) >= MOST_BITS) tooLarge("pow", "an integer", site);
  return fromBigInt(withinLimits("pow", "an integer", site, () => base ** exponent));
}

export function gcd(a: Value, b: Value, site: Site): Integer {
  const left = integerOperand(a, "gcd", site);
  const right = integerOperand(b, "gcd", site);
  if (typeof left === "number" && typeof right === "number") return safeGcd(left, right);
  let x = toBigInt(left);
  let y = toBigInt(right);
  while (y !== 0n) [x, y] = [y, x % y];
  return fromBigInt(magnitude(x));
}

function safeGcd(x: number, y: number): number {
  while (y !== 0) {
    const rest = x % y;
    x = y;
    y = rest;
  }
  return Math.abs(x);
}

export function random(): Value {
  return real(Math.random());
}

/** Finer than `Date.now()`, and never steps back, so that a program can time itself. */
export function now(): Value {
  return real((performance.timeOrigin + performance.now()) / 1000);
}
