// A `<:` that stores its chain and jumps is one operation in a default build, and must behave as the two do.
import { expect, test } from "vitest";
import { compile } from "../../src/compile.ts";
import { output, runtime } from "../support/index.js";
import { inEveryMode } from "./support.js";

const GENERATOR = `
  generator(body) = (
    back = FALSE; resume = FALSE;
    give(v) = (k <: resume := k; v :> back);
    () => (r <: back := r; resume == FALSE -> (body(give); FALSE :> back); () :> resume));
  counter(n) = generator(give => FOR i FROM 1 UPTO n + 1 DO give(i) ENDF);
  total(next) = (more(sum = 0): v = next(); v == FALSE -> sum; more(sum + v));
  deep(n, f) = (n == 0 -> f(); 0 + deep(n - 1, f));`;

test("the sample is compiled to switches", () => {
  expect(compile(GENERATOR, { path: "x.prost" }).code).toMatch(/switchChains[^]*captureInto[^]*switchWithNone/);
});

test.each([
  ["many times", "total(counter(300))", "45150"],
  ["from a deep recursion", "(next = counter(9); deep(40, next) + deep(5000, next) + next())", "6"],
  ["through an escape", "(next = counter(9); (out <: for each([1, 2], x => (next() == 2 -> x :> out; ())); 0))", "2"],
  ["into a try and out of it", "total(generator(give => try(() => (give(1); error(5)), e => give(e))))", "6"],
  ["out of the consumer's try", "(next = counter(9); next(); try(() => error(next()), e => e + next()))", "5"],
  ["across awaits", "total(generator(give => FOR i UPTO 100 DO give(await(i)) ENDF))", "4950"],
  [
    "between nested generators",
    "(next = counter(100); total(generator(give => FOR i UPTO 100 DO give(2 * next()) ENDF)))",
    "10100",
  ],
])("a generator switches %s", async (_, formula, expected) => {
  expect(await inEveryMode(`${GENERATOR}\nprint(${formula});`)).toBe(expected);
});

test("a switch to what is no chain fails at the jump, and the chain that it stored can be resumed", async () => {
  const source = `kept = FALSE;
    leave(to) = (k <: kept := k; 1 :> to);
    print(try(() => 10 + leave(7), (e, about) => (print(about.line, ":", about.column); 5 :> kept)));`;
  expect(await inEveryMode(source)).toBe("2:36\n15");
});

test("a switch with no values to a chain that wants one is an error", async () => {
  const source =
    "kept = FALSE; leave(to) = (k <: kept := k; () :> to);\nprint(1 + (out <: kept := out; 2 * leave(out)));";
  expect(await inEveryMode(source)).toMatch(/^\S+:2:\d+: error: .*value/);
});

test("a chain that was stored when the recursion proved too deep can be resumed", async () => {
  const source = `${GENERATOR}
    kept = FALSE;
    leave(to) = (k <: kept := k; 1 :> to);
    print(try(() => (out <: kept := out; deep(700, () => leave(out))), e => (print("caught"); 5 :> kept)));`;
  runtime.limitPendingCalls(300);
  try {
    expect(await output(source)).toBe("caught\n5\n");
  } finally {
    runtime.limitPendingCalls(20_000_000);
  }
});
