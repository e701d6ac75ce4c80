// Work that would overflow the stack if it recursed, or not end within the test's time if it were quadratic.
import { describe, expect, test } from "vitest";
import { messageOf, rt } from "../support.js";

const DEEP = 100_000;
const LONG = 1_000_000;

function repeat(times, start, step) {
  let value = start;
  for (let i = 0; i < times; i++) value = step(value, i);
  return value;
}

const NESTINGS = {
  sequences: (v) => rt.fromArray([v]),
  sets: (v) => rt.setOf([v]),
  both: (v, i) => (i % 2 ? rt.setOf([v, rt.EMPTY, i]) : rt.fromArray([i, v, i])),
};

test.each(Object.entries(NESTINGS))("%s nested 100,000 deep", (_, wrap) => {
  const [a, twin, larger] = [1, rt.real(1), 2].map((core) => repeat(DEEP, core, wrap));
  expect([rt.equal(a, twin), rt.equal(a, larger)]).toEqual([true, false]);
  const [first, second, third] = rt.setElements(rt.setOf([larger, a, twin]));
  expect([first === a, second === larger, third]).toEqual([true, true, undefined]);
  const table = rt.table();
  rt.put(table, a, 7, 0);
  expect([rt.get(table, twin, 0), rt.has(table, larger, 0)]).toEqual([7, false]);
  expect(rt.show(twin).length).toBe(rt.show(a).length + ".0".length);
  expect(rt.brief(a)).toMatch(/^.{60}…$/);
});

test("a million elements", () => {
  const s = rt.range(0, LONG, 0);
  const set = rt.toSet(s, 0);
  expect(rt.equal(rt.sort(rt.reverse(s, 0), 0), rt.elements(set, 0))).toBe(true);
  expect(rt.at(rt.concatenate(rt.take(s, LONG - 1, 0), s, 0), LONG, 0)).toBe(1);
  expect(rt.member(s, rt.setOf([rt.range(0, LONG, 0)]), 0)).toBe(true);
  const pieces = rt.split(rt.showValue(s, 0), rt.fromString(", "), 0);
  expect(rt.asString(rt.join(pieces, rt.fromString(", "), 0)) === rt.show(s)).toBe(true);
  expect([rt.brief(set), rt.brief(s).length]).toEqual(["<set of 1000000 elements>", 61]);
});

