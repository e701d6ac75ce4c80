// What the passes make of typical code. Each sample also runs; `npx vitest -u` renews the snapshots.
import { expect, test } from "vitest";
import { run } from "../support/index.js";
import { inEveryMode } from "./support.js";

const SAMPLES = [
  ["a function that cannot unwind needs no budget", "f(x) = x + 1;", "f(1)", "2"],
  ["a call that may unwind saves what is live", "f(n) = (n == 0 -> 1; n * f(n - 1));", "f(5)", "120"],
  ["FOR is a loop", "f(n) = (s = 0; FOR i UPTO n DO s := s (^) i ENDF; s);", "f(6)", "1"],
  ["reals stay bare in a loop", "f() = (l(x = 1.0): x > 9 -> x; l(x * 2));", "f()", "16.0"],
  ["a local escape is a return", "f(s) = (k <: WHILE s /= [] DO @s :> k ENDW; 0);", "f([4])", "4"],
  ["several values use registers", "_g(x) = (x, x); f(x) = ((a, b) = _g(x); a # b # []);", "f(1)", "[1, 1]"],
  ["a product that goes on into a real is computed in doubles", "f(a, b) = a * b + 0.5;", "f(2.0, 3)", "6.5"],
];

test.each(SAMPLES)("%s", async (_rule, source, call, expected) => {
  expect(await inEveryMode(`${source} print(${call});`)).toBe(expected);
  const [emitted] = /^const f = [^]*?^};/m.exec((await run(source)).code);
  expect(`${source}\n\n${emitted}`).toMatchSnapshot();
});
