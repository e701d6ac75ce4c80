// A breakpoint on a line is hit as often as the line runs. `test/browser` runs the same programs in Chromium.
import { describe, expect, test } from "vitest";
import { compile } from "../../src/compile.ts";
import { countedPrograms, isCounted, withCounts } from "./hits.js";
import { READINGS } from "./map-reader.js";
import { runCounting } from "./under-node.js";

test.each([
  { debug: true, reading: "firstInOutput" },
  { debug: true, reading: "leftmostInSource" },
  { debug: false, reading: "leftmostInSource" },
])("a loop's test is the stop of a line that has calls in its initialisers: %j", async (mode) => {
  const source = `count(s) = (s == [] -> 0; 1 + count(.s));
    f(s) = (
      print(count(s));
      loop(i = count(s) - 1): i < 0 -> 0;
      loop(count(take(s, i)) - 1));
    f("abc");`;
  const { hits } = await runCounting(source, { ...mode, budget: 0, wanted: (line) => line > 2 });
  expect(hits).toEqual({ 3: 1, 4: 4, 5: 3, 6: 1 });
});

test("a breakpoint holds in both the copy of a function for reals and its original", async () => {
  const source = `half(x) = (
      y = x / 2;
      y + 1);
    a = array of([0.5, 2, 3.0, 5]);
    FOR i UPTO 4 DO print(half(get(a, i))) ENDF;`;
  expect(compile(source).code).toContain("half$(");
  const { hits } = await runCounting(source, { reading: "leftmostInSource", wanted: (line) => line < 4 && line > 1 });
  expect(hits).toEqual({ 2: 4, 3: 4 });
});

test("a line that starts with a call by which a loop may walk a stream has its stop", async () => {
  const source = `next(s) = (length(s) > 9 -> 0 # next(.s); [0]);
    walk(s, n) = (n == 0 -> s;
      rest =
        next(s);
      walk(rest, n - 1));
    walk([1], 3);`;
  expect(compile(source).code).toContain("deferred");
  const { hits } = await runCounting(source, { reading: "leftmostInSource", wanted: (line) => line === 4 });
  expect(hits).toEqual({ 4: 3 });
});

describe.each(countedPrograms)("$name", ({ source }) => {
  const modes = [false, true].flatMap((debug) => READINGS.map((reading) => ({ debug, reading })));
  test.each(modes)("debug: $debug, by the mapping that is $reading", async (mode) => {
    // With no budget, every call that can unwind does.
    for (const budget of [undefined, 0]) {
      const { hits, lines } = await runCounting(source, { ...mode, budget, wanted: isCounted(source) });
      expect(withCounts(source, hits, lines, mode.debug)).toBe(source);
    }
  });
});