describe("values that share their parts are not hashed again and again", () => {
  const collect = (start, step) => {
    let value = start;
    return repeat(DEEP, rt.setOf([]), (set, i) => rt.insert(set, (value = step(value, i)), 0));
  };

  test.each([
    ["growing", () => collect(rt.EMPTY, (s, i) => rt.prepend(i, s, 0))],
    ["shrinking", () => collect(rt.range(0, DEEP, 0), (s) => rt.tail(s, 0))],
    ["deepening", () => collect(0, NESTINGS.sequences)],
    ["deepening as sets", () => collect(0, NESTINGS.sets)],
  ])("%s", (_, build) => expect(rt.length(build(), 0)).toBe(DEEP));

  test("doubling", () => {
    const doubled = repeat(200, 0, (v) => rt.fromArray([v, v]));
    const set = rt.setOf([doubled, 1]);
    expect(rt.member(doubled, set, 0)).toBe(true);
    expect(rt.brief(set)).toMatch(/^\{1, \[+…$/);
  });
});

describe("strings", () => {
  const x = rt.fromString("x");
  const face = rt.fromArray([rt.character(0x1f600)]);

  test("are appended to in linear time, whatever they began as", () => {
    const cells = repeat(DEEP, rt.EMPTY, (s) => rt.prepend(rt.character(97), s, 0));
    const built = repeat(LONG, cells, (s) => rt.concatenate(s, rt.length(s, 0) % 2 ? face : x, 0));
    expect(rt.asString(built) === "a".repeat(DEEP) + "x😀".repeat(LONG / 2)).toBe(true);
  });

  test("are prepended to in linear time and little room, also if each result is looked at", () => {
    const pieces = [rt.fromString("ab"), face, rt.fromString("я😀")];
    const old = [];
    const built = repeat(LONG, rt.EMPTY_TEXT, (s, i) => {
      if (i > 2 && i < 900) old[i] = s;
      if (i > 9 && rt.at(s, 5, 0) !== rt.head(s, 0)) throw new Error(`wrong at step ${i}`);
      return rt.concatenate(pieces[i % 3], s, 0);
    });
    const expected = (steps) => ["", "ab", "😀ab"][steps % 3] + "я😀😀ab".repeat(steps / 3);
    expect(rt.asString(built) === expected(LONG)).toBe(true);
    expect(old.every((s, i) => rt.asString(s) === expected(i) && rt.length(s, 0) === [...expected(i)].length)).toBe(
      true,
    );
    let cells = 0;
    for (let s = built; s instanceof rt.Cell; s = s.tail) cells++;
    expect(cells).toBeLessThan(LONG / 100);
  });

  test("take text pushed back onto their front in constant time", () => {
    const long = rt.fromString("я".repeat(4 * LONG));
    const left = repeat(DEEP, long, (s) => rt.drop(rt.concatenate(x, s, 0), 2, 0));
    expect(rt.length(left, 0)).toBe(4 * LONG - DEEP);
  });

  test("are indexed quickly among surrogate pairs", () => {
    const s = rt.fromString("x😀".repeat(LONG / 2));
    expect(repeat(LONG, 0, (count, i) => count + (rt.at(s, LONG - 1 - i, 0).code > 0xffff))).toBe(LONG / 2);
  });
});

test.each([
  ["`(<<)` would make an integer", () => rt.shiftLeft(1, 10_000_000_000, 0)],
  ["`pow` would make an integer", () => rt.pow(3, 700_000_000, 0)],
  ["`pow` would make an integer", () => rt.pow(2, 10n ** 400n, 0)],
  ["`*` would make an integer", () => rt.multiply(1n << 600_000_000n, 1n << 600_000_000n, 0)],
  ["`##` would make a string", () => repeat(40, rt.fromString("ab"), (s) => rt.concatenate(s, s, 0))],
  ["`array` would make an array", () => rt.array(10_000_000_000, 0, 0)],
  ["`range` would make a sequence", () => rt.range(0, 10_000_000_000, 0)],
  ["`range` would make a sequence", () => rt.range(0, 10n ** 30n, 0)],
])("%s that is too large", (start, action) => {
  expect(messageOf(action)).toBe(`${start} that is too large to hold`);
});

describe("values that share their parts are not compared again and again", () => {
  const DOUBLINGS = {
    sequences: (v) => rt.fromArray([v, v]),
    sets: (v) => rt.setOf([v, rt.fromArray([v])]),
  };

  test.each(Object.entries(DOUBLINGS))("doubling as %s", (_, double) => {
    const [a, twin] = [1, rt.real(1)].map((core) => repeat(60, core, double));
    expect([rt.equal(a, a), rt.equal(a, twin)]).toEqual([true, true]);
    const [later, earlier] = [rt.fromArray([a, 2]), rt.fromArray([twin, 1])];
    expect(rt.equal(later, earlier)).toBe(false);
    expect(rt.sort(rt.fromArray([later, earlier]), 0).head === earlier).toBe(true);
  });

  test.each([
    [0, true],
    [NaN, false],
  ])("a long part that ends in %s", (last, isEqual) => {
    const long = repeat(DEEP, rt.fromArray([last]), (s, i) => rt.prepend(i, s, 0));
    const pair = (i) => rt.fromArray([i, long]);
    expect(repeat(DEEP / 10, 0, (count, i) => count + (rt.equal(pair(i), pair(i)) === isEqual))).toBe(DEEP / 10);
  });

  test("sets that differ from one large set by an element", () => {
    const large = rt.setOf(Array.from({ length: DEEP }, (_, i) => i * 1000));
    const isEqual = (i) => rt.equal(rt.insert(large, i, 0), rt.insert(large, i, 0));
    expect(repeat(DEEP / 10, 0, (count, i) => count + isEqual(i))).toBe(DEEP / 10);
  });
});

test("`length` and `at` on every tail of a sequence, as it grows and as it shrinks", () => {
  const isRight = (s) => rt.length(s, 0) === s.head + 1 && rt.at(s, s.head >> 1, 0) === s.head - (s.head >> 1);
  let [s, right] = [rt.EMPTY, 0];
  for (let i = 0; i < DEEP; i++) right += isRight((s = rt.prepend(i, s, 0)));
  for (; !s.isEmpty; s = s.tail) right += isRight(s);
  expect(right).toBe(2 * DEEP);
});

test("`at`, `take` and `drop` in the middle of every tail of a string with surrogate pairs", () => {
  const characters = [..."ab😀".repeat(DEEP / 4)];
  let right = 0;
  for (let s = rt.fromString(characters.join("")), i = 0; s.count > 1; s = rt.tail(s, 0), i++) {
    const half = s.count >> 1;
    const found = [rt.at(s, half, 0), rt.drop(s, half, 0).head, rt.at(rt.take(s, half + 1, 0), half, 0)];
    right += found.every(({ text }) => text === characters[i + half]);
  }
  expect(right).toBe(characters.length - 1);
});
