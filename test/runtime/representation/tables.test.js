// A table behaves alike in each of its forms: as a record, with a dictionary, and as the released runtime holds it.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { inEveryMode } from "../../backend/support.js";
import { nativeImport } from "../../support/built.js";
import { output, root } from "../../support/index.js";
import { check, rt } from "../support.js";

const STRINGS = [
  "x",
  "y",
  "",
  "0",
  "__proto__",
  "constructor",
  "head",
  "items",
  "rows",
  "dictionary",
  "$x",
  "a-b",
  "я😀",
];
const KEYS = [...STRINGS.map((text) => `"${text}"`), "0", "[1, 2]", "NAN"];

/** Gives a program's text for some steps on the table `t`, and what a `Map` says that it prints. */
function programFor(literalKeys, steps) {
  const model = new Map(literalKeys.map((key) => [key, -1]));
  const lines = [`t = ${model.size ? `{${literalKeys.map((key) => `${key} = -1`).join(", ")}}` : "table()"}`];
  let printed = "";
  for (const [index, [action, key, isConstant]] of steps.entries()) {
    const spelled = isConstant ? key : `@[${key}]`;
    if (action === "put") model.set(key, index);
    else if (action === "remove") model.delete(key);
    else printed += model.has(key) ? `'1${model.get(key)}${model.get(key)};` : "'0?;";
    const read = `write(has(t, ${spelled}), get(t, ${spelled}, "?"), (has(t, ${spelled}) -> get(t, ${spelled}); ""), ";")`;
    lines.push({ put: `put(t, ${spelled}, ${index})`, remove: `remove(t, ${spelled})`, read }[action]);
  }
  lines.push("write(length(t), show(keys(t)), show(map(keys(t), key => get(t, key))))");
  printed += `${model.size}[${[...model.keys()].join(", ")}][${[...model.values()].join(", ")}]`;
  return { source: `(${lines.join("; ")});\n`, printed };
}

test("constant and computed keys agree with a Map", async () => {
  const action = fc.constantFrom("put", "put", "put", "read", "read", "remove");
  const step = fc.tuple(action, fc.constantFrom(...KEYS), fc.constantFrom(true, true, false));
  const cases = fc.tuple(fc.shuffledSubarray(KEYS.slice(0, 5)), fc.array(step, { maxLength: 20, size: "max" }));
  const programs = fc.sample(cases, { seed: 13, numRuns: 60 }).map((each) => programFor(...each));
  const printed = await output(programs.map(({ source }) => `${source}print();`).join("\n"));
  expect(printed.split("\n").slice(0, -1)).toEqual(programs.map((program) => program.printed));
});

test("keys keep their order through many removals", () => {
  const keys = [0, 1, 2, NaN, ...["a", "b", "c".repeat(17_000)].map(rt.fromString), rt.fromArray([1]), rt.setOf([1])];
  check(50, fc.array(fc.tuple(fc.boolean(), fc.constantFrom(...keys)), { minLength: 150, maxLength: 200 }), (steps) => {
    const [table, model] = [{ $a: -1 }, new Map([[keys[4], -1]])];
    for (const [index, [isPut, key]] of steps.entries()) {
      if (isPut) rt.put(table, key, index, 0);
      else rt.remove(table, key, 0);
      if (isPut) model.set(key, index);
      else model.delete(key);
      expect(table.$a ?? rt.fieldOr(table, "a", false, 0)).toBe(model.get(keys[4]) ?? false);
    }
    expect(rt.toArray(rt.keys(table, 0)).map((key) => rt.get(table, key, 0))).toEqual([...model.values()]);
  });
});

test("no field misleads inline code", async () => {
  const source = `r = {head = 1, tail = [], is empty = '0, items = array(1, 5), real = 2.0, code = 7, length = 9};
    fails(f) = try(() => (f(); '0), e => '1);
    print(map([() => @r, () => .r, () => get(r, 0), () => r + 1.0, () => code(r), () => 1 # r], fails), length(r));
    print(map([[1], 'a', 2.0, 3, abs, array(1, 0), {1}], v => fails(() => get(v, "head")) & fails(() => get(v, "real"))));`;
  expect(await inEveryMode(source)).toBe("['1, '1, '1, '1, '1, '1]7\n['1, '1, '1, '1, '1, '1, '1]");
});

