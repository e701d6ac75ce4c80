// A breakpoint on a line is hit as often as the line runs. `test/browser` runs the same programs in Chromium.
import { describe, expect, test } from "vitest";
import { countedPrograms, isCounted, withCounts } from "./hits.js";
import { READINGS } from "./map-reader.js";
import { runCounting } from "./under-node.js";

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
