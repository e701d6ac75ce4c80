import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test, vi } from "vitest";
import { bin } from "../../support/built.js";
import { cli, execute, folder, listFiles, node, start } from "../../support/cli.js";
import { encode } from "../../support/encodings.js";

const run = (source, { files, args = [], ...options } = {}) =>
  cli(["run", "x.prost", ...args], { files: { "x.prost": source, ...files }, ...options });

describe("the program behaves as if it ran directly", () => {
  test("it gets its arguments, its input and its exit status, and leaves no file", async () => {
    const source = "main(args) = (print(args, read line()); exit(3));";
    const result = await run(source, { args: ["--help", "-o", "--", "007", ""], stdin: "ввод\n" });
    expect(result).toMatchObject({ out: '["--help", "-o", "--", "007", ""]ввод\n', err: "", status: 3 });
    expect(listFiles(result.cwd)).toEqual(["x.prost"]);
  });

  test("options before the file are ours", async () => {
    const files = { "-1": encode('main(args) = print("ёж", args);', "koi8-r") };
    const result = await cli(["--lang", "ru", "run", "--debug", "--encoding", "KOI8-R", "--", "-1", "--json"], {
      files,
    });
    expect(result).toMatchObject({ out: 'ёж["--json"]\n', err: "", status: 0 });
  });

  test("what a busy program has printed reaches a pipe, and Ctrl-C stops it", async () => {
    const files = { "x.prost": 'print("ready"); loop() = loop(); loop();' };
    const running = start(process.execPath, [bin, "run", "x.prost"], { files });
    await vi.waitUntil(() => running.out || running.err, { timeout: 60_000 });
    running.child.kill("SIGINT");
    expect(await running.ended).toMatchObject({ out: "ready\n", err: "", status: "SIGINT" });
    expect(listFiles(running.cwd)).toEqual(["x.prost"]);
  });

  test("it may come through a pipe", async () => {
    const script = `echo 'print(6 * 7);' | "$0" "$1" run /dev/stdin`;
    expect(await execute("sh", ["-c", script, process.execPath, bin])).toMatchObject({ out: "42\n", status: 0 });
  });

  test("imports of every kind resolve from its real place", async () => {
    const cwd = folder({
      "Tim's #1 100%/x.prost":
        'IMPORT "./a.prost"; IMPORT (b) FROM "./b.mjs"; IMPORT (c) FROM "kit"; main() = print(a, b, c);',
      "Tim's #1 100%/a.prost": 'a = 1; main() = print("no");',
      "Tim's #1 100%/b.mjs": 'export { b } from "./late.prost";',
      "Tim's #1 100%/late.prost": 'IMPORT "./a.prost"; b = a + 1;',
      "Tim's #1 100%/node_modules/kit/index.js": "exports.c = 3;",
    });
    symlinkSync("Tim's #1 100%/x.prost", join(cwd, "link"));
    expect(await cli(["run", "link"], { cwd })).toMatchObject({ out: "123\n", err: "", status: 0 });
  });

  test("a built module runs main through a link, and reports its own errors", async () => {
    const { cwd } = await cli(["build", "x.prost"], { files: { "x.prost": 'main() = (print("hi"); @[]);' } });
    symlinkSync("x.mjs", join(cwd, "link.mjs"));
    const result = await node(["link.mjs"], { cwd });
    expect(result).toMatchObject({ out: "hi\n", err: expect.stringMatching(/^x\.prost:1:24: error: /), status: 1 });
  });
});

describe("no JavaScript trace reaches the user", () => {
  const importing = (text) => ({
    files: { "first.mjs": 'console.log("first"); export const a = 1;', "y.mjs": text },
  });
  const PROGRAM = 'IMPORT (a) FROM "./first.mjs";\nIMPORT (f) FROM "./y.mjs";\nprint(a, f);';

  test.each([
    ["a run-time error", "print(1);\n@[];", {}, "1\n", /^x\.prost:2:1: error: /],
    ["an error in an import", 'IMPORT "./y.prost";', { files: { "y.prost": "@[];" } }, "", /^y\.prost:1:1: error: /],
    [
      "a missing package",
      'IMPORT (f) FROM "gone"; f;',
      {},
      "",
      /^x\.prost:1:17: error: cannot load "gone": Cannot find/,
    ],
    ["a missing builtin", 'IMPORT (f) FROM "node:gone"; f;', {}, "", /^x\.prost:1:17: error: cannot load "node:gone"/],
    [
      "a syntax error",
      PROGRAM,
      importing("export const f = ;"),
      "",
      /^x\.prost:2:17: error: [^]*^y\.mjs:1:18: error: /m,
    ],
    ["a missing indirect import", PROGRAM, importing('export { f } from "./z.mjs";'), "", /^x\.prost:2:17: .*z\.mjs/],
    [
      "an exception while loading",
      PROGRAM,
      importing('export const f = 1;\nthrow new Error("boom");'),
      "first\n",
      /^x\.prost:2:17: error: cannot load "\.\/y\.mjs": boom\n[^]*y\.mjs:2:7/,
    ],
    [
      "an exception in a timer while loading",
      PROGRAM,
      importing('export const f = await new Promise(() => setTimeout(() => { throw new Error("late"); }));'),
      "first\n",
      /^error: late\n$/,
    ],
    [
      "a name that CommonJS lacks",
      'IMPORT (f) FROM "./y.cjs"; f;',
      { files: { "y.cjs": "exports.g = 1;" } },
      "",
      /^x\.prost:1:9: error: "\.\/y\.cjs" has no export `f`/,
    ],
  ])("%s", async (_, source, options, out, err) => {
    const result = await run(source, options);
    expect(result).toMatchObject({ out, err: expect.stringMatching(err), status: 1 });
    expect(result.err).not.toMatch(/node:internal|^\s+at |data:text|prostets-import/m);
  });

  test("an await that can never end", async () => {
    const result = await run('await(new(global("Promise"), () => ()));');
    expect(result).toMatchObject({ err: expect.stringMatching(/^prostets: error: .*never settle\n$/), status: 13 });
  });

  test("a bug in the compiler asks for a report", async () => {
    const sabotage = 'data:text/javascript,globalThis.TextDecoder = class { constructor() { throw new Error("bug") } }';
    const result = await node(["--import", sabotage, bin, "run", "x.prost"], { files: { "x.prost": "1;" } });
    expect(result).toMatchObject({
      err: expect.stringMatching(/^prostets: error: internal error .*report.*\n$/),
      status: 1,
    });
  });
});
