// The trace under a run-time error.
import { afterEach, describe, expect, test } from "vitest";
import { cli, node, run, runtime } from "../support/index.js";

afterEach(() => runtime.setStackBudget());

async function trace(source, options) {
  const { err, status } = await run(source, { path: "t.prost", ...options });
  expect(status).toBe(1);
  return err
    .trimEnd()
    .split("\n")
    .slice(1)
    .map((line) => line.trim().replace("t.prost:", ""));
}

const MODES = [false, true].flatMap((debug) => [undefined, 0, 150].map((budget) => ({ debug, budget })));

describe.each(MODES)("debug: $debug, stack budget: $budget", ({ debug, budget }) => {
  const traceOf = (...lines) => (runtime.setStackBudget(budget), trace(lines.join("\n"), { debug }));

  test("pending calls show by name and position, and tail calls do not", async () => {
    expect(
      await traceOf("первый элемент(s) = @s;", "pass(s) = первый элемент(s);", "f(s) = 1 + pass(s);", "print(f([]));"),
    ).toEqual(["in первый элемент (1:21)", "in f (3:12)", "in <top level> (4:7)"]);
  });

  test("a local function shows with its call, even where its body stands in place of the call", async () => {
    const source = ["f(x) = (", "  inner(y) = 1 (/) y;", "  outer(y) = 2 * inner(y);", "  last(y) = outer(y);"];
    expect(await traceOf(...source, "  1 + last(x));", "main() = print(f(0));")).toEqual([
      "in inner (2:16)",
      "in outer (3:18)",
      "in f (5:7)",
      "in main (6:16)",
    ]);
  });

  test("a deep recursion is folded, and every call is counted", async () => {
    expect(await traceOf("f(n) = (n == 0 -> @n; 1 + f(n - 1));", "f(20000);")).toEqual([
      "in f (1:19)",
      "in f (1:27)",
      "… 19999 more calls",
      "in <top level> (2:1)",
    ]);
  });

  test("so is one that goes through several calls in no regular order", async () => {
    const source = "f(n) = (n == 0 -> @n; n * n MOD 7 < 2 -> 1 + f(n - 1); 2 + g(n - 1));";
    expect(await traceOf(source, "g(n) = 3 + f(n);", "f(7000);")).toEqual([
      "in f (1:19)",
      "in f (1:46)",
      "in g (2:12)",
      "in f (1:60)",
      "… 10997 more calls",
      "in <top level> (3:1)",
    ]);
  });

  test("a few repeats are shown", async () => {
    const lines = await traceOf("f(n) = (n == 0 -> @n; 1 + f(n - 1));", "f(3);");
    expect(lines).toEqual(["in f (1:19)", ...Array(3).fill("in f (1:27)"), "in <top level> (2:1)"]);
  });

  test.each([
    ["a wrong count of arguments", "g(1, 2)"],
    ["a wrong count of values", "g(0)"],
    ["a library function's error", "map(1, g)"],
    ["a call of what is no function", "g(1)(2)"],
    ["a JavaScript exception", 'global("decodeURI")("%")'],
  ])("a call that fails by %s is in the trace once", async (_, call) => {
    const lines = await traceOf("g(x) = (x == 0 -> (); x);", `f(g) = 1 + ${call};`, "f(g);");
    expect(lines).toEqual(["in f (2:12)", "in <top level> (3:1)"]);
  });

  test("the trace goes through the library and through JavaScript", async () => {
    const source = [
      "bad(x) = @x;",
      'cross(x) = 1 + invoke(global("Reflect"), "apply", bad, 0, [x]);',
      "map([1], cross);",
    ];
    expect(await traceOf(...source)).toEqual(["in bad (1:10)", "in cross (2:16)", "in <top level> (3:1)"]);
  });

  test("calls that were saved by `await`, or in a chain, are still pending", async () => {
    const expected = ["in f (1:8)", "in g (2:12)", "in <top level> (3:1)"];
    expect(await traceOf("f(x) = @await(x);", "g(x) = 1 + f(x);", "g(1);")).toEqual(expected);
    const resumed = ["f(x) = @(c <: (k := c; x));", "k = 0; g() = 1 + f([1]);", "g();", "(1 :> k);"];
    expect(await traceOf(...resumed)).toEqual(["in f (1:8)", "in g (2:18)", "in <top level> (3:1)"]);
  });
});

test("a JavaScript exception keeps its place while other tasks take their turns", async () => {
  const source = `bad() = (await(1); global("decodeURI")("%"));
    good() = (await(1); await(2); await(3); 0);
    start(f) = invoke(global("Reflect"), "apply", f, 0, []);
    start(bad); start(good);`;
  expect(await trace(source)).toEqual(["in bad (1:20)"]);
});

test("a long trace keeps its two ends", async () => {
  const functions = Array.from({ length: 100 }, (_, index) => `f${index}(x) = 1 + f${index + 1}(x);`);
  const lines = await trace([...functions, "f100(x) = @x;", "f0(1);"].join("\n"));
  expect(lines).toHaveLength(40);
  expect([lines[0], lines[20], lines[39]]).toEqual(["in f100 (101:11)", "… 63 more calls", "in <top level> (102:1)"]);
});

test.each([[[]], [["--debug"]]])("node --enable-source-maps agrees with it: build %j", async (flags) => {
  const files = {
    "lib.prost": [
      "первый элемент(s) = (",
      "  print(s);",
      "  @s);",
      "сумма голов(s) = (",
      "  total = 0;",
      "  FOR i UPTO 1 DO total := total + первый элемент(at(s, i)) ENDF;",
      "  total);",
      "apply(f, s) = (",
      "  print(text(f(s))));",
      "start() = (",
      "  apply(сумма голов, [[]]); ());",
    ].join("\n"),
    "app.mjs": `
      import { formatError } from "./prostets-runtime.mjs";
      import { start } from "./lib.mjs";
      try { start(); } catch (error) { console.error(formatError(error)); console.log(error.stack); }`,
  };
  const { cwd } = await cli(["build", "lib.prost", ...flags], { files });
  const { out, err } = await node(["--enable-source-maps", "app.mjs"], { cwd });
  const frames = (text) => [...text.matchAll(/(?:at|in) (.*) \(.*lib\.prost:(\d+:\d+)\)/g)].map((at) => at.slice(1));
  expect(frames(err).map(([name]) => name)).toEqual(["первый элемент", "сумма голов", "apply", "start"]);
  // Node finds a function's spelling at the call, and `f(s)` does not name it.
  expect(frames(out.replace("суммаГолов", "сумма голов"))).toEqual(frames(err));
});
