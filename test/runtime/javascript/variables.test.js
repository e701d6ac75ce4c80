// What JavaScript sees of exported variables.
import { expect, test } from "vitest";
import { cli } from "../../support/cli.js";
import { load, output, runtime } from "../../support/run.js";

const SOURCE = `count = 0; items = []; handler = 0;
  add(x) = (count := count + 1; items := x # items);
  add all(n, after) = FOR i UPTO n DO add(i); after() ENDF;
  add late(x) = (add(x); await(0); add(x));
  add badly(x) = (add(x); error(x));
  choose(n) = (handler := x => x + n);`;

test("an assignment shows when the call returns, fails or waits", async () => {
  const lib = await load(SOURCE);
  lib.add(1);
  expect([lib.count, lib.items]).toEqual([1, [1]]);
  expect(() => lib.addBadly(2)).toThrow();
  const waiting = lib.addLate(3);
  expect(lib.items).toEqual([3, 2, 1]);
  await waiting;
  expect(lib.items).toEqual([3, 3, 2, 1]);
  lib.choose(5);
  expect(lib.handler(1)).toBe(6);
});

test("a callback sees the assignments made so far", async () => {
  const lib = await load(SOURCE);
  const seen = [];
  lib.addAll(2, () => seen.push([lib.count, lib.items]));
  expect(seen).toEqual([
    [1, [0]],
    [2, [1, 0]],
  ]);
});

test("a variable that has not changed is not converted again", async () => {
  const lib = await load(SOURCE);
  lib.add(1);
  const { items } = lib;
  lib.choose(1);
  expect(lib.items).toBe(items);
});

test("a growing sequence costs callbacks a bounded number of conversions each, and is whole at the end", async () => {
  const lib = await load(SOURCE);
  let [latest, converted] = [undefined, 0];
  lib.addAll(20_000, () => {
    if (lib.items !== latest) converted += (latest = lib.items).length;
  });
  expect(converted).toBeLessThan(20_000 * 10);
  expect(lib.items).toHaveLength(20_000);
});

test("a definition that is resumed shows its new value", async () => {
  const lib = await load("_again = 0; total = 1 + (k <: _again := k; 0); redo(n) = _again(n);");
  lib.redo(5);
  expect(lib.total).toBe(6);
});

test("a module that is imported after a program has run shows its collections", async () => {
  await output("1;");
  expect((await load("items = [1];")).items).toEqual([1]);
});

test("a program that awaits in a loop does not convert its growing sequence at each turn", async () => {
  const source = `IMPORT (seen) FROM "./watcher.mjs"; items = [];
    main() = (FOR i UPTO 20000 DO items := i # items; await(0); seen() ENDF; print(seen() < 20000 * 10));`;
  const watcher = `import { items } from "./program.prost"; let latest, converted = 0;
    export const seen = () => (converted += items === latest ? 0 : (latest = items).length);`;
  const files = { "program.prost": source, "watcher.mjs": watcher };
  expect(await cli(["run", "program.prost"], { files })).toMatchObject({ out: "'1\n", err: "" });
});

test("a call that assigns nothing reads no exported variable", async () => {
  const lib = await load(SOURCE);
  lib.add(1);
  expect(runtime.machine.refreshExports).toBe(null);
});

test.each([
  ["sequence", "[]", "x # all", (all) => [Array.isArray(all), all.length, all[0]], [true, 30_000, 29_999]],
  [
    "set",
    "{}",
    "all {|} {x}",
    (all) => [all instanceof Set, all.size, all.has(5), [...all][1]],
    [true, 30_000, true, 1],
  ],
  ["string", '""', "char(97 + x MOD 2) # all", (all) => [all.length, all.slice(0, 3)], [30_000, "bab"]],
])("a %s that grows at each call is exact, but not converted each time", async (_, empty, grown, look, expected) => {
  const lib = await load(`all = ${empty}; add(x) = (all := ${grown});`);
  for (let x = 0; x < 30_000; x++) lib.add(x);
  expect(look(lib.all)).toEqual(expected);
});

test("a variable whose parts are shared is not copied as its module loads", async () => {
  const { paths } = await load("paths = fold(range(0, 50000), [[]], (all, i) => (i # @all) # all);");
  expect(Array.isArray(paths)).toBe(true);
});
