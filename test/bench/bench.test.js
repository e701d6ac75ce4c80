/** Checks how the benchmark judges and reports. Nothing is timed here. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { execute, NODE, ROOT } from "./processes.js";
import { drawChart } from "./chart.js";
import { fillIn } from "./publish.js";
import { speedTargets } from "./speed.js";
import { overviewTable } from "./tables.js";

const result = (name, best, group = "programs") => ({ name, group, best });
const verdicts = (...results) => speedTargets(results).map((each) => [each.measure, each.result, each.isMet]);

test("a target names the programs that miss it, and each group is judged apart", () => {
  const fib = result("fib", { prostets: 250, plain: 100 });
  const sets = result("sets", { prostets: 250, plain: 100 });
  expect(verdicts(fib, sets, result("heat", { prostets: 110, plain: 100 }, "further"))).toEqual([
    ["main programs against plain, geometric mean of 2", "2.50×", false],
    ["main programs against plain, each", "2.50× (fib)", false],
    ["further programs against plain, geometric mean of 1", "1.10×", true],
    ["further programs against plain, each", "1.10× (heat)", true],
  ]);
});

test("losing to effekt is allowed only close to plain", () => {
  const againstEffekt = (plain) => verdicts(result("tak", { prostets: 120, effekt: 100, plain })).at(-1);
  expect(againstEffekt(100)).toEqual(["against effekt, each", "1.20× (tak)", true]);
  expect(againstEffekt(70)).toEqual(["against effekt, each", "1.20× (tak)", false]);
});

test("the overview names each group's worst program", () => {
  const results = [
    result("fib", { prostets: 100, plain: 100 }),
    result("heat", { prostets: 400, plain: 100 }, "further"),
  ];
  const rows = overviewTable(results.map((each) => ({ ...each, isProstets: true }))).split("\n");
  expect(rows[2].replace(/ +/g, " ")).toBe("| all in ПРОСТЕЦ | 2 | 2.00× | 1.00× (fib) | 4.00× (heat) |");
});

test("the chart has a heading for each group, and a mark for each peer of each program", () => {
  const chart = drawChart([
    result("fib", { prostets: 100, plain: 50, gambit: 400 }),
    result("records", { prostets: 100, plain: 40 }, "everyday"),
  ]);
  expect(chart.match(/(main|everyday|further) programs/g)).toEqual(["main programs", "everyday programs"]);
  // The legend has one mark for each peer.
  expect(["plain", "gambit", "chez"].map((peer) => chart.split(`<path class="${peer}"`).length - 1)).toEqual([3, 2, 0]);
  expect(chart).not.toContain("NaN");
});

test("a wrong output is refused", () => {
  expect(() => execute([NODE, "-p", "1"], { expected: "2" })).toThrow('printed "1", not "2"');
});

test("the page has a place for each section, and keeps its own text", () => {
  const page = readFileSync(join(ROOT, "docs", "performance.md"), "utf8");
  const sections = ["overview", "machine", "chart", "targets", "groups", "generators", "settings"];
  const fill = (text, content) => fillIn(text, Object.fromEntries(sections.map((name) => [name, content])));
  expect(fill(page, "$& new").match(/^\$& new$/gm)).toHaveLength(sections.length);
  expect(fill(fill(page, "old"), "new")).toBe(fill(page, "new"));
  expect(fill(page, "new")).toContain("## Method");
});
