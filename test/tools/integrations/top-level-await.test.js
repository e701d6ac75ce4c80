import { expect, test } from "vitest";
import { cli, node, run } from "../../support/index.js";

const LATER = "later(x) = await(x);";

test("a library whose functions await can be loaded with require", async () => {
  const files = {
    "inner.prost": `${LATER} seen = table(); start = new(global("Date"), 0);`,
    "outer.prost": 'IMPORT "./inner.prost"; twice(x) = 2 * later(x);',
    "app.cjs": 'require("./outer.mjs").twice(Promise.resolve(21)).then(console.log);',
  };
  const { cwd } = await cli(["build", "outer.prost"], { files });
  expect(await node(["app.cjs"], { cwd })).toMatchObject({ out: "42\n", status: 0 });
});

test.each([
  "print(await(1));",
  "print(([{-later(-1)}] == [{1}] -> 1; 0));",
  "x = 0; x := later(1); print(x);",
  "(a, b) = (later(1), 2); print(a);",
  "print((y = later(1); y));",
  "print(later(1)...);",
  "for each([1], x => print(later(x)));",
  "print(try(() => later(1), e => 0));",
  "print((again(n = 1): later(n)));",
  'print((k <: invoke([0], "forEach", x => (later(1) :> k))));',
])("the importer waits for the form %s", async (form) => {
  const { out, code } = await run(`${LATER} ${form}`);
  expect(out).toBe("1\n");
  expect(code).toMatch(/^await /m);
});
