// Which module is the program, and how a module's top level runs and ends.
import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { parse } from "acorn";
import { beforeAll, describe, expect, test } from "vitest";
import { cli, node, readFile } from "../../support/cli.js";
import { built } from "./support.js";

const FILES = {
  "app/hello.prost": 'print("forms"); main(args) = print("main ", args);',
  "app/package.json": '{ "main": "hello.mjs" }',
  "importer.mjs": 'import "./app/hello.mjs";',

  "failing.prost": "\n@[];",
  "static.mjs": 'import "./failing.mjs";',
  "forgiving.mjs": `await import("./failing.mjs").catch((error) => console.log(error.line));
    setTimeout(() => { throw new Error("the host's own"); }, 1);`,

  "saver.prost": 'again = 0; print("saver ", (k <: again := k; 1));',
  "jumper.prost": 'IMPORT "./saver.prost"; again(2); print("not the rest");',
  "sibling.prost": 'print("sibling");',
  "ends.prost": 'IMPORT "./jumper.prost"; IMPORT "./sibling.prost"; print("not the program"); main() = print("no");',
  "resumes.mjs": 'import { again } from "./saver.mjs"; console.log(again(3));',

  "waits.prost": 'x = await(1); print("waited");',
  "after-waits.prost": 'IMPORT "./waits.prost"; print(x);',
  "can-wait.prost": "slow(x) = await(x);",
  "calls-slow.prost": 'IMPORT "./can-wait.prost"; y = slow(2);',
  "hides-slow.mjs": 'export { slow } from "./can-wait.mjs";',
  "unaware.prost": 'IMPORT (slow) FROM "./hides-slow.mjs"; z = slow(3);',
  "after-unaware.prost": 'IMPORT "./unaware.prost"; print(z); main() = print("main");',
};

let cwd;
beforeAll(async () => {
  cwd = await built(FILES, ["can-wait.prost"], ["."]);
});

describe("main", () => {
  test("runs through a link to the file or to its folder, and as a package's main", async () => {
    symlinkSync("app/hello.mjs", join(cwd, "command"));
    symlinkSync("app", join(cwd, "linked"));
    for (const args of [["command"], ["linked/hello.mjs"], ["--preserve-symlinks-main", "linked/hello.mjs"], ["app"]])
      expect(await node([...args, "x"], { cwd })).toMatchObject({ out: 'forms\nmain ["x"]\n', status: 0 });
  });

  test("runs under an option of Node that only begins like --print", async () => {
    const args = ["--print-bytecode-filter=none", "app/hello.mjs"];
    expect(await node(args, { cwd })).toMatchObject({ out: "forms\nmain []\n", status: 0 });
  });

  test("does not run in a module that is imported, even if it is named as an argument", async () => {
    for (const args of [["importer.mjs"], ["-e", 'import("./app/hello.mjs")']])
      expect(await node([...args, join(cwd, "app/hello.mjs")], { cwd })).toMatchObject({ out: "forms\n", status: 0 });
  });
});

describe("a module whose forms fail", () => {
  test("is reported at its place if nobody catches that", async () => {
    const { err, status } = await node(["static.mjs"], { cwd });
    expect({ err, status }).toEqual({ err: expect.stringMatching(/^failing.prost:2:1: error:/), status: 1 });
  });

  test("leaves the errors of a host that catches it alone", async () => {
    const { out, err } = await node(["forgiving.mjs"], { cwd });
    expect(out).toBe("2\n");
    expect(err).toMatch(/Error: the host's own\n +at .*forgiving.mjs/);
  });
});

describe("the chain of an imported module, resumed later", () => {
  test("ends the program", async () => {
    expect(await cli(["run", "ends.prost"], { cwd })).toMatchObject({ out: "saver 1\nsaver 2\n", status: 0 });
    expect((await node(["ends.mjs"], { cwd })).out).not.toContain("no");
  });

  test("ends a call from JavaScript", async () => {
    expect((await node(["resumes.mjs"], { cwd })).out).toBe("saver 1\nsaver 3\nundefined\n");
  });
});

describe("top-level await", () => {
  test.each([
    ["app/hello", false],
    ["can-wait", false],
    ["waits", true],
    ["calls-slow", true],
  ])("in %s: %s", (name, expected) => {
    const { body } = parse(readFile(cwd, `${name}.mjs`), { ecmaVersion: "latest", sourceType: "module" });
    expect(body.some(({ expression }) => expression?.type === "AwaitExpression")).toBe(expected);
  });

  test("an importer waits for it", async () => {
    expect((await node(["after-waits.mjs"], { cwd })).out).toBe("waited\n1\n");
  });

  test("an importer also waits for an await that came through JavaScript", async () => {
    expect(await node(["after-unaware.mjs"], { cwd })).toMatchObject({ out: "3\nmain\n", status: 0 });
  });
});
