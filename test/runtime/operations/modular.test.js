import fc from "fast-check";
import { expect, test } from "vitest";
import { bigints, check, integer, messageOf, rt } from "../support.js";

const ofBits = fc.integer({ min: 1, max: 54 }).chain((bits) => fc.bigInt(1n << BigInt(bits - 1), 1n << BigInt(bits)));
const operands = fc.oneof({ arbitrary: ofBits, weight: 8 }, { arbitrary: bigints, weight: 1 });

test("the remainder of a product is that of big integers", () => {
  const moduli = operands.filter((m) => m !== 0n);
  check(5000, operands, operands, operands, moduli, (a, b, c, m) => {
    const [x, y, z, modulus] = [a, b, c, m].map(integer);
    return (
      Object.is(rt.multiplyRemainder(x, y, modulus, 0, 0), integer((a * b) % m)) &&
      Object.is(rt.multiplyAddRemainder(x, y, z, modulus, 0, 0, 0), integer((a * b + c) % m))
    );
  });
});

test("it fails as the separate operators do", () => {
  expect(messageOf(() => rt.multiplyRemainder(0, 3, 0, 0, 0))).toMatch(/cannot divide 0 by zero/);
  expect(messageOf(() => rt.multiplyRemainder(0.5, 3, 7, 0, 0))).toMatch(/needs an integer, but got 1.5/);
  expect(messageOf(() => rt.multiplyAddRemainder(2, 3, true, 7, 0, 0, 0))).toMatch(/^`\+` needs a number/);
});
