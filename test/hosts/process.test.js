// A built module shares its process with JavaScript: errors, output, exits and workers, on each engine.
import { beforeAll, describe, expect, test } from "vitest";
import { bin } from "../support/index.js";
import { BUN, DENO, NEWEST_NODE, NODES, OLDEST_NODE } from "./engines.js";
import { builtProject, runIntoSlowPipe, runOn, startOn } from "./support.js";

const LINES = 3000;
const listen = (event) => `invoke(global("process"), "on", "${event}", e => print("${event}"));`;
const STALL = 'await(new(global("Promise"), () => ()))';

const FILES = {
  "fails.prost": 'print("before");\nmain() = @[];',
  "fails-in-forms.prost": 'print("before");\n@[];',
  "fails-late.prost": 'print("before");\nmain() = (await(0); @[]);',
  "fails-in-timer.prost": 'print("before");\nglobal("setTimeout")(() => @[], 1);',
  "rejects.prost": 'invoke(global("Promise"), "reject", "no"); global("setTimeout")(() => print("alive"), 20);',
  "handles-error.prost": `${listen("uncaughtException")} main() = @[];`,
  "handles-forms.prost": `${listen("uncaughtException")} @[];`,
  "handles-rejection.prost": `${listen("unhandledRejection")} main() = (await(0); @[]);`,
  "stalls.prost": `main() = (${STALL}; print("no"));`,
  "leaves-waiting.prost": `main() = (global("setTimeout")(() => exit(0), 1); ${STALL});`,
  "revived.prost": `main() = (await(new(global("Promise"), done => invoke(global("process"), "once", "beforeExit", done)));
    print("revived"));`,

  "flood.mjs": `export function flood() { for (let i = 0; i < ${LINES}; i++) console.log("x".repeat(70)); }`,
  "flood-at-once.mjs": 'import { flood } from "./flood.mjs"; flood(); export const nothing = 0;',
  "orders.prost": 'IMPORT (flood) FROM "./flood.mjs"; main() = (flood(); print("print"); flood(); exit(3));',
  "orders-late.prost": `IMPORT (nothing) FROM "./flood-at-once.mjs";
    global("setTimeout")(() => print("after the exit"), 1); print("print"); exit(3);`,
  "orders-failure.prost": 'IMPORT (nothing) FROM "./flood-at-once.mjs"; print("print"); error("last");',
  "library.prost": "say(x) = print(x); leave(status) = exit(status);",
  "application.mjs": `import { say, leave } from "./library.mjs"; import { flood } from "./flood.mjs";
    process.on("uncaughtException", () => console.log("handler"));
    flood(); say("print"); flood(); leave(3);`,
  "outlives-reader.mjs": `import { say } from "./library.mjs";
    for (let i = 0; i < 1000; i++) say("x".repeat(2000)); console.error("alive");`,

  "worker.prost": 'main() = (FOR i UPTO 300 DO print(i) ENDF; error("bad"));',
  "worker-exits.prost": "FOR i UPTO 300 DO print(i) ENDF; exit(4);",
  "parent.mjs": `import { Worker } from "node:worker_threads"; import { text } from "node:stream/consumers";
    const worker = new Worker(process.argv[2], { stdout: true });
    let failure = "none";
    worker.on("error", (error) => (failure = error.message));
    const [out, status] = await Promise.all([text(worker.stdout), new Promise((done) => worker.on("exit", done))]);
    console.log(out.trim().split("\\n").length, failure, status);`,
};

let cwd;
beforeAll(async () => void (cwd = await builtProject(FILES)));

const floodAnd = (...lines) => lines.map((line) => (line === 0 ? `${"x".repeat(70)}\n`.repeat(LINES) : `${line}\n`));
/** Spares a failure's report the thousands of equal lines. */
const folded = (text) => text.replace(/(x{70}\n)+/g, (run) => `${run.length / 71} lines\n`);

describe.concurrent.each([OLDEST_NODE, NEWEST_NODE, BUN, DENO])("%s", (engine) => {
  const run = (...args) => runOn(engine, args, { cwd });

  test.each(["fails", "fails-in-forms", "fails-late", "fails-in-timer"])("%s, with one report", async (name) => {
    const report = new RegExp(`^${name}\\.prost:2:\\d+: error: .*\\n(    in .*\\n)*$`);
    expect(await run(`${name}.mjs`)).toMatchObject({ out: "before\n", err: expect.stringMatching(report), status: 1 });
  });

  test.each([
    ["handles-error", "uncaughtException\n"],
    ["handles-rejection", "unhandledRejection\n"],
  ])("a program's own handler wins: %s", async (name, out) => {
    expect(await run(`${name}.mjs`)).toMatchObject({ out, err: "", status: 0 });
  });

  test("a main that can never finish fails, but not one that exits or is woken", async () => {
    const err = "stalls.prost:1:1: error: the program awaits a promise that can never settle\n";
    expect(await run("stalls.mjs")).toMatchObject({ out: "", err, status: 13 });
    expect(await run("leaves-waiting.mjs")).toMatchObject({ err: "", status: 0 });
    expect(await run("revived.mjs")).toMatchObject({ out: "revived\n", err: "", status: 0 });
  });

  test.each([
    ["orders", [0, "print", 0, "status 3"]],
    ["orders-late", [0, "print", "status 3"]],
    ["application", [0, "print", 0, "status 3"]],
  ])("a slow pipe gets all output in order: %s", async (name, lines) => {
    const { out } = await runIntoSlowPipe(engine, [`${name}.mjs`], cwd);
    expect(folded(out)).toBe(folded(floodAnd(...lines).join("")));
  });

  test("an error's report follows the output that was queued", async () => {
    const { out } = await runIntoSlowPipe(engine, ["orders-failure.mjs"], cwd);
    expect(folded(out)).toMatch(/^3000 lines\nprint\norders-failure\.prost:1:\d+: error: last\n[^]*status 1\n$/);
  });
});

describe.concurrent.each(NODES)("%s", (engine) => {
  const run = (...args) => runOn(engine, args, { cwd });

  test.each([
    ["worker", "300 bad 1\n"],
    ["worker-exits", "300 none 4\n"],
  ])("a worker's output, error and status reach its parent: %s", async (name, out) => {
    expect(await run("parent.mjs", `./${name}.mjs`)).toMatchObject({ out, err: "", status: 0 });
  });
});

describe.concurrent.each([OLDEST_NODE, NEWEST_NODE])("%s", (engine) => {
  const run = (...args) => runOn(engine, args, { cwd });

  test.each([[["rejects.mjs"]], [[bin, "run", "rejects.prost"]]])(
    "--unhandled-rejections decides: %#",
    async (args) => {
      expect(await run(...args)).toMatchObject({ out: "", err: "error: no\n", status: 1 });
      expect(await run("--unhandled-rejections=none", ...args)).toMatchObject({ out: "alive\n", err: "", status: 0 });
      expect(await run("--unhandled-rejections=warn", ...args)).toMatchObject({ out: "alive\n", status: 0 });
    },
  );

  test.each([[["handles-forms.mjs"]], [[bin, "run", "handles-forms.prost"]]])(
    "a handler that the forms install takes their failure: %#",
    async (args) => expect(await run(...args)).toMatchObject({ out: "uncaughtException\n", err: "", status: 0 }),
  );

  test("a library does not end an application whose reader has left", async () => {
    const { child, ended } = startOn(engine, ["outlives-reader.mjs"], { cwd });
    child.stdout.once("data", () => child.stdout.destroy());
    expect(await ended).toMatchObject({ err: "alive\n", status: 0 });
  });
});
