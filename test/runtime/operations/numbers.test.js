import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { OPERATORS } from "../../../src/core/operators.ts";
import { bigints, check, integer, messageOf, rt } from "../support.js";

const BINARY = {
  add: (a, b) => a + b,
  subtract: (a, b) => a - b,
  multiply: (a, b) => a * b,
  integerAdd: (a, b) => a + b,
  integerSubtract: (a, b) => a - b,
  integerMultiply: (a, b) => a * b,
  quotient: (a, b) => a / b,
  remainder: (a, b) => a % b,
  bitAnd: (a, b) => a & b,
  bitAndNot: (a, b) => a & ~b,
  bitOr: (a, b) => a | b,
  bitXor: (a, b) => a ^ b,
  minimum: (a, b) => (a < b ? a : b),
  maximum: (a, b) => (a > b ? a : b),
};
const UNARY = { negate: (a) => -a, integerNegate: (a) => -a, bitNot: (a) => ~a, abs: (a) => (a < 0n ? -a : a) };
const RELATIONS = {
  less: (a, b) => a < b,
  greater: (a, b) => a > b,
  lessOrEqual: (a, b) => a <= b,
  greaterOrEqual: (a, b) => a >= b,
  equal: (a, b) => a == b,
  unequal: (a, b) => a != b,
};

/** Tells 2 from 2n, and 0 from -0. */
const isExactly = (found, b) => Object.is(found, integer(b));
const double = (v) => rt.toDouble(v, "+", 0);
const reals = fc.oneof(fc.double(), bigints.map(Number), fc.constantFrom(0.5, -0.5, 1.5, -0, 1e-30));

describe("integers agree with BigInt", () => {
  test.each(Object.entries(BINARY))("%s", (name, model) => {
    check(1500, bigints, bigints, (a, b) => {
      fc.pre(b !== 0n || !["quotient", "remainder"].includes(name));
      return isExactly(rt[name](integer(a), integer(b), 0), model(a, b));
    });
  });

  test.each(Object.entries(UNARY))("%s", (name, model) => {
    check(500, bigints, (a) => isExactly(rt[name](integer(a), 0), model(a)));
  });

  test("shifts and powers", () => {
    check(2000, bigints, fc.nat(70), (a, n) => {
      const [x, count] = [integer(a), BigInt(n)];
      return (
        isExactly(rt.shiftLeft(x, n, 0), a << count) &&
        isExactly(rt.shiftRight(x, n, 0), a >> count) &&
        isExactly(rt.pow(x, n, 0), a ** count)
      );
    });
  });

  test("gcd", () => {
    const euclid = (a, b) => (b === 0n ? UNARY.abs(a) : euclid(b, a % b));
    check(500, bigints, bigints, bigints, (a, b, c) =>
      isExactly(rt.gcd(integer(a * c), integer(b * c), 0), euclid(a * c, b * c)),
    );
  });

  test("a negative power is the nearest real", () => {
    expect([rt.pow(10, -5, 0), rt.pow(10, -308, 0), rt.pow(-3, -3, 0)]).toEqual([1e-5, 1e-308, -1 / 27]);
    expect([rt.pow(-1, -(10n ** 30n) - 1n, 0), rt.pow(7, -1e9, 0)].map(rt.show)).toEqual(["-1.0", "0.0"]);
  });

  test("absurd counts are fine when the result is small", () => {
    const huge = 10n ** 30n;
    expect([rt.shiftLeft(0, huge, 0), rt.shiftRight(-5, huge, 0), rt.shiftRight(huge, huge, 0)]).toEqual([0, -1, 0]);
    expect([rt.pow(0, huge, 0), rt.pow(1, huge, 0), rt.pow(-1, huge + 1n, 0)]).toEqual([0, 1, -1]);
  });
});

