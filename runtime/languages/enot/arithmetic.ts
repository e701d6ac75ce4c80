/** Arithmetic that cannot fail. The compiler computes constants with these same functions, so the two always agree. */

/** A complex number that is passed around never changes, so copies may share it. */
export interface Complex {
  readonly re: number;
  readonly im: number;
}

export function addComplex(a: Complex, b: Complex): Complex {
  return { re: a.re + b.re, im: a.im + b.im };
}

export function subtractComplex(a: Complex, b: Complex): Complex {
  return { re: a.re - b.re, im: a.im - b.im };
}

export function multiplyComplex(a: Complex, b: Complex): Complex {
  return { re: a.re * b.re - a.im * b.im, im: a.re * b.im + a.im * b.re };
}

/** Scales by the larger part of the divisor (Smith, 1962), since its square may overflow. */
export function divideComplex(a: Complex, b: Complex): Complex {
  if (Math.abs(b.re) >= Math.abs(b.im)) {
    const ratio = b.im === 0 ? 0 : b.im / b.re;
    const scale = b.re + ratio * b.im;
    return { re: (a.re + a.im * ratio) / scale, im: (a.im - a.re * ratio) / scale };
  }
  const ratio = b.re / b.im;
  const scale = b.im + ratio * b.re;
  return { re: (a.re * ratio + a.im) / scale, im: (a.im * ratio - a.re) / scale };
}

export function roundComplex(z: Complex): Complex {
  return { re: Math.fround(z.re), im: Math.fround(z.im) };
}

/** Rounds halves away from zero. */
export function round(x: number): number {
  return x < 0 ? -Math.round(-x) : Math.round(x);
}

/** The low 128 bits of a power, by squaring. */
export function lowBitsOfPower(base: bigint, exponent: bigint): bigint {
  let power = 1n;
  for (; exponent > 0n; exponent >>= 1n, base = BigInt.asUintN(128, base * base)) {
    if (exponent & 1n) power = BigInt.asUintN(128, power * base);
  }
  return power;
}

/** Compares by code points, where JavaScript's `<` would go by halves of them. Gives a number of the difference's sign. */
export function compareCodePoints(a: string, b: string): number {
  let index = 0;
  while (index < a.length && a.charCodeAt(index) === b.charCodeAt(index)) index++;
  return (a.codePointAt(index) ?? -1) - (b.codePointAt(index) ?? -1);
}

// `Number(n)` calls into the engine's runtime, which takes several times as long as going through these.
const long = /* @__PURE__ */ new BigInt64Array([1n]);
const words = /* @__PURE__ */ (() => new Int32Array(long.buffer))();
const LOW = /* @__PURE__ */ words.indexOf(1);

/** The low 32 bits of a wide integer, with a sign. */
export function lowWord(n: bigint): number {
  long[0] = n;
  return words[LOW];
}

export function numberOf(n: bigint): number {
  long[0] = n;
  return long[0] === n ? words[1 - LOW] * 2 ** 32 + (words[LOW] >>> 0) : Number(n);
}

/** The nearest real of 32 bits. Rounding to 64 bits first could land on a tie, so the bits that it would drop are kept as one. */
export function singleOf(n: bigint): number {
  const x = numberOf(n);
  if (Number.isSafeInteger(x)) return Math.fround(x);
  const dropped = BigInt(Math.floor(Math.log2(Math.abs(x))) - 40);
  const kept = n >> dropped;
  return Math.fround(Number(kept << dropped === n ? kept : kept | 1n) * 2 ** Number(dropped));
}

/** `(a * b + c) % m` in 64 bits with a sign, for numbers that fit 32 bits, with no `bigint` unless the product needs one. */
export function remainderOfProduct(a: number, b: number, c: number, m: number): number {
  const product = a * b;
  if (Math.abs(product) >= 2 ** 52)
    return numberOf(
      BigInt.asIntN(64, BigInt.asIntN(64, BigInt.asIntN(64, BigInt(a) * BigInt(b)) + BigInt(c)) % BigInt(m)),
    );
  const sum = product + c;
  // Below 2^53 a quotient cannot round up to the next integer.
  return sum - Math.trunc(sum / m) * m;
}
