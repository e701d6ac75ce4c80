// Modules that were built apart, each with its own copy of the runtime.
import { beforeAll, expect, test } from "vitest";
import { cli, node, readFile, writeFiles } from "../../support/cli.js";
import { built } from "./support.js";

const FILES = {
  "a/a.prost": `
    values() = [2.0, 'a', "text", 1 # "b", {1, 'c', [2.0], {3}}, null, abs, pow(2, 70)];
    made = table(); put(made, {2.0, "k"}, "found");
    down(f, n) = (n == 0 -> "done"; f(n - 1));
    deep(n, f) = (n == 0 -> f(); 1 + deep(n - 1, f));
    leave(k) = k(2.0, 'a');
    raise() = error('e');
    slow(x) = await(x);`,
  "b/b.prost": `
    IMPORT (values, made, down, deep, leave, raise, slow) FROM "../a/a.mjs";
    own() = [2.0, 'a', "text", 1 # "b", {1, 'c', [2.0], {3}}, null, abs, pow(2, 70)];
    count(n) = down(count, n);
    main() = (
      print(values(), values() == own(), set(values()) == set(own()), get(made, {2.0, "k"}));
      print(count(1000000), " ", deep(100000, () => deep(100000, () => 0)));
      print((k <: deep(100000, () => leave(k)))...);
      print(show(try(raise, e => e)), slow(5));
      deep(2, raise));`,
};

let cwd;
beforeAll(async () => void (cwd = await built(FILES, ["a/a.prost"], ["b/b.prost"])));

test("they share values, tail calls, chains, handlers, await and traces", async () => {
  expect(readFile(cwd, "b/b.mjs")).toContain('"./prostets-runtime.mjs"');
  expect(readFile(cwd, "a/a.mjs")).toContain('"./prostets-runtime.mjs"');
  const { out, err } = await node(["b/b.mjs"], { cwd });
  expect(out.split("\n")).toEqual([
    `[2.0, 'a', "text", [1, 'b'], {1, 'c', [2.0], {3}}, <object>, <function>, 1180591620717411303424]'1'1found`,
    "done 200000",
    "2.0a",
    "'e'5",
    "",
  ]);
  expect(err).toMatch(/^a.prost:7:15: error: 'e'\n +in raise \(a.prost:7:15\)\n +in deep /);
});

test("an error is an instance of either copy's class", async () => {
  const app = `import { raise } from "./a/a.mjs"; import { ProstetsError } from "./b/prostets-runtime.mjs";
    try { raise(); } catch (error) { console.log(error instanceof ProstetsError); }`;
  expect((await node(["app.mjs"], { cwd, files: { "app.mjs": app } })).out).toBe("true\n");
});

test("a runtime that is too old is a clear error, in the program and in its imports", async () => {
  const cwd = await built({ "lib.prost": "x = 1;", "app.prost": 'IMPORT "./lib.prost"; print(x);' }, ["app.prost"]);
  const runtime = readFile(cwd, "prostets-runtime.mjs");
  writeFiles(cwd, { "prostets-runtime.mjs": runtime.replace(/(RUNTIME_VERSION = )\d+/, "$10") });
  for (const file of ["lib.mjs", "app.mjs"]) {
    const { err, status } = await node([file], { cwd });
    expect(err).toMatch(/^error: lib.prost needs version \d+ of the prostets runtime, but this is version 0: .*\n$/);
    expect(status).toBe(1);
  }
});

test("a module can be rebuilt alone, and an importer says so if a name has gone", async () => {
  const files = { "lib.prost": "f(x) = x;", "app.prost": 'IMPORT "./lib.prost"; print(f(1));' };
  const cwd = await built(files, ["app.prost"]);
  const runWith = async (library) => {
    await cli(["build", "lib.prost"], { cwd, files: { "lib.prost": library } });
    return node(["app.mjs"], { cwd });
  };
  expect((await runWith("f = (await(0); x => x + 1);")).out).toBe("2\n");
  expect((await runWith("g = 1;")).err).toMatch(/^app.prost:1:\d+: error: lib.prost has no `f` now/);
});

test("an importer counts the arguments of a function whose parameters have changed since", async () => {
  const files = { "lib.prost": "next one(x) = x;", "app.prost": 'IMPORT "./lib.prost"; print(next one(1));' };
  const cwd = await built(files, ["app.prost"]);
  await cli(["build", "lib.prost"], { cwd, files: { "lib.prost": "next one(x, y) = x;" } });
  expect((await node(["app.mjs"], { cwd })).err).toMatch(
    /^app.prost:1:\d+: error: `next one` takes 2 arguments, but got 1/,
  );
});
