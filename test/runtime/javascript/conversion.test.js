// The conversion table, seen from JavaScript.
import { runInNewContext } from "node:vm";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { load } from "../../support/run.js";

const lib = await load(`
  same(v) = v; shown(v) = show(v); size(v) = length(v); equal(a, b) = a == b;
  nest(n) = (go(n = n, s = [0]): n == 0 -> s; go(n - 1, [s]));
  double(n) = (go(n = n, s = [0]): n == 0 -> s; go(n - 1, [s, s]));`);

const valueOf = async (formula) => (await load(`f() = ${formula};`)).f();

describe("to JavaScript", () => {
  test.each([
    ["9007199254740991", 2 ** 53 - 1],
    ["9007199254740992", 2n ** 53n],
    ["-9007199254740992", -(2n ** 53n)],
    ["pow(2, 70) (/) pow(2, 68)", 4],
    ["0 * -1", 0],
    ["2.0", 2],
    ["-0.0", -0],
    ["[0.5, INFTY, NAN]", [0.5, Infinity, NaN]],
    ["['1, '0]", [true, false]],
    ["'😀'", "😀"],
    ["['a', 'b']", "ab"],
    [`'a' # ."😀bc"`, "abc"],
    ['["", [], ."a", .[1]]', ["", [], "", []]],
    ['1 # "ab"', [1, "a", "b"]],
    ['{2.0, "a", [1], {}}', new Set([2, "a", [1], new Set()])],
    ["null", null],
    ["()", undefined],
    ["(2.0, 'a', [1], 4, 5)", [2, "a", [1], 4, 5]],
  ])("%s", async (formula, expected) => {
    expect(await valueOf(formula)).toStrictEqual(expected);
  });

  test("each place gets an array or a set of its own, to change", async () => {
    const rows = await valueOf("(row = [0, 0]; [[], [], {}, {}, row, row])");
    expect(new Set(rows).size).toBe(6);
  });

  test("an array or a table comes back as itself", async () => {
    const { made, first } = await load("made = [array(1, 2.0), table()]; first(x) = (x == @made, show(get(x, 0)));");
    expect(first(made[0])).toEqual([true, "2.0"]);
    expect(lib.same(made[1])).toBe(made[1]);
  });
});

describe("from JavaScript", () => {
  test.each(
    [
      [3, "3"],
      [-0, "0"],
      [2 ** 53, "9007199254740992.0"],
      [0.5, "0.5"],
      [NaN, "NAN"],
      [5n, "5"],
      [2n ** 64n, "18446744073709551616"],
      [true, "'1"],
      ["a", '"a"'],
      [["", [], ["a", "b"]], '["", [], ["a", "b"]]'],
      [new Set([2, 1, 1n, [1], [1]]), "{1, 2, [1]}"],
      [new (class extends Set {})([1]), "{1}"],
      [runInNewContext("[new Set([1])]"), "[{1}]"],
      [Math.max, "<function>"],
    ].map(([value, shown]) => [shown, value]),
  )("%s", (shown, value) => {
    expect(lib.shown(value)).toBe(shown);
  });

  test("null, undefined and a hole are one value", () => {
    expect(lib.equal([null, undefined], new Array(2))).toBe(true);
    expect(lib.same(undefined)).toBe(null);
  });

  test.each([[{}], [new Map()], [new Uint8Array(1)], [Symbol("s")], [Object.create(null)], [Object("boxed")]])(
    "%o is opaque, and keeps its identity",
    (value) => {
      expect(lib.same([value])[0]).toBe(value);
      expect(lib.size(new Set([[value], [value]]))).toBe(1);
    },
  );

  test("an array is copied as it crosses", async () => {
    const { keep, kept } = await load("_s = 0; keep(s) = (_s := s); kept() = _s;");
    const array = [1, [2]];
    keep(array);
    array[1].push(3);
    expect(kept()).toEqual([1, [2]]);
  });

  test("an array that contains itself is an error", () => {
    const array = [1];
    array.push(new Set([array]));
    expect(() => lib.same(array)).toThrow("contains itself");
  });

  test("an array that shrinks as it is read ends there", () => {
    const array = [1, 2, "three"];
    Object.defineProperty(array, 1, { get: () => ((array.length = 1), 2) });
    expect(lib.same(array)).toEqual([1, 2]);
  });
});

test("a value comes back as it went", () => {
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 4 },
      fc.double().map((number) => number + 0),
      fc.bigInt({ min: 2n ** 53n }),
      fc.boolean(),
      fc.string({ unit: fc.constantFrom("a", "я", "😀", "\ud800", "\udc00", "\0") }),
      fc.constant(null),
      fc.array(tie("value")),
      fc.uniqueArray(fc.integer()).map((all) => new Set(all)),
    ),
  }));
  fc.assert(
    fc.property(value, (each) => void expect(lib.same(each)).toEqual(each)),
    { seed: 1 },
  );
});

test("length, depth and sharing do not exhaust the stack or the memory", () => {
  expect(lib.same(Array.from({ length: 300_000 }, (_, index) => index))[299_999]).toBe(299_999);
  const depthOf = (array) => {
    let depth = 0;
    for (; Array.isArray(array); array = array.at(-1)) depth++;
    return depth;
  };
  expect(depthOf(lib.same(lib.nest(50_000)))).toBe(50_001);
  expect(depthOf(lib.same(lib.double(200)))).toBe(201);
});
