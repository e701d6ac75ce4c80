// Sequences and sets are immutable, but keep indexes and logs that change. No order of use may make that show.
import fc from "fast-check";
import { expect, test } from "vitest";
import { check, rt } from "../support.js";

const steps = (count) => fc.array(fc.tuple(fc.nat(9), fc.nat(), fc.nat(300)), { minLength: count, maxLength: count });

test("sequences that share cells keep their lengths and elements, however often they are indexed", () => {
  check(30, steps(40), (script) => {
    const known = [[rt.fromString("a😀c"), [..."a😀c"].map((text) => rt.character(text.codePointAt(0)))]];
    for (const [action, which, amount] of script) {
      const [s, model] = known[which % known.length];
      const front = Array.from({ length: amount % 70 }, (_, i) => (action % 2 ? 0 : i + amount));
      if (action < 4) known.push([rt.drop(s, amount % 50, 0), model.slice(amount % 50)]);
      else known.push([rt.concatenate(rt.fromArray(front), s, 0), [...front, ...model]]);
      for (const [used, expected] of [known.at(-1), known[amount % known.length]]) {
        const isRight = (element, i) => rt.at(used, i, 0) === element && rt.length(used, 0) === expected.length;
        if (!expected.every(isRight)) return false;
      }
    }
  });
});

test("an indexed sequence is not taken for an array", () => {
  const s = rt.range(0, 50, 0);
  for (let i = 0; i < 500; i++) rt.at(s, 40, 0);
  expect(() => rt.put(s, 1, 7, 0)).toThrow(/needs an array/);
  expect(() => rt.get(s, 1, 0)).toThrow(/needs an array/);
});

test("every version of a set that has grown for long keeps its own elements", () => {
  const elementFor = (n) => (n % 3 === 0 ? n : n % 3 === 1 ? rt.fromArray([n, 1]) : rt.fromString(`${n}`));
  const EVERY = Array.from({ length: 301 }, (_, n) => n);
  check(15, steps(25), (script) => {
    const versions = [[rt.setOf([]), new Set()]];
    for (const [action, which, amount] of script) {
      let [set, model] = action < 3 ? versions.at(-1) : versions[which % versions.length];
      for (let i = 0; i < (action % 3 === 0 ? amount : 1); i++) {
        const n = (amount + 7 * i) % 301;
        [set, model] = [rt.insert(set, elementFor(n), 0), new Set(model).add(n)];
        versions.push([set, model]);
      }
      [set, model] = versions[(which >> 4) % versions.length];
      const expected = rt.setOf([...model].map(elementFor));
      expect(EVERY.filter((n) => rt.member(elementFor(n), set, 0) !== model.has(n))).toEqual([]);
      expect([rt.length(set, 0), rt.show(set)]).toEqual([model.size, rt.show(expected)]);
      if (action > 5)
        expect([rt.equal(set, expected), rt.symmetricDifference(expected, set, 0).size]).toEqual([true, 0]);
    }
  });
});
