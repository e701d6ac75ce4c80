/** The arithmetic that JavaScript has no operator for. Scalars and the generated loops both use it. */

/** The remainder with the sign of the divisor. */
export function floorRemainder(x: number, y: number): number {
  const remainder = x % y;
  if (remainder === 0) return y < 0 ? -0 : 0;
  return remainder < 0 === y < 0 ? remainder : remainder + y;
}

/** The quotient that goes with `floorRemainder`. Rounding `x / y` down would make `1 // 0.1` ten, and not nine. */
export function floorQuotient(x: number, y: number): number {
  // `%` is slow, and only a quotient that was rounded to a whole number needs it.
  const floor = Math.floor(x / y);
  if (floor !== x / y || (Number.isSafeInteger(x) && Number.isSafeInteger(y))) return floor;
  const remainder = x % y;
  return Math.round((x - remainder) / y) - Number(remainder !== 0 && remainder < 0 !== y < 0);
}

/** `(a * b + c) % m` for safe integers from 0 up, and `m` up to 2^32. It splits `b`, so that every step is exact. */
export function productRemainder(a: number, b: number, c: number, m: number): number {
  const reduced = (n: number): number => n - Math.floor(n / m) * m;
  const [x, y] = [reduced(a), reduced(b)];
  return reduced(reduced(x * (y >>> 16)) * 0x10000 + x * (y & 0xffff) + reduced(c));
}

/** As C's `pow`, which differs from JavaScript's only for a base of one. */
export function realPower(x: number, y: number): number {
  return x === 1 || (x === -1 && Math.abs(y) === Infinity) ? 1 : x ** y;
}

/** An integer's power, for an exponent from 0 up. It is exact if it is a safe integer, which `**` does not promise. */
export function integerPower(x: number, y: number): number {
  let power = 1;
  for (; y > 1; y = Math.floor(y / 2), x *= x) if (y & 1) power *= x;
  return y > 0 ? power * x : power;
}

/** The power, if it is anywhere near the range of `Long`, and otherwise some number outside that. */
export function boundedPower(x: bigint, y: bigint): bigint {
  return x ** (y > 64n ? 64n + (y % 2n) : y);
}

type Parts = readonly [re: number, im: number];

/** Smith's method, which does not overflow in squaring the divisor. */
export function complexQuotient(x: number, xi: number, y: number, yi: number): Parts {
  if (yi === 0) return [x / y, xi / y];
  if (Math.abs(y) < Math.abs(yi)) return complexQuotient(xi, -x, yi, -y);
  const ratio = yi / y;
  const scale = y + yi * ratio;
  return [(x + xi * ratio) / scale, (xi - x * ratio) / scale];
}

/** A small whole exponent goes by multiplying, so that `1j ** 2` is exactly -1. */
export function complexPower(x: number, xi: number, y: number, yi: number): Parts {
  if (yi === 0 && Number.isInteger(y) && Math.abs(y) <= 100) {
    let [re, im] = [1, 0];
    for (let count = Math.abs(y); count > 0; count--) [re, im] = [re * x - im * xi, re * xi + im * x];
    return y < 0 ? complexQuotient(1, 0, re, im) : [re, im];
  }
  const [modulus, argument] = [Math.hypot(x, xi), Math.atan2(xi, x)];
  if (modulus === 0 && y > 0) return [0, 0];
  const length = modulus ** y / Math.exp(argument * yi);
  const angle = argument * y + yi * Math.log(modulus);
  return [length * Math.cos(angle), length * Math.sin(angle)];
}
