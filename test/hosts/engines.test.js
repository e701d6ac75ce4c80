// Built modules, the command line and the loader on each engine.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { encode } from "../support/encodings.js";
import { bin, listFiles, root } from "../support/index.js";
import { BUN, DENO, ENGINES, NODES, OLDEST_NODE } from "./engines.js";
import { SAMPLES } from "./samples.js";
import { builtProject, runOn } from "./support.js";

const SOURCES = join(root, "test/release/sources");
const FILES = {
  ...Object.fromEntries(listFiles(SOURCES).map((name) => [name, readFileSync(join(SOURCES, name))])),
  ...Object.fromEntries(SAMPLES.map(({ name, source }) => [name, source])),
  "alone.prost": "main(args) = print(args);",
  "twice.prost": 'IMPORT (upper) FROM "prostets:text"; twice(x) = x * 2; shout(s) = upper(s); main() = print("no");',
  "answer.md": encode("~~~ ПРОСТЕЦ\nответ = 21;\n~~~\n", "koi8-r"),
  "passes-on.mjs": 'export { ответ } from "./answer.md";',
  "imports.prost": `IMPORT (twice, shout) FROM "./twice.prost"; IMPORT (ответ) FROM "./passes-on.mjs";
    main() = print(twice(ответ), shout("!a"));`,
  "passes-on-typed.mjs": 'export { куб } from "./typed.enot";',
  "imports-typed.prost": 'IMPORT (куб) FROM "./passes-on-typed.mjs"; main() = print(куб(2));',
  "requires.cjs":
    'try { console.log(require("./twice.prost").twice(2)); } catch (error) { console.log(error.message); }',
  "requires-broken.cjs": 'try { require("./.broken.prost"); } catch (error) { console.log(error.code); }',
  ".broken.prost": "nothing;",
  ".imports-missing.prost": 'IMPORT (f) FROM "gone"; f;',
  ".throws.mjs": 'console.log("once"); export const f = 0; throw new Error("its own words");',
  ".imports-throwing.prost": 'IMPORT (f) FROM "./.throws.mjs"; f;',
  "starts-worker.mjs": 'import { Worker } from "node:worker_threads"; new Worker("./alone.prost", { argv: ["w"] });',
  "deep.prost": "count(n) = (n == 0 -> 0; 1 + count(n - 1)); main() = print(count(100000));",
  "endless.prost": `endless(n) = (a = range(n, n + 8); endless(n + 1) + length(a));
    main() = print(try(() => endless(0), message => message));`,
  "limits-worker.mjs": `import { Worker } from "node:worker_threads";
    new Worker(process.argv[2], { resourceLimits: { stackSizeMb: 0.4, maxOldGenerationSizeMb: 64 } });`,
  "bytes.dat": Uint8Array.of(0x1a, 0x80, 0x93, 0xae),
  "decodes.prost": `for each(["windows-1252", "latin1", "windows-1251", "koi8-r", "koi8-u", "cp866"],
    name => write(show(read file("bytes.dat", name))));`,
};

let cwd;
beforeAll(async () => void (cwd = await builtProject(FILES)));

describe.concurrent.each([...NODES, BUN, DENO])("%s", (engine) => {
  const run = (...args) => runOn(engine, args, { cwd });

  test("values, calls, chains and await pass between built modules", async () => {
    const { out, err, status } = await run("program/checks.mjs");
    expect({ err, status }).toEqual({ err: "", status: 0 });
    expect(out).toMatch(/^values: 1406 checked\n(.* checked\n){4}$/);
  });

  test.each(SAMPLES)("$name runs, built and from its source", async ({ name, out }) => {
    expect(await run(name.replace(/\.\w+$/, ".mjs"))).toMatchObject({ out, err: "", status: 0 });
    if (engine !== DENO) expect(await run(bin, "run", name)).toMatchObject({ out, err: "", status: 0 });
  });

  test("read file follows the Encoding Standard", async () => {
    const texts = ["€“®", "€“®", "Ђ“®", "─⌠╝", "─⌠ў", "АУо"].map((text) => `"~26;${text}"`);
    expect(await run("decodes.mjs")).toMatchObject({ out: texts.join(""), err: "" });
  });
});

describe.concurrent.each(NODES)("recursion on %s", (engine) => {
  test.each([
    ["a small stack", "deep", "--stack-size=120", "100000\n"],
    ["a small heap", "endless", "--max-old-space-size=64", "the recursion is too deep: memory is running out\n"],
  ])("copes with %s, also in a worker", async (_, name, flag, out) => {
    for (const before of [flag, "limits-worker.mjs"]) {
      expect(await runOn(engine, [before, `./${name}.mjs`], { cwd })).toMatchObject({ out, err: "", status: 0 });
    }
  });
});

describe.concurrent.each([...NODES, BUN])("prostets run on %s", (engine) => {
  const run = (...args) => runOn(engine, [bin, "run", ...args], { cwd });

  test("runs main, with no warning, alone and with imports", async () => {
    expect(await run("alone.prost", "a")).toMatchObject({ out: '["a"]\n', err: "", status: 0 });
    expect(await run("imports.prost")).toMatchObject({ out: "42!A\n", err: "", status: 0 });
  });

  test("loads a further language that only JavaScript imports", async () => {
    expect(await run("imports-typed.prost")).toMatchObject({ out: "8\n", err: "", status: 0 });
  });

  test("places a missing package at its import", async () => {
    const err = expect.stringMatching(/^\.imports-missing\.prost:1:17: error: cannot load "gone"/);
    expect(await run(".imports-missing.prost")).toMatchObject({ err, status: 1 });
  });

  test("reports what an import throws as it loads, and does not run it again", async () => {
    const err = expect.stringMatching(/^.*error: .*its own words/);
    expect(await run(".imports-throwing.prost")).toMatchObject({ out: "once\n", err, status: 1 });
  });
});

describe.concurrent.each(NODES)("prostets/register on %s", (engine) => {
  const run = (...args) => runOn(engine, ["--import", "prostets/register", ...args], { cwd });

  test.each([{ name: "imports.prost", out: "42!A\n" }, ...SAMPLES])("runs $name", async ({ name, out }) => {
    expect(await run(name)).toMatchObject({ out, err: "", status: 0 });
  });

  test("reports a compile error bare", async () => {
    const err = expect.stringMatching(/^\.broken\.prost:1:1: error: (?![^]*node:internal)/);
    expect(await run(".broken.prost")).toMatchObject({ err, status: 1 });
  });

  test("serves a worker thread", async () => {
    expect(await run("starts-worker.mjs")).toMatchObject({ out: '["w"]\n', err: "", status: 0 });
  });

  test("require compiles a source if Node has synchronous hooks, and else says what to do", async () => {
    const canRequire = NODES.indexOf(engine) >= NODES.indexOf("Node 24");
    expect((await run("requires.cjs")).out).toMatch(canRequire ? /^4\n$/ : /cannot require twice\.prost: use import/);
    expect((await run("requires-broken.cjs")).out).toBe(canRequire ? "ERR_PROSTETS_COMPILE\n" : "ERR_REQUIRE_ESM\n");
  });
});

test("the package admits no Node older than the oldest that is tested, and the manual lists each engine", () => {
  const read = (path) => readFileSync(join(root, path), "utf8");
  const [, oldest] = /^\^(\d+\.\d+)/.exec(JSON.parse(read("package.json")).engines.node);
  expect(OLDEST_NODE).toBe(`Node ${oldest}`);
  for (const name of Object.keys(ENGINES)) expect(read("docs/hosts.md")).toContain(name);
});
