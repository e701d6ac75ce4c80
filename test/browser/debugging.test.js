// What a person who debugs in Chromium meets, through the protocol that its devtools use.
import { cpSync, readFileSync, renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { Debugger, until } from "../debugging/debugger.js";
import { countedPrograms, countHits, isCounted, withCounts } from "../debugging/hits.js";
import { MapReader, READINGS } from "../debugging/map-reader.js";
import { takeTour, TOUR } from "../debugging/tour.js";
import { cli, folder, root, writeFiles } from "../support/index.js";
import { launchChromium, serveFolder } from "./support.js";

const LITERATE = "# Привет\r\n\r\nЭто проза.\r\n\r\n~~~ ПРОСТЕЦ 1\r\nудвоить(х) =\r\n  х + х;\r\n~~~\r\n\r\nКонец.\r\n";
const inWindows1251 = (text) =>
  Buffer.from([...text].map((c) => (c > "~" ? c.charCodeAt(0) - 0x350 : c.charCodeAt(0))));

/** In each, the line with `! fails` must be on the stack. */
const FAILURES = {
  "an operator": "f(x) =\n  1 (/) x; ! fails\nprint(f(0));",
  "a call of error, in main": 'main() = (\n  print(1);\n  error("no"); ! fails\n  print(2));',
  "an operator in a library function's argument": "map([1], x =>\n  @x); ! fails",
  "a library function": "f(s) = (\n  print(s);\n  map(s, f)); ! fails\nf(1);",
  "a wrong count of arguments": "g(x) = x;\nf(h) = (\n  print(1);\n  h(1, 2) + 1); ! fails\nf(g);",
  "a wrong count of values": "g(x) = (x -> (); g(x) + 1);\nf() = (\n  print(1);\n  g(TRUE) + 1); ! fails\nf();",
  "a loop's initialiser": "f(s) = (\n  loop(i = @s): i > 0 -> loop(i - 1); i); ! fails\nf([]);",
  "an operator under a deep recursion": "f(n) = (\n  n == 0 -> @n; ! fails\n  1 + f(n - 1));\nf(20000);",
  "an operator after await": "main() = (\n  x = await(1);\n  @x); ! fails",
  "an operator after a try has ended": "try(() => 1, e => 2);\nprint(\n  @1); ! fails",
  JavaScript: 'f(s) =\n  global("decodeURI")(s); ! fails\nf("%");',
};

const QUIET = `deep(n) = (n == 0 -> 0; 1 + deep(n - 1));
k = 0;
main() = (
  deep(50000);
  n = (c <: (k := c; 0));
  n < 3 -> n + 1 :> k;
  (out <: for each([1, 2], x => (x :> out)));
  try(() => await(deep(10)), e => e);
  invoke(global("Reflect"), "apply", deep, 0, [5000]);
  sort by([2, 1], (a, b) => a < b);
  put(global("globalThis"), "finished", TRUE));`;

const SOURCES = {
  ...Object.fromEntries(countedPrograms.map(({ name, source }) => [name, source])),
  ...Object.fromEntries(Object.values(FAILURES).map((source, index) => [`failure${index}.prost`, source])),
  "quiet.prost": QUIET,
  "tour.prost": TOUR,
  "utf-8.md": LITERATE,
  "windows-1251.md": inWindows1251(LITERATE),
};

const site = folder({ "index.html": "<!doctype html><link rel=icon href=data:,>" });
let browser, server;

beforeAll(async () => {
  // The sources are deleted, and the output is moved.
  const cwd = folder(SOURCES);
  cpSync(join(root, "examples/lights-out/game.prost"), join(cwd, "game.prost"));
  const build = async (mode, flags) => {
    const { err, status } = await cli(["build", ".", "utf-8.md", "windows-1251.md", "-o", mode, ...flags], { cwd });
    expect(status, err).toBe(0);
    renameSync(join(cwd, mode), join(site, mode));
    writeFiles(site, { [`${mode}/index.html`]: readFileSync(join(root, "examples/lights-out/index.html")) });
  };
  await build("default", []);
  await build("debug", ["--debug"]);
  rmSync(cwd, { recursive: true });
  [browser, server] = await Promise.all([launchChromium(), serveFolder(site)]);
});

afterAll(() => Promise.all([browser?.close(), server?.close()]));

let page;

/** Opens a page with a debugger attached. One tab serves all tests, since a new one is slow. */
async function open(path = "") {
  page ??= await browser.newPage();
  await page.goto(server.url + path);
  const session = await page.context().newCDPSession(page);
  onTestFinished(() => session.detach());
  const debug = new Debugger(session);
  await debug.send("Debugger.enable");
  return debug;
}

/** Adds a script element, so that the module is the program. */
function addProgram(debug, path) {
  const script = `Object.assign(document.createElement("script"), { type: "module", src: "${path}" })`;
  return debug.send("Runtime.evaluate", { expression: `document.head.append(${script})` });
}

/** Calls a function of the page without waiting for it, since it may pause. */
function later(debug, call) {
  return debug.send("Runtime.evaluate", { expression: `setTimeout(() => ${call})` });
}

describe.each(["default", "debug"])("a %s build", (mode) => {
  test.each(["utf-8", "windows-1251"])("shows a source in %s as it was saved", async (name) => {
    const debug = await open();
    await page.evaluate(`import("./${mode}/${name}.mjs").then((module) => void (globalThis.module = module))`);
    const { map } = await debug.script(`${name}.mjs`);
    expect(map.json.sourcesContent).toEqual([LITERATE]);
    await debug.breakAt(`${name}.mjs`, "х + х");
    await later(debug, "module.удвоить(1)");
    expect(await debug.pause()).toBe("х + х;");
  });

  describe.each(READINGS)("with breakpoints at the mapping that is %s", (reading) => {
    test.each(countedPrograms)("hits the lines of $name as often as they run", async ({ name, source }) => {
      const debug = await open();
      const path = `${mode}/${name.replace(".prost", ".mjs")}`;
      const map = new MapReader(readFileSync(join(site, `${path}.map`), "utf8"));
      const lines = await countHits(debug.send, server.url + path, map, reading, isCounted(source));
      const hits = await page.evaluate(`globalThis.hits = {}; import("./${path}").then(() => hits)`);
      expect(withCounts(source, hits, lines, mode === "debug")).toBe(source);
    });
  });

  test.each(Object.keys(FAILURES))("pauses at the line of an uncaught error in %s", async (name) => {
    const debug = await open();
    await debug.send("Debugger.setPauseOnExceptions", { state: "uncaught" });
    await addProgram(debug, `${mode}/failure${Object.keys(FAILURES).indexOf(name)}.mjs`);
    await debug.pause();
    expect(debug.lines().slice(0, 2)).toContainEqual(expect.stringContaining("! fails"));
  });

  test("does not pause on caught exceptions if it raises no error", async () => {
    const debug = await open();
    await debug.send("Debugger.setPauseOnExceptions", { state: "all" });
    await addProgram(debug, `${mode}/quiet.mjs`);
    const isFinished = async () =>
      (await debug.send("Runtime.evaluate", { expression: "window.finished" })).result.value;
    await until(async () => debug.isPaused || (await isFinished()));
    expect(debug.isPaused).toBe(false);
  });
});

test("steps, the call stack, names and values follow the source of a debug build", async () => {
  const debug = await open();
  await page.evaluate(`import("./debug/tour.mjs").then((module) => void (globalThis.module = module))`);
  await takeTour(debug, "tour.mjs", () => later(debug, "module.start()"));
});

test("an uncaught error puts its trace in the console", async () => {
  const debug = await open();
  const logged = page.waitForEvent("console", (message) => message.type() === "error");
  await addProgram(debug, "default/failure7.mjs");
  expect((await logged).text()).toMatch(/^failure7.prost:2:13: error: .*\n.*\n.*\n {4}… 19999 more calls\n/);
});

describe("the Lights Out example", () => {
  const status = () => page.locator("#status").textContent();
  const cell = (row, column) => page.getByLabel(`Row ${row}, column ${column}`);

  test("can be played, restarted and solved", async () => {
    await open("default/");
    await expect.poll(status).toBe("Level 1: 9 lit");
    await cell(3, 3).click();
    expect([await status(), await cell(3, 3).getAttribute("aria-pressed")]).toEqual(["Level 1: 4 lit", "false"]);
    await cell(4, 5).click();
    expect(await status()).toBe("Level 1: solved");
    await page.getByText("Restart").click();
    expect(await status()).toBe("Level 1: 9 lit");
    await page.getByText("Next level").click();
    await cell(1, 1).click();
    await page.getByText("Solve", { exact: true }).click();
    await expect.poll(status).toBe("Level 2: solved");
    await expect.poll(() => cell(1, 1).isEnabled()).toBe(true);
  });

  test("pauses where the manual says, and shows what it says", async () => {
    const debug = await open("debug/");
    await expect.poll(status).toBe("Level 1: 9 lit");
    await debug.send("Runtime.enable");
    await debug.send("Runtime.setCustomObjectFormatterEnabled", { enabled: true });
    await debug.breakAt("game.mjs", "lit := lit {^} switched cells");
    await later(debug, 'document.querySelector("#board button").click()');
    await debug.pause();
    expect(debug.functionNames()).toEqual(["press", "play", "λ$addButton"]);
    expect(await debug.variables()).toEqual({ cell: "[0, 0]", "switched cells": "{[0, 0], [0, 1], [1, 0]}" });
  });
});
