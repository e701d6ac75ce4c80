// Holds every integer type against `BigInt.asIntN` and `asUintN`, both as the program runs and as the compiler computes.
import { describe, expect, test } from "vitest";
import { load, seeded } from "./support.js";

const TYPES = [8, 16, 32, 64, 128].flatMap((bits) => [
  { name: `целN${bits}`, bits, wrap: (n) => BigInt.asIntN(bits, n) },
  { name: `беззнач${bits}`, bits, wrap: (n) => BigInt.asUintN(bits, n) },
]);

const unless = (isError, result) => (isError ? "error" : result());
const capped = (count) => (count > 200n ? 200n : count);
const power = (a, b) => (b === 0n ? 1n : BigInt.asUintN(128, power(a, b / 2n) ** 2n * (b % 2n ? a : 1n)));

const FORMULAS = Object.entries({
  "a + b": (a, b) => a + b,
  "a - b": (a, b) => a - b,
  "a * b": (a, b) => a * b,
  "a / b": (a, b) => unless(b === 0n, () => a / b),
  "a % b": (a, b) => unless(b === 0n, () => a % b),
  "a ** b": (a, b) => unless(b < 0n, () => power(a, b)),
  "a << b": (a, b) => unless(b < 0n, () => a << capped(b)),
  "a >> b": (a, b) => unless(b < 0n, () => a >> capped(b)),
  "a & b": (a, b) => a & b,
  "a | b": (a, b) => a | b,
  "a ^ b": (a, b) => a ^ b,
  "a ~& b": (a, b) => a & ~b,
  "a ~| b": (a, b) => a | ~b,
  "-a": (a) => -a,
  "~a": (a) => ~a,
  "++a": (a) => a + 1n,
  "--<a": (a) => a - 1n,
  "модуль(a)": (a) => (a < 0n ? -a : a),
  "a < b ? a : b": (a, b) => (a < b ? a : b),
  "(a << 7) >> 3": (a, _, wrap) => wrap(a << 7n) >> 3n,
  "(a * b ^ a - b) / 3": (a, b, wrap) => wrap((a * b) ^ (a - b)) / 3n,
  "a >> 200": (a) => a >> 200n,
});

/** Values near 0, near the powers of two, and anywhere. */
function valuesOf({ bits, wrap }, random) {
  const below = (limit) => BigInt(Math.floor(random() * limit));
  const anywhere = () => [0, 0, 0, 0].reduce((n) => (n << 32n) | below(2 ** 32), 0n);
  const kinds = [
    () => below(5) - 2n,
    () => below(bits + 4),
    () => (1n << below(bits + 1)) + below(3) - 1n,
    () => (1n << BigInt(bits - 1)) - below(2),
    anywhere,
  ];
  return () => wrap(kinds[below(kinds.length)]());
}

function outcome(work) {
  try {
    const result = work();
    return Object.is(result, -0) ? "-0" : BigInt(result);
  } catch (error) {
    return error.name === "ProstetsError" ? "error" : error;
  }
}

describe.each(TYPES)("$name", (type) => {
  const { name, bits, wrap } = type;
  const next = valuesOf(type, seeded(Number(process.env.ENOT_SEED ?? 1) + bits));
  const expected = (model, a, b) =>
    [model(a, b, wrap)].map((result) => (result === "error" ? result : wrap(result)))[0];

  test("operators and conversions wrap", async () => {
    const module = await load(
      // The loop makes `a` a variable that is assigned, which an optimised build holds in a way of its own.
      FORMULAS.map(
        ([text], index) => `фун f${index}*(a, b : ${name}) : ${name} { для i = 1, 1 { a = ${text} } вернуть a }`,
      ).join("\n") +
        TYPES.map((to) => `фун ${to.name}_*(a : ${name}) : ${to.name} { вернуть ${to.name}(a) }`).join("\n") +
        `фун real*(a : ${name}) : R { вернуть a } фун cut*(x : R) : ${name} { вернуть ${name}(x) }`,
    );
    const wrong = [];
    const compare = (label, work, wanted) =>
      outcome(work) === wanted || wrong.push(`${label}: ${outcome(work)}, not ${wanted}`);
    for (let round = 0; round < 60; round++) {
      const [a, b] = [next(), next()];
      FORMULAS.forEach(([text, model], index) =>
        compare(`${text} of ${a}, ${b}`, () => module[`f${index}`](a, b), expected(model, a, b)),
      );
      for (const to of TYPES) compare(`${to.name}(${a})`, () => module[`${to.name}_`](a), to.wrap(a));
      compare(`R(${a})`, () => module.real(a), BigInt(Number(a)));
      const x = Number(a) * -2.5;
      compare(`${name}(${x})`, () => module.cut(x), wrap(BigInt(Math.trunc(x))));
    }
    expect(wrong).toEqual([]);
  });

  test("the compiler computes the same", async () => {
    const cases = [...FORMULAS, ...FORMULAS]
      .map(([text, model]) => ({ text, model, a: next(), b: next() }))
      .filter(({ model, a, b }) => expected(model, a, b) !== "error");
    const constants = cases.map(
      ({ text, a, b }, i) =>
        `конст a${i} : ${name} = ${a}; b${i} : ${name} = ${b}; c${i}* : ${name} = ${text.replace(/[ab]/g, `$&${i}`)}`,
    );
    const module = await load(constants.join("\n"));
    expect(cases.map((_, index) => BigInt(module[`c${index}`]))).toEqual(
      cases.map(({ model, a, b }) => expected(model, a, b)),
    );
  });
});

test("the remainder of a widened product is exact", async () => {
  const narrow = TYPES.filter(({ bits }) => bits === 32);
  const formulas = (name) => `фун ${name}_*(a, b, c, m : ${name}) : ${name} { вернуть ${name}((целN64(a) * b + c) % m) }
    фун ${name}__*(a, b : ${name}) : ${name} { вернуть ${name}(целN64(a) * b % 1000000007) }`;
  const module = await load(narrow.map(({ name }) => formulas(name)).join("\n"));
  const long = (n) => BigInt.asIntN(64, n);
  for (const type of narrow) {
    const next = valuesOf(type, seeded(Number(process.env.ENOT_SEED ?? 1)));
    const cases = Array.from({ length: 3000 }, () => [next(), next(), next(), next()]);
    expect(
      cases.map((args) => [`${type.name}_`, `${type.name}__`].map((name) => outcome(() => module[name](...args)))),
    ).toEqual(
      cases.map(([a, b, c, m]) => [
        unless(m === 0n, () => type.wrap(long(a * b + c) % m)),
        type.wrap(long(a * b) % 1000000007n),
      ]),
    );
  }
});

test("a wide integer is rounded to R32 once", async () => {
  // Just past a tie of 32 bits, by less than a real of 64 bits can hold.
  const [n, nearest] = [2n ** 60n + 2n ** 36n + 1n, 2 ** 60 + 2 ** 37];
  const module = await load(`конст к* : R32 = ${n} фун ф*(n : целN128) : R32 { вернуть n }`);
  expect([module.к, ...[n, -n, n - 1n, -n + 1n, 3n].map(module.ф)]).toEqual([
    nearest,
    nearest,
    -nearest,
    2 ** 60,
    -(2 ** 60),
    3,
  ]);
});
