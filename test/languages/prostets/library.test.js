import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { LIBRARY } from "../../../src/languages/prostets/library.ts";
import { OPERATORS } from "../../../src/core/operators.ts";
import { output, runtime } from "../../support/index.js";

test("no two entries share a spelling", () => {
  const names = LIBRARY.flatMap(({ name, russian }) => [name, russian]);
  expect(new Set(names).size).toBe(names.length);
});

test("`onlyCalls` names parameters, and only of functions that can call them", () => {
  const promising = LIBRARY.filter(({ onlyCalls }) => onlyCalls.length > 0);
  expect(promising.map(({ name }) => name)).toContain("for each");
  expect(promising.filter(({ onlyCalls, convention }) => onlyCalls.includes(-1) || convention !== "function")).toEqual(
    [],
  );
});

test("the runtime exports every operator and every entry", () => {
  const wanted = [...Object.keys(OPERATORS), ...LIBRARY.map((entry) => entry.runtime)];
  expect(wanted.filter((name) => runtime[name] === undefined)).toEqual([]);
});

test("a Russian twin is the same value as its English name", async () => {
  const program = LIBRARY.map(({ name, russian }) => `write(${name} == ${russian});`).join("\n");
  expect(await output(program)).toBe("'1".repeat(LIBRARY.length));
});

test("docs/library.md has a row for each entry", () => {
  const page = readFileSync(new URL("../../../docs/library.md", import.meta.url), "utf8");
  const rows = [...page.matchAll(/^\| (`.+?) +\| `([а-я ]+)` +\| (.+?) +\|$/gm)].map((row) => row.slice(1));
  const expected = LIBRARY.map(({ name, russian, convention, parameters, result, summary }) => [
    `\`${convention === "constant" ? name : `${name}(${parameters.join(", ")})`}\`${result === "none" ? " ∅" : ""}`,
    russian,
    summary.en,
  ]);
  expect(rows.sort()).toEqual(expected.sort());
});
