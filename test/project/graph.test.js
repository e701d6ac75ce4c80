import { symlinkSync } from "node:fs";
import { join, relative } from "node:path";
import { expect, test } from "vitest";
import { diagnosticRecord } from "../../src/base/record.ts";
import { ModuleGraph, withImports } from "../../src/project/graph.ts";
import { JavaScriptExports } from "../../src/project/javascript-exports.ts";
import { folder, writeFiles } from "../support/cli.js";

function project(files, options) {
  const cwd = folder(files);
  const graph = new ModuleGraph({ displayPath: (path) => relative(cwd, path), ...options });
  const load = (name = "main.prost") => graph.load(join(cwd, name));
  const faults = () =>
    withImports([load()]).flatMap(({ analysis }) => analysis.diagnostics.map((each) => diagnosticRecord(each)));
  return { cwd, graph, load, faults };
}

test("a cycle is one error, at the import that closes it", () => {
  const files = { "main.prost": 'IMPORT "./a.prost";\nprint(a);', "a.prost": '\nIMPORT "./main.prost";\na = 1;' };
  expect(project(files).faults()).toMatchObject([
    {
      code: "import-cycle",
      file: "a.prost",
      line: 2,
      message: expect.stringContaining("main.prost -> a.prost -> main"),
    },
  ]);
});

test("a missing file is placed, with the neighbour that was probably meant", () => {
  const { faults } = project({ "main.prost": 'IMPORT "./Lib";\nIMPORT (f) FROM "./x.mjs";', "lib.prost": "" });
  expect(faults()).toMatchObject([
    { code: "import-not-found", line: 1, column: 8, hint: 'Did you mean "./lib.prost"?' },
    { code: "import-not-found", line: 2, column: 17 },
  ]);
});

test("a folder cannot be imported", () => {
  const { faults } = project({ "main.prost": 'IMPORT "./lib.prost";', "lib.prost/x": "" });
  expect(faults()).toMatchObject([{ code: "import-unreadable", message: expect.stringContaining("it is a folder") }]);
});

test("an error in an import is told once, in that module", () => {
  const files = { "main.prost": 'IMPORT "./a.prost"; IMPORT "./b.prost"; f();', "a.prost": 'IMPORT "./b.prost";' };
  expect(project({ ...files, "b.prost": "f() = nothing;" }).faults()).toMatchObject([{ file: "b.prost" }]);
});

test("a misspelt import from JavaScript or from Node fails at compile time", () => {
  const main = 'IMPORT (ad) FROM "./x.mjs";\nIMPORT (read file synk) FROM "node:fs";';
  expect(project({ "main.prost": main, "x.mjs": "export const add = 1;" }).faults()).toMatchObject([
    { severity: "error", line: 1 },
    { severity: "error", line: 2 },
  ]);
});

test("a file is one module, however it is reached", () => {
  const main = 'IMPORT "lib.prost"; IMPORT "./link.prost"; IMPORT ".\\lib.prost"; IMPORT "kit/k.prost"; print(x, k);';
  const { cwd, load, faults } = project({
    "main.prost": main,
    "lib.prost": "x = 1;",
    "node_modules/kit/k.prost": "k = 2;",
  });
  symlinkSync("lib.prost", join(cwd, "link.prost"));
  expect(faults()).toEqual([]);
  expect(withImports([load()]).map(({ source }) => source.path)).toEqual([
    "lib.prost",
    "node_modules/kit/k.prost",
    "main.prost",
  ]);
});

test("a chain of 1,000 imports needs no deep stack", () => {
  const link = (n) => [`${n}.prost`, n < 1000 ? `IMPORT "./${n + 1}.prost"; x${n} = x${n + 1};` : `x${n} = 1;`];
  const { load } = project(Object.fromEntries(Array.from({ length: 1001 }, (_, n) => link(n))));
  expect(withImports([load("0.prost")]).filter(({ analysis }) => analysis.program)).toHaveLength(1001);
});

test("after a refresh, only what a change affects is analysed again", () => {
  const files = {
    "main.prost": 'IMPORT "./a.prost"; IMPORT "./b.prost"; a + b;',
    "a.prost": "a = 1;",
    "b.prost": "b = 1;",
  };
  const { cwd, graph, load, faults } = project(files);
  const [main, b] = [load(), load("b.prost")];
  graph.refresh();
  expect(load()).toBe(main);
  writeFiles(cwd, { "a.prost": "c = 1;" });
  graph.refresh();
  expect(faults()).toMatchObject([{ file: "main.prost" }]);
  expect(load("b.prost")).toBe(b);
});

test("an editor's unsaved text comes before the disk", () => {
  const unsaved = (path) => ({ main: 'IMPORT "./new.prost"; x;', new: "x = 1;" })[/(\w+)\.prost$/.exec(path)[1]];
  expect(project({ "main.prost": "(" }, { unsaved }).faults()).toEqual([]);
});

test.each([
  ["x.mjs", "export const { a, b: [c, ...d], e = 1 } = {}; export class F {} export default 1", "F a c d default e"],
  ["x.js", 'let a; export { a as "b c" }; export * as ns from "elsewhere"; export * from "./y.mjs"', "b c ns y"],
  ["x.mjs", "", ""],
  ["x.js", "module.exports = { a: 1 };", undefined],
  ["x.cjs", "exports.a = 1;", undefined],
  ["x.mjs", 'export const a = 1; export * from "elsewhere";', undefined],
  ["x.mjs", "export const a = <jsx/>;", undefined],
])("the exports of %s: %s", (name, text, expected) => {
  const cwd = folder({ [name]: text, "y.mjs": 'export const y = 1; export default 2; export * from "./y.mjs";' });
  expect(new JavaScriptExports(() => {}).ofFile(join(cwd, name))?.sort().join(" ")).toBe(expected);
});