describe("division of integers", () => {
  /** The engine reads decimals correctly rounded. A last digit of 1 stands for whatever is left over. */
  function nearest(a, b) {
    const scaled = UNARY.abs(a) * 10n ** 1200n;
    const size = Number(`${scaled / UNARY.abs(b)}${scaled % b === 0n ? 0 : 1}e-1201`);
    return a < 0n === b < 0n ? size : -size;
  }

  test("is exact, or else the nearest real", () => {
    const scale = fc.oneof(fc.constant(0), fc.nat(1200), fc.integer({ min: 1015, max: 1135 })).map(BigInt);
    check(3000, bigints, bigints, scale, fc.boolean(), (x, y, shift, up) => {
      const [a, b] = up ? [x << shift, y] : [x, y << shift];
      fc.pre(b !== 0n);
      const ratio = rt.divide(integer(a), integer(b), 0);
      return a % b === 0n ? isExactly(ratio, a / b) : rt.isReal(ratio) && Object.is(double(ratio), nearest(a, b));
    });
  });

  test("rounds a tie to even, also among the smallest reals", () => {
    expect(rt.show(rt.divide(2n ** 53n + 1n, 2, 0))).toBe("4503599627370496.0");
    expect(rt.show(rt.divide(2n ** 53n + 3n, 2, 0))).toBe("4503599627370498.0");
    expect([1, 3].map((n) => double(rt.divide(n, 2n ** 1075n, 0)))).toEqual([0, 1e-323]);
  });

  test("by zero is infinite or NAN", () => {
    expect([1, -(10n ** 400n), 0].map((n) => rt.divide(n, 0, 0))).toEqual([Infinity, -Infinity, NaN]);
  });
});

describe("reals", () => {
  const MIXED = { ...BINARY, divide: (a, b) => a / b, minimum: Math.min, maximum: Math.max };
  const numbers = fc.oneof(bigints.map(integer), reals.map(rt.real));

  test.each(["add", "subtract", "multiply", "divide", "minimum", "maximum"])("%s with a real gives a real", (name) => {
    check(1000, reals.map(rt.real), numbers, fc.boolean(), (x, y, swap) => {
      const [a, b] = swap ? [y, x] : [x, y];
      const result = rt[name](a, b, 0);
      return rt.isReal(result) && Object.is(double(result), MIXED[name](double(a), double(b)));
    });
  });

  test.each(Object.entries(RELATIONS))("%s compares integers and reals exactly", (name, model) => {
    check(1000, bigints, reals, fc.boolean(), (a, x, near) => {
      const b = near ? Number(a) : x;
      return rt[name](integer(a), rt.real(b), 0) === model(a, b) && rt[name](rt.real(b), integer(a), 0) === model(b, a);
    });
  });
});

describe("a wrong operand", () => {
  const text = rt.fromString("x");
  const letter = rt.character(97);

  test("is named with its operator, the left one first", () => {
    for (const [name, { sign, operands }] of Object.entries(OPERATORS)) {
      if (["equal", "unequal"].includes(name)) continue;
      const message = messageOf(() => rt[name](...[rt.table(), rt.array(0, 0, 0)].slice(0, operands.length), 0));
      expect(message.startsWith(`\`${sign}\` needs `), message).toBe(true);
      if (name in RELATIONS) expect(message).toMatch(/table\(\) and array of\(.*\)$/);
      else expect(message).toMatch(["prepend", "member"].includes(name) ? /array of\(.*\)$/ : /table\(\)$/);
    }
  });

  test.each(["add", "subtract", "multiply", "divide", "minimum"])(
    "reads the same from %s and from toDouble",
    (name) => {
      for (const wrong of [text, letter]) {
        const message = messageOf(() => rt.toDouble(wrong, OPERATORS[name].sign, 0));
        expect([messageOf(() => rt[name](wrong, 0.5, 0)), messageOf(() => rt[name](1, wrong, 0))]).toEqual([
          message,
          message,
        ]);
      }
    },
  );

  test("includes a zero divisor and a negative shift", () => {
    expect(messageOf(() => rt.quotient(7, 0, 0))).toBe("`(/)` cannot divide 7 by zero");
    expect(messageOf(() => rt.shiftRight(7, -1, 0))).toBe("`(>>)` needs a count that is not negative, but got -1");
  });
});
