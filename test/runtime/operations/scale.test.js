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