test("a chain that is resumed while a table is filled finds the same table", async () => {
  const source = `again = '0; seen = [];
    make() = (t = table(); put(t, "a", 1); put(t, "b", (k <: again := k; 2)); put(t, "self", t); t);
    main() = (seen := make() # seen; length(seen) < 2 -> 3 :> again; print(@seen == @.seen, inspect(@seen)));`;
  expect(await inEveryMode(source)).toBe("'1{a = 1, b = 3, self = <cycle>}");
});

test.each([
  ["{name = 1, age = 2}.nmae", '"nmae" in the table; did you mean "name"?'],
  ['get({total sum = 1}, @["total_sum"])', '"total_sum" in the table; did you mean "totalSum"?'],
  ["{name = 1, age = 2}.size()", '"size" in the table, which has "name", "age"'],
  ["table().x.y", '"x" in the table, which is empty'],
  ["get({x = 1}, 5)", "5 in the table"],
])("the error of %s names the keys that may be meant", async (formula, end) => {
  expect(await output(`print(try(() => ${formula}, message => message));`)).toBe(`\`get\` finds no key ${end}\n`);
});

describe("beside the released runtime", async () => {
  const released = await nativeImport(pathToFileURL(join(root, "test/release/built/prostets-runtime.mjs")).href);
  const [x, y, pair] = [rt.fromString("x"), rt.fromString("y"), rt.fromArray([1, 2])];
  const makers = {
    "a record": () => ({ $x: 1 }),
    "a dictionary with a field": () => {
      const table = { $x: 1 };
      rt.put(table, pair, 0, 0);
      return table;
    },
    "its own table": () => {
      const table = released.table();
      if (rt.addsField(table, "x", 1, 0)) table.$x = 1;
      return table;
    },
  };

  test.each(Object.keys(makers))("both copies work on %s", (name) => {
    const table = makers[name]();
    expect(released.get(table, x, 0)).toBe(1);
    released.put(table, x, 2, 0);
    expect(table.$x ?? rt.field(table, "x", 0)).toBe(2);
    released.put(table, rt.fromArray([1, 2]), 3, 0);
    expect(released.has(table, y, 0)).toBe(false);
    expect(rt.addsField(table, "y", 4, 0)).toBe(false);
    expect(released.get(table, y, 0)).toBe(4);
    rt.remove(table, x, 0);
    expect([rt.inspect(table), released.length(table, 0)]).toEqual(["{[1, 2] = 3, y = 4}", 2]);
  });
});

describe("a field that is assigned reals", () => {
  const STEP = "step(p) = (p.v := p.v + 0.5; p.x := p.x + p.v * p.n; p);";

  test.each([
    ["starts whole", "inspect(step(step({x = 0.0, v = 0, n = 2})))", "{x = 3.0, v = 1.0, n = 2}"],
    [
      "takes other values",
      '(p = step({x = 1, v = 0.5, n = 1}); p.x := "a"; p.v := 1; [p.x, p.v, length(p)])',
      '["a", 1, 3]',
    ],
    [
      "is read by any key",
      '(p = step({x = 1, v = 0.5, n = 1}); [map(keys(p), k => get(p, k)), get(p, "x", 0)])',
      "[[2.0, 1.0, 1], 2.0]",
    ],
    [
      "is removed",
      '(p = step({x = 1, v = 0.5, n = 1}); remove(p, "x"); p.x := 0.5 * p.v; inspect(step(p)))',
      "{v = 1.5, n = 1, x = 2.0}",
    ],
    [
      "is added later",
      "(p = {n = 1}; p.x := -0.0; y = p.x; p.v := 0.5; [y, inspect(step(p))])",
      '[-0.0, "{n = 1, x = 1.0, v = 1.0}"]',
    ],
    [
      "is in a dictionary",
      '(p = table(); for each(["n", "x", "v"], k => put(p, k, 1)); inspect(step(p)))',
      "{n = 1, x = 2.5, v = 1.5}",
    ],
  ])("%s", async (_, formula, printed) => {
    expect(await inEveryMode(`${STEP} print(${formula});`)).toBe(printed);
  });

  test("is read by a module that does not know of its twin", () => {
    const record = { $x: null, real$x: 2, $y: null, real$y: 0.5 };
    expect([rt.show(rt.field(record, "x", 0)), rt.fieldOr(record, "y", 0, 0)]).toEqual(["2.0", 0.5]);
    expect(rt.inspect(record)).toBe("{x = 2.0, y = 0.5}");
  });
});
