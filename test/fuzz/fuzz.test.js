import { expect, test } from "vitest";
import { corpus } from "./corpus.js";
import { search } from "./search.js";

test("any input ends in a sound module or in a placed diagnostic", () => {
  const findings = [];
  const outcomes = search(corpus(), { first: 0, count: 600, report: (finding) => findings.push(finding) });
  expect(findings).toEqual([]);
  // The mutations must reach the back end, and many kinds of error.
  expect(outcomes.get("compiled")).toBeGreaterThan(80);
  expect(outcomes.size).toBeGreaterThan(20);
});
