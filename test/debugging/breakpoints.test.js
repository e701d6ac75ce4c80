// A breakpoint on a line is hit as often as the line runs. `test/browser` runs the same programs in Chromium.
import { describe, expect, test } from "vitest";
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
