// Past a limit comes a placed error, and no crash.
import { describe, expect, test } from "vitest";
import { bin, cli, node, run } from "../support/index.js";
import { DEEP } from "./shapes.js";

describe("the compiler refuses", () => {
  test.each([
    ...["(", "[", "{", "f(", "BEGIN ", "IF "].map((opening) => [
      `100,000 of ${opening}`,
      opening.repeat(100_000),
      "nested-too-deeply",
    ]),
    ["1,001 brackets that all close", `${"(".repeat(1001)}1${")".repeat(1001)};`, "nested-too-deeply"],
    ["100,000 closing brackets", ")".repeat(100_000), "nothing-to-close"],
    ["a source over 32 MiB", " ".repeat(32 * 1024 * 1024 + 1), "file-too-large"],
  ])("%s", async (_name, source, code) => {
    const { diagnostics, status } = await run(source);
    expect({ status, first: diagnostics[0] }).toMatchObject({ status: 1, first: { code, line: expect.any(Number) } });
    expect(diagnostics.length).toBeLessThanOrEqual(101);
  });

  test("rules that double each other, and a binary file, in a small heap", async () => {
    const name = (level) => "K".repeat(level + 1);
    const rules = Array.from({ length: 60 }, (_, i) => `<эф> ::+ ${name(i + 1)} ==> (${name(i)} + ${name(i)})`);
    const files = {
      "rules.prost": `<эф> ::+ K ==> 1\n${rules.join("\n")}\nprint(${name(60)});`,
      "binary.prost": Buffer.from(Array.from({ length: 100_000 }, (_, i) => (i * i) % 251)),
    };
    const { err, status } = await node(["--max-old-space-size=256", bin, "check", ...Object.keys(files)], { files });
    expect(err).toMatch(/^rules\.prost:\d+:\d+: error: .*2 million nodes/m);
    expect(err).toMatch(/^binary\.prost:1:1: error: .*binary/m);
    expect(status).toBe(1);
  });

  test("nothing that is 1,000 deep", async () => {
    const { source, output } = DEEP.get("branches of choices in a function")(997);
    expect(await run(source)).toMatchObject({ out: output, err: "" });
  });
});

describe("recursion", () => {
  test("through try that never ends is an error that try can take", async () => {
    const files = { "x.prost": "f() = try(f, message => (print(message); exit(4))); f();" };
    const result = await node(["--max-old-space-size=64", bin, "run", "x.prost"], { files });
    expect(result).toMatchObject({ out: expect.stringMatching(/^the recursion is too deep/), err: "", status: 4 });
  });

  test("with 500 variables goes 100,000 deep", async () => {
    const names = Array.from({ length: 500 }, (_, i) => `x${i}`);
    const source = `many(n) = (${names.map(() => "n")});
      step(total, ${names}) = total + x0 - x499 + 1;
      f(n) = (n == 0 -> 0; (${names}) = many(n); step(f(n - 1), ${names}));
      print(f(100000));`;
    expect(await cli(["run", "x.prost"], { files: { "x.prost": source } })).toMatchObject({ out: "100000\n", err: "" });
  });

  test.each([
    ["of a small function", 2048, "f(n) = 1 +\n  f(n + 1);\nf(0);", /over 20,?000,?000 calls/],
    ["that holds arrays", 128, "f(n) = (a = array(1000, n);\n  f(n + 1) + length(a));\nf(0);", /memory/],
  ])("%s that never ends is an error with a trace", async (_name, heap, source, reason) => {
    const files = { "x.prost": source };
    const { err, status } = await node([`--max-old-space-size=${heap}`, bin, "run", "x.prost"], { files });
    expect(err).toMatch(/^x\.prost:2:\d+: error: the recursion is too deep/);
    expect(err).toMatch(reason);
    expect(err.split("\n").length).toBeLessThan(40);
    expect(status).toBe(1);
  });
});
