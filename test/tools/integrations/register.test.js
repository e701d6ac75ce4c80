import { mkdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { root } from "../../support/built.js";
import { folder, node } from "../../support/cli.js";
import { encode } from "../../support/encodings.js";

function registered(args, files, env) {
  const cwd = folder(files);
  mkdirSync(join(cwd, "node_modules"));
  symlinkSync(root, join(cwd, "node_modules/prostets"));
  return node(["--import", "prostets/register", ...args], { cwd, env });
}

test("the example imports a library", async () => {
  const result = await node(["--import", "prostets/register", "examples/node-library/app.mjs"], { cwd: root });
  expect(result.err).toBe("");
  expect(result.out.replace(/\s+/g, " ")).toBe(
    "1 [ 7381, 2520 ] [ 13943237577224054960759n, 3099044504245996706400n ] " +
      "line 6: a fraction cannot have the denominator 0 ",
  );
});

test("a module is loaded once, runs no main, and has a map", async () => {
  const result = await registered(
    ["--enable-source-maps", "app.mjs"],
    {
      "app.mjs": `import { f } from "./a%20%231/x.prost"; import { имя } from "./a%20%231/y.md";
        try { f(имя) } catch (error) { console.log(error.stack.match(/x\\.prost:\\d+(?=:\\d+\\)?$)/m)[0]) }`,
      "a #1/x.prost": 'IMPORT "./y.md";\nf(s) =\n  @s;\nmain() = print("no");',
      "a #1/y.md": encode('~~~ ПРОСТЕЦ\nимя = []; print("раз");\n~~~\n', "ibm866"),
    },
    { PROSTETS_DEBUG: "1" },
  );
  expect(result).toMatchObject({ out: "раз\nx.prost:3\n", err: "", status: 0 });
});

test("a source may be the program", async () => {
  const files = { "x.prost": encode('main(args) = print("ёж", args);', "koi8-r") };
  const result = await registered(["x.prost", "a"], files, { PROSTETS_ENCODING: "koi8-r" });
  expect(result).toMatchObject({ out: 'ёж["a"]\n', err: "", status: 0 });
});

test("a compile error can be caught, and is otherwise printed bare", async () => {
  const result = await registered(["app.mjs"], {
    "app.mjs": 'await import("./x.prost").catch((error) => console.log(error.code)); await import("./x.prost");',
    "x.prost": 'IMPORT "./y.prost";',
    "y.prost": "\nnothing;",
  });
  expect(result).toMatchObject({ out: "ERR_PROSTETS_COMPILE\n", status: 1 });
  expect(result.err).toMatch(/^y\.prost:2:1: error: /);
  expect(result.err).not.toMatch(/node:internal/);
});
