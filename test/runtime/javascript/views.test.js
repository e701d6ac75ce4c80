// Tables and arrays as JavaScript sees them, and the library's ways to cross otherwise.
import { deepStrictEqual } from "node:assert";
import { inspect } from "node:util";
import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { load, output, run } from "../../support/run.js";

const lib = await load(`
  point() = {x = 1, tags = ["a", 2.0], inner = {list = array of([1.5, "b"])}};
  fresh() = table(); list(s) = array of(s);
  read(t, k) = show(get(t, k)); write(t, k, v) = put(t, k, v); shown(v) = inspect(v);
  same(v) = v; equal(a, b) = a == b; copy(v) = plain(v); hide(v) = opaque(v);
  count(s) = (t = table(); for each(s, v => put(t, v, 1)); [length(t), length(set(s))]);`);

const POINT = { x: 1, tags: ["a", 2], inner: { list: [1.5, "b"] } };

describe("a table's view", () => {
  test("shows its contents to all who look", () => {
    const point = lib.point();
    expect(JSON.stringify(point)).toBe(JSON.stringify(POINT));
    expect(inspect(point)).toBe(inspect(POINT));
    deepStrictEqual({ ...point }, POINT);
    expect([`${point}`, "x" in point, "y" in point, point.y]).toEqual(["[object Object]", true, false, undefined]);
  });

  test("is live both ways, and one object", () => {
    const point = lib.point();
    point.y = [true];
    delete point.tags;
    lib.write(point, "x", 5);
    expect(lib.shown(point)).toBe(`{x = 5, inner = {list = array of([1.5, "b"])}, y = ['1]}`);
    expect([lib.same(point) === point, point.inner === point.inner, point.x]).toEqual([true, true, 5]);
    expect(inspect(point)).not.toContain("tags");
  });

  test("has odd keys as ordinary ones, in order, and only the strings", () => {
    const table = lib.fresh();
    const keys = ["b", "__proto__", "constructor", "1", "0", "", "toString", "$x", "\ud800"];
    lib.write(table, 7, "hidden");
    for (const key of keys) table[key] = key;
    expect(Object.entries(table)).toEqual(keys.map((key) => [key, key]));
    expect([lib.read(table, "__proto__"), table[7], Object.getPrototypeOf(table)]).toEqual([
      '"__proto__"',
      undefined,
      Object.prototype,
    ]);
  });

  test("that holds itself is inspected and copied as a cycle", () => {
    const table = lib.fresh();
    table.self = table;
    expect(inspect(table, { depth: null })).toBe("<ref *1> { self: [Circular *1] }");
    const copy = structuredClone(lib.copy(table));
    expect(copy.self).toBe(copy);
  });

  test("becomes a snapshot if it is frozen, and the table gets another", () => {
    const frozen = Object.freeze(lib.point());
    lib.write(frozen, "x", 2);
    expect([frozen.x, Object.isFrozen(frozen), lib.same(frozen).x]).toEqual([1, true, 2]);
  });

  test("can be inherited from, and wrapped in a proxy", () => {
    const point = lib.point();
    Object.create(point).x = 2;
    new Proxy(point, {}).tags = 3;
    new Proxy(point, {}).added = 4;
    expect([point.x, point.tags, point.added]).toEqual([1, 3, 4]);
  });
});

describe("an array's view", () => {
  test("does what an Array does", () => {
    const element = fc.oneof(fc.integer({ min: -3, max: 9 }), fc.constantFrom(0.5, 1.5, "a", null));
    const names = "push pop shift unshift reverse sort splice fill concat slice indexOf join flat at".split(" ");
    const step = fc.tuple(fc.constantFrom(...names), fc.array(element, { maxLength: 3 }));
    const property = fc.property(fc.array(element), fc.array(step), (model, steps) => {
      const view = lib.list(model);
      model = [...model];
      for (const [name, given] of steps) {
        const args = name === "sort" ? [] : name === "fill" ? [7, ...given] : given;
        expect(JSON.stringify(view[name](...args))).toBe(JSON.stringify(model[name](...args)));
      }
      expect([Array.isArray(view), inspect(view), Object.keys(view)]).toEqual([
        true,
        inspect(model),
        Object.keys(model),
      ]);
      expect(lib.shown(view)).toBe(lib.shown(lib.list(model)));
    });
    fc.assert(property, { seed: 3, numRuns: 60 });
  });

  test("fills a gap with null, and refuses a length that it cannot have", () => {
    const view = lib.list([1]);
    view[2] = 3;
    for (const length of [-1, 0.5, 2 ** 31]) expect(() => (view.length = length)).toThrow(RangeError);
    expect([...view]).toEqual([1, null, 3]);
  });
});

test("plain copies through collections and plain objects, and keeps other objects", () => {
  const date = new Date(0);
  const copy = lib.copy({ list: [lib.point()], map: new Map([[1, lib.list([2])]]), date });
  expect(structuredClone(copy)).toEqual({ list: [POINT], map: new Map([[1, [2]]]), date });
  expect(copy.date).toBe(date);
});

