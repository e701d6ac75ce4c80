/** The functions of C's `math.h` on doubles. The compiler reads these tables too, so they need no other runtime. */
import { realPower } from "../tensors/formulas.ts";

const { abs, exp, floor, log, PI, sin, sqrt } = Math;

function copysign(x: number, y: number): number {
  return y < 0 || Object.is(y, -0) ? -abs(x) : abs(x);
}

function round(x: number): number {
  return copysign(Math.round(abs(x)), x);
}

function roundToEven(x: number): number {
  return abs(x % 1) === 0.5 ? 2 * round(x / 2) : round(x);
}

function remainder(x: number, y: number): number {
  const rest = abs(x) % (2 * abs(y));
  const nearest = Number.isFinite(y) ? rest - abs(y) * roundToEven(rest / abs(y)) : rest;
  return x < 0 ? -nearest : nearest;
}

/** Multiplies in two steps, since the whole power of two may not be a double. */
function ldexp(x: number, exponent: number): number {
  const half = Math.trunc(exponent / 2);
  return x === 0 ? x : x * 2 ** half * 2 ** (exponent - half);
}

function logb(x: number): number {
  const estimate = floor(Math.log2(abs(x)));
  return 2 ** estimate > abs(x) ? estimate - 1 : estimate;
}

function nextafter(x: number, towards: number): number {
  if (x === towards || Number.isNaN(x) || Number.isNaN(towards)) return Number.isNaN(x) ? x : towards;
  if (x === 0) return copysign(Number.MIN_VALUE, towards);
  const double = Float64Array.of(x);
  new BigInt64Array(double.buffer)[0] += towards > x === x > 0 ? 1n : -1n;
  return double[0];
}

/** The power series near zero, and the continued fraction of `erfc` elsewhere. */
function erf(x: number): number {
  if (!(abs(x) < 2)) return copysign(1 - erfc(abs(x)), x);
  let sum = 0;
  for (let n = 0, term = x; n < 60; n++, term *= (2 * x * x) / (2 * n + 1)) sum += term;
  return (2 / sqrt(PI)) * exp(-x * x) * sum;
}

function erfc(x: number): number {
  if (x < 1) return 1 - erf(x);
  let fraction = x;
  for (let n = 400; n > 0; n--) fraction = x + n / 2 / fraction;
  return exp(-x * x) / sqrt(PI) / fraction;
}

/** Stirling's series holds to the last digit from here on. */
const LARGE = 15;

function stirlingCorrection(x: number): number {
  const terms = [1 / 12, -1 / 360, 1 / 1260, -1 / 1680, 1 / 1188, -691 / 360360];
  return terms.reduceRight((sum, term) => term + sum / (x * x), 0) / x;
}

function tgamma(x: number): number {
  if (x > 172) return Infinity;
  if (x <= 0) return x === 0 ? 1 / x : Number.isInteger(x) ? NaN : PI / (sin(PI * x) * tgamma(1 - x));
  if (Number.isInteger(x)) return x === 1 ? 1 : (x - 1) * tgamma(x - 1);
  if (x < LARGE) return tgamma(x + 1) / x;
  const root = x ** (x / 2 - 0.25);
  return sqrt(2 * PI) * root * exp(-x) * root * exp(stirlingCorrection(x));
}

function lgamma(x: number): number {
  if (abs(x) === Infinity || (x <= 0 && Number.isInteger(x))) return Infinity;
  if (x < 0) return log(PI / abs(sin(PI * x))) - lgamma(1 - x);
  return x < LARGE ? log(tgamma(x)) : (x - 0.5) * log(x) - x + log(2 * PI) / 2 + stirlingCorrection(x);
}

/** Exact, by way of integers, for operands of any ordinary size. */
function fma(x: number, y: number, z: number): number {
  if (![x, y, z].every((each) => abs(each) > 1e-60 && abs(each) < 1e60)) return x * y + z;
  const scaled = (each: number): bigint => BigInt(each * 2 ** 256);
  return Number(scaled(x) * scaled(y) + (scaled(z) << 256n)) / 2 ** 512;
}

type OnDoubles = (...doubles: number[]) => number;

const SAME_IN_JAVASCRIPT = [
  ...["acos", "asin", "atan", "atan2", "cos", "sin", "tan", "acosh", "asinh", "atanh", "cosh", "sinh", "tanh"],
  ...["exp", "expm1", "log", "log10", "log1p", "log2", "cbrt", "hypot", "sqrt", "ceil", "floor", "trunc"],
];

/** The functions that give a double. Each takes as many arguments as it declares. */
export const REAL_FUNCTIONS: ReadonlyMap<string, OnDoubles> = new Map([
  ...SAME_IN_JAVASCRIPT.map((name) => [name, Reflect.get(Math, name) as OnDoubles] as const),
  ...Object.entries<OnDoubles>({
    ...{ copysign, erf, erfc, fma, ldexp, lgamma, logb, nextafter, remainder, round, tgamma },
    exp2: (x) => 2 ** x,
    fabs: abs,
    fdim: (x, y) => Math.max(x - y, 0),
    fmax: (x, y) => (x > y || Number.isNaN(y) ? x : y),
    fmin: (x, y) => (x < y || Number.isNaN(y) ? x : y),
    fmod: (x, y) => x % y,
    nearbyint: roundToEven,
    pow: realPower,
    rint: roundToEven,
    scalbn: ldexp,
  }),
]);

/** The functions of one double that give an integer. */
export const INTEGER_FUNCTIONS: ReadonlyMap<string, OnDoubles> = new Map(
  Object.entries<OnDoubles>({
    ilogb: logb,
    isfinite: (x) => Number(Number.isFinite(x)),
    isinf: (x) => Number(abs(x) === Infinity),
    isnan: (x) => Number(Number.isNaN(x)),
    llrint: roundToEven,
    llround: round,
    lrint: roundToEven,
    lround: round,
    signbit: (x) => Number(copysign(1, x) < 0),
  }),
);

/** The rest of the library, whose code is in `c-library.ts`. */
export const OTHER_FUNCTIONS = [
  ...["printf", "puts", "putchar", "getchar", "rand", "srand", "abs", "exit", "time"],
  ...["fopen", "fclose", "fgets", "fputs", "fprintf", "remove"],
] as const;
