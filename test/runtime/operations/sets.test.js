import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { hashOf } from "../../../runtime/representation/hash.ts";
import { check, compareModels, crowdedModels, distinct, integerModels, messageOf, rt, setModel } from "../support.js";

const holds = (items, item) => items.some((other) => compareModels(other, item) === 0);
const within = (a, b) => a.every((item) => holds(b, item));
const minus = (a, b) => a.filter((item) => !holds(b, item));

const OPERATIONS = {
  union: (a, b) => distinct([...a, ...b]),
  intersection: (a, b) => a.filter((item) => holds(b, item)),
  difference: minus,
  symmetricDifference: (a, b) => distinct([...minus(a, b), ...minus(b, a)]),
};
const RELATIONS = {
  subset: within,
  superset: (a, b) => within(b, a),
  properSubset: (a, b) => within(a, b) && !within(b, a),
  properSuperset: (a, b) => within(b, a) && !within(a, b),
  setEqual: (a, b) => within(a, b) && within(b, a),
  setUnequal: (a, b) => !(within(a, b) && within(b, a)),
  equal: (a, b) => within(a, b) && within(b, a),
};

/** The very values, in order: of `1` and `1.0` it matters which one stayed. */
function hasExactly(set, items) {
  const elements = rt.setElements(set);
  return (
    rt.length(set, 0) === items.length &&
    elements.length === items.length &&
    items.every((item, i) => Object.is(item.value, elements[i])) &&
    rt.equal(set, rt.setOf(items.map((item) => item.value).reverse()))
  );
}

describe.each([
  ["of any values", crowdedModels],
  ["of whole numbers", integerModels],
])("sets %s agree with sorted arrays", (_, models) => {
  const lists = fc.array(models, { maxLength: 25, size: "max" });

  test("under each operator", () => {
    check(300, lists, lists, lists, fc.nat(3), (common, left, right, shape) => {
      const a = setModel(shape & 1 ? [...common, ...left] : common);
      const b = setModel(shape & 2 ? [...right, ...common] : common.toReversed());
      for (const [name, model] of Object.entries(OPERATIONS)) {
        expect(hasExactly(rt[name](a.value, b.value, 0), model(a.items, b.items)), name).toBe(true);
      }
      for (const [name, model] of Object.entries(RELATIONS)) {
        expect(rt[name](a.value, b.value, 0), name).toBe(model(a.items, b.items));
      }
    });
  });

  test("as they grow and shrink, and old versions stay as they were", () => {
    const steps = fc.array(fc.tuple(fc.boolean(), fc.nat()), { maxLength: 60, size: "max" });
    check(100, fc.array(models, { minLength: 1, maxLength: 25, size: "max" }), steps, (pool, steps) => {
      const versions = [setModel([])];
      for (const [adds, pick] of steps) {
        const { value, items } = versions.at(-1);
        const item = pool[pick % pool.length];
        expect(rt.member(item.value, value, 0)).toBe(holds(items, item));
        if (adds) versions.push({ value: rt.insert(value, item.value, 0), items: distinct([...items, item]) });
        else versions.push({ value: rt.without(value, item.value, 0), items: minus(items, [item]) });
      }
      return versions.every(({ value, items }) => hasExactly(value, items));
    });
  });
});

test("large sets of integers agree with JavaScript's", () => {
  const draws = (seed, count, most) =>
    Array.from({ length: count }, () => ((seed = (seed * 48271) % 2147483647) % most) - 999);
  const sorted = (numbers) => [...new Set(numbers)].sort((x, y) => x - y);
  for (const most of [3000, 100_000, 2 ** 31]) {
    const [a, b] = [draws(1, 4000, most), draws(2, 2500, most)];
    const [inA, inB] = [new Set(a), new Set(b)];
    const [left, right] = [rt.setOf(a), b.reduce((set, n) => rt.insert(set, n, 0), rt.setOf([]))];
    const onlyLeft = sorted(a.filter((n) => !inB.has(n)));
    for (const [found, expected] of [
      [rt.union(left, right, 0), sorted([...a, ...b])],
      [rt.intersection(left, right, 0), sorted(b.filter((n) => inA.has(n)))],
      [rt.difference(left, right, 0), onlyLeft],
      [b.reduce((set, n) => rt.without(set, n, 0), left), onlyLeft],
    ]) {
      expect(rt.setElements(found).join()).toBe(expected.join());
      expect(rt.equal(found, rt.setOf(expected))).toBe(true);
    }
    expect(b.every((n) => rt.member(n, left, 0) === inA.has(n) && rt.member(rt.real(n), right, 0))).toBe(true);
  }
});

test("elements with one hash stay apart, whatever their order of arrival", () => {
  const word = rt.fromString("word");
  const twin = hashOf(word);
  const all = [word, twin, rt.real(twin ^ 1), twin ^ 2];
  const set = rt.setOf(all);
  expect(rt.length(set, 0)).toBe(4);
  expect(rt.length(rt.setOf([set, rt.setOf(all.toReversed())]), 0)).toBe(1);
  expect(rt.equal(rt.setOf([word]), rt.setOf([twin]))).toBe(false);
  for (const gone of all) {
    expect(all.map((v) => rt.member(v, rt.without(set, gone, 0), 0))).toEqual(all.map((v) => v !== gone));
  }
});

test("the fused operations fail as the operators do", () => {
  const one = rt.setOf([1]);
  expect(messageOf(() => rt.insert(5, 1, 0))).toBe(messageOf(() => rt.union(5, one, 0)));
  expect(messageOf(() => rt.without(5, 1, 0))).toBe(messageOf(() => rt.difference(5, one, 0)));
});

test("== agrees with the order, except that NAN outside a set equals nothing", () => {
  const hasNan = (model) => model.rank === 2 || (model.rank === 4 && model.items.some(hasNan));
  check(4000, crowdedModels, crowdedModels, (a, b) => {
    expect(rt.equal(a.value, a.value)).toBe(!hasNan(a));
    expect(rt.equal(a.value, b.value)).toBe(compareModels(a, b) === 0 && !hasNan(a));
  });
});

test("sort is stable and follows the order of sets", () => {
  check(300, fc.array(crowdedModels, { maxLength: 20 }), (items) => {
    const sorted = rt.toArray(rt.sort(rt.fromArray(items.map((item) => item.value)), 0));
    return items.toSorted(compareModels).every((item, i) => Object.is(item.value, sorted[i]));
  });
});

test("tables agree with a list of rows", () => {
  check(200, fc.array(fc.tuple(fc.nat(2), crowdedModels), { maxLength: 60, size: "max" }), (steps) => {
    const table = rt.table();
    let rows = [];
    for (const [step, [action, key]] of steps.entries()) {
      const row = rows.find((each) => compareModels(each.key, key) === 0);
      expect(rt.has(table, key.value, 0) && rt.get(table, key.value, 0)).toBe(row?.value ?? false);
      if (action === 0) rt.remove(table, key.value, 0);
      else rt.put(table, key.value, step, 0);
      if (action === 0) rows = rows.filter((each) => each !== row);
      else if (row) row.value = step;
      else rows.push({ key, value: step });
    }
    expect(rt.toArray(rt.keys(table, 0)).map(rt.show)).toEqual(rows.map(({ key }) => rt.show(key.value)));
  });
});
