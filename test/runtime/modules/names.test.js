// Names that mean something to JavaScript are ordinary in ПРОСТЕЦ.
import { describe, expect, test } from "vitest";
import { cli, node } from "../../support/cli.js";
import { load, output } from "../../support/run.js";
import { built } from "./support.js";

const EXPORTED = [
  ...`then default arguments eval constructor prototype undefined this class yield let static async of import export
    null await new require exports module process name length value`.split(/\s+/),
  "to string",
  "has own property",
  "global this",
];
const NAMES = [...EXPORTED, "__proto__"];
const camelCase = (name) => name.replace(/ (.)/g, (_, letter) => letter.toUpperCase());
const javascriptName = (name) => (name === "then" ? "then$" : camelCase(name));
const numbers = (names) => names.map((_, index) => index);
const printed = (names) => `[${numbers(names).join(", ")}]\n`;

describe.each([false, true])("with debug %s", (debug) => {
  test("as parameters, locals, labels and assigned variables", async () => {
    const uses = NAMES.map(
      (name, index) => `(${name} = (${name} => (k <: k(k(${name}))))(${index}); f = () => ${name}; ${name} := f();
        ${name}(n = f()): n < 0 -> ${name}(n); n)`,
    );
    expect(await output(`print([${uses.join(",\n")}]);`, { debug })).toBe(printed(NAMES));
  });

  test.each([
    ["variables", (name, index) => `${name} = ${index};`, (value) => value],
    ["functions", (name, index) => `${name}(x) = (x > 0 -> ${name}(x - 1) + 0; ${index});`, (value) => value(2)],
  ])("as exported %s", async (_, define, use) => {
    const lib = await load(NAMES.map(define).join("\n"), { debug });
    expect(EXPORTED.map((name) => use(lib[javascriptName(name)]))).toEqual(numbers(EXPORTED));
    expect(Object.keys(lib).sort()).toEqual([...EXPORTED.map(javascriptName), "$prostets"].sort());
  });
});

test("as imports from ПРОСТЕЦ, an ES module and CommonJS", async () => {
  const key = (name) => JSON.stringify(camelCase(name));
  const importer = (names, path) => `IMPORT (${names.join(", ")}) FROM "${path}"; print([${names.join(", ")}]);`;
  // CommonJS has only one `default`: its `module.exports`.
  const common = NAMES.filter((name) => name !== "default");
  const cwd = await built(
    {
      "lib.prost": EXPORTED.map((name, index) => `${name} = ${index};`).join("\n"),
      "es.mjs": NAMES.map((name, index) => `const v${index} = ${index}; export { v${index} as ${key(name)} };`).join(
        "",
      ),
      "common.cjs": `module.exports = { ${common.map((name, index) => `[${key(name)}]: ${index}`).join(", ")} };`,
      "a.prost": importer(EXPORTED, "./lib.prost"),
      "b.prost": importer(NAMES, "./es.mjs"),
      "c.prost": importer(common, "./common.cjs"),
      "all.prost": 'IMPORT "./a.prost"; IMPORT "./b.prost"; IMPORT "./c.prost";',
    },
    ["all.prost"],
  );
  const out = printed(EXPORTED) + printed(NAMES) + printed(common);
  expect(await node(["all.mjs"], { cwd })).toMatchObject({ out, status: 0 });
  expect(await cli(["run", "all.prost"], { cwd })).toMatchObject({ out, status: 0 });
});

test("a JavaScript module that exports a function named then can be imported in the REPL", async () => {
  const files = { "odd.mjs": "export const then = () => 1;" };
  expect(await cli([], { files, stdin: 'IMPORT (then) FROM "./odd.mjs"; then();' })).toMatchObject({ out: "1\n" });
});
