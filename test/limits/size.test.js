// Long and deep programs. `LIMITS=full npx vitest run test/limits/size` tries every shape at the documented size, in
// both builds and through `expand`, which takes long; `-t` chooses some. `LIMITS=sample` tries those of `FULL_SAMPLE`.
import { describe, expect, test } from "vitest";
import { compile } from "../../src/compile.ts";
import { bin, node, output, run } from "../support/index.js";
import { DEEP, LONG } from "./shapes.js";

const isSample = process.env.LIMITS === "sample";
const isFull = isSample || process.env.LIMITS === "full";

/** Shapes that each strain another part of the compiler, and together take about a minute at full size. */
const FULL_SAMPLE = [
  "commands that call at top level",
  "definitions that all stay live in a function",
  "choices in a function",
  "& of calls in a function",
  "elements that are calls in a function",
  "arguments in a function",
  "functions in a function",
  "IF in a function",
];

const chosen = (shapes) => [...shapes].filter(([name]) => !isSample || FULL_SAMPLE.includes(name));

/** Gives the size of the module. */
async function runs({ source, output: expected }, options) {
  const { out, err, code } = await run(source, options);
  expect({ out, err }).toEqual({ out: expected, err: "" });
  return code.length;
}

/** Each way is a process of its own, since Node never frees a module that it has loaded. */
async function runsInEveryWay({ source, output: out }) {
  const prostets = (...args) =>
    node(["--max-old-space-size=2048", bin, ...args, "x.prost"], { files: { "x.prost": source } });
  expect(await prostets("run")).toMatchObject({ out, err: "", status: 0 });
  expect(await prostets("run", "--debug")).toMatchObject({ out, err: "", status: 0 });
  const expansion = await prostets("expand");
  expect(expansion.status).toBe(0);
  expect(expansion.out.length).toBeLessThan(100 * source.length);
}

/** The long shapes that are flat in the source and nested in the output. */
const NESTING = /^(=>|labels that loop|return chains that escape|functions that (each|are each a))/;

/** The deep shapes that nest in the output in ways of their own. */
const DEEP_SAMPLE = /^(round brackets|calls|conditions|functions|return chains|IF) in a function/;

test("the sample names shapes that exist", () => {
  expect(FULL_SAMPLE.filter((name) => !LONG.has(name) && !DEEP.has(name))).toEqual([]);
});

describe.skipIf(isFull)("the module grows in step with the source", () => {
  test.each([...LONG].filter(([name]) => !name.endsWith("at top level")))("%s", async (name, make) => {
    // Both sizes are past the count at which variables are spilled, and what nests is deep enough to be cut.
    const size = NESTING.test(name) ? 85 : 50;
    const small = compile(make(size).source, { sourceMap: false }).code.length;
    expect(await runs(make(2 * size))).toBeLessThan(3 * small);
  });
});

describe.runIf(isFull)("20,000", { timeout: 600_000 }, () => {
  test.concurrent.each(chosen(LONG))("%s", (_name, make) => runsInEveryWay(make(20_000)));
});

test("a function of 20,000 definitions needs less stack than a word for each", async () => {
  const { source, output: out } = LONG.get("definitions in a function")(20_000);
  const result = await node(["--stack-size=150", bin, "run", "x.prost"], { files: { "x.prost": source } });
  expect(result).toMatchObject({ out, err: "", status: 0 });
});

describe("500 deep", () => {
  test.each(chosen(DEEP).filter(([name]) => isFull || DEEP_SAMPLE.test(name)))("%s", (_name, make) =>
    (isFull ? runsInEveryWay : runs)(make(500)),
  );
});

test("all that a variable can do, it does from deep inside", async () => {
  const deep = (formula) => `${"0 + (yes -> ".repeat(200)}${formula}${"; 0)".repeat(200)}`;
  const source = `yes = @['1];
    main() = (
      count = 0; again = 0; twice(n) = (n == 0 -> 0; 2 + twice(n - 1));
      print(${deep("(k <: again := k; 1) + (count := count + 1; twice(count))")});
      count < 3 -> 10 :> again;
      print((loop(i = 0): i == 100000 -> i; ${"(yes -> ".repeat(200)}loop(i + 1)${"; 0)".repeat(200)}));
      print((out <: ${deep("(7 :> out)")}), " ", count));`;
  for (const debug of [false, true]) expect(await output(source, { debug })).toBe("3\n14\n16\n100000\n7 3\n");

  const { err } = await run(`yes = @['1]; (x = ${deep("\n  x")}; x);`);
  expect(err).toMatch(/^test\.prost:2:3: error: .*`x`/);
});