test("opaque gives one handle for values that nothing tells apart", async () => {
  expect(lib.hide([1, ["a"]])).toBe(lib.hide([1, ["a"]]));
  expect(lib.same(lib.hide(false))).toBe(false);
  const { all, shown } = await load(`shown(v) = show(v);
    all() = map([[2], [2.0], [0.0], [-0.0], "", [], {2}, {2.0}, [null], [undefined], 5, table()], opaque);`);
  expect(new Set(all()).size).toBe(12);
  expect(all().slice(0, 8).map(shown)).toEqual(["[2]", "[2.0]", "[0.0]", "[-0.0]", '""', "[]", "{2}", "{2.0}"]);
});

test("undefined is null in all but the way out, and bigint keeps a small integer a bigint", async () => {
  const { facts } = await load(`facts() = (t = table(); put(t, undefined, 1);
    [undefined, bigint(5), undefined == null, [null] == [undefined], length({null, undefined}), has(t, null)]);`);
  expect(facts()).toEqual([undefined, 5n, true, true, 1, true]);
  expect((await run("bigint(0.5);")).err).toMatch(/^test.prost:1:1: error: `bigint` needs an integer/);
});

test("an object is one value, however many have crossed", () => {
  const objects = Array.from({ length: 3000 }, () => ({}));
  expect(lib.count([...objects, ...objects])).toEqual([3000, 3000]);
  const [a, b] = [{}, new Uint8Array(1)];
  expect([lib.equal(a, a), lib.equal([b], [b]), lib.equal(a, b)]).toEqual([true, true, false]);
});

describe.each(['global("Object");', ""])("fields of objects, in a module that starts with %j", (start) => {
  test("are read, written and called, and a path converts only at its end", async () => {
    const { use } = await load(`${start}
      use(o) = (o.list.push(2, 3, 4); o.inner().list.push(5); o.sum := o.zero; o."__proto__" := 1; [o.list, o.name.length]);`);
    const object = { list: [1], zero: -0, name: "😀", inner: () => object };
    expect(use(object)).toEqual([[1, 2, 3, 4, 5], 2]);
    expect(Object.entries(object).slice(-2)).toEqual([
      ["sum", 0],
      ["__proto__", 1],
    ]);
  });

  test.each([
    ["o.absent", 'no property "absent"'],
    ["o.size()", 'no method "size"'],
    ["null.x", "null"],
    ["null.x := 1", "null"],
    ["o.size := 1", "only a getter"],
  ])("%s is a placed error", async (formula, words) => {
    const { use } = await load(
      `${start}\nuse(o) = try(() => (${formula}), (message, about) => [message, about.line]);`,
    );
    expect(use(new Map())).toEqual([expect.stringContaining(words), 2]);
  });
});

test("a typed array converts what is put into it, and has no element past its end", async () => {
  const source = `a = new(global("Float64Array"), 2); put(a, 0, -0.0); put(a, 1, 0.5);
    print([get(a, 0), get(a, 1), try(() => get(a, 2), e => "none")]);`;
  expect(await output(source)).toBe('[0, 0.5, "none"]\n');
});

test("an imported array that starts a path stays JavaScript's own", async () => {
  const source = `IMPORT (list) FROM "data:text/javascript,export const list = [1]";
    before = list; list.push(2); print(before, list, list.length);`;
  expect(await output(source)).toBe("[1][1, 2]2\n");
});

test("so it does inside a local function", async () => {
  const source = `IMPORT (list) FROM "data:text/javascript,export const list = [0]";
    adder() = x => list.push(x); adder()(2); print(list);`;
  expect(await output(source)).toBe("[0, 2]\n");
});

test("a method's result is not converted if it is dropped", async () => {
  const { use } = await load('use(o) = (o.give(); invoke(o, "give"); 0);');
  let reads = 0;
  const give = () => Object.defineProperty([], 0, { get: () => ++reads });
  expect(use({ give })).toBe(0);
  expect(reads).toBe(0);
});

test("has and remove reach JavaScript's objects and functions", async () => {
  const { drop } = await load('drop(o) = (had = has(o, "a"); remove(o, "a"); [had, has(o, "a")]);');
  for (const holder of [{}, () => {}]) expect(drop(Object.assign(holder, { a: 1 }))).toEqual([true, false]);
});

test("the console is given copies, and a proxy's parts show nothing of the runtime", async () => {
  const dir = vi.spyOn(console, "dir").mockImplementation(() => {});
  const { made } = await load('made() = (r = {a = {b = 1}}; global("console").dir(r); r);');
  const view = made();
  expect(inspect(dir.mock.calls[0][0], { customInspect: false })).toBe("{ a: { b: 1 } }");
  dir.mockRestore();
  expect(inspect(view, { showProxy: true })).not.toContain("container");
});
