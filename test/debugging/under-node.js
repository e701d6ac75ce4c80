// Runs a program in this process, with Node's inspector attached.
import { mkdirSync, writeFileSync } from "node:fs";
import { Session } from "node:inspector/promises";
import { join } from "node:path";
import { setImmediate as nextTurn } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import { afterAll } from "vitest";
import { compile } from "../../src/compile.ts";
import { folder, nativeImport, runtime, runtimeUrl } from "../support/index.js";
import { countHits } from "./hits.js";
import { MapReader } from "./map-reader.js";

const home = folder();
let programs = 0;

// Attaching takes longer than most programs, so it is done once.
const session = new Session();
session.connect();
await session.post("Debugger.enable");
afterAll(() => session.disconnect());

/** Gives the module's `url`, its `code` and its `map`. */
function build(source, options) {
  const { code, map, diagnostics } = compile(source, { path: "x.prost", runtime: runtimeUrl, ...options });
  if (!code) throw new Error(`the program does not compile: ${JSON.stringify(diagnostics[0].message)}`);
  const path = join(home, String(++programs));
  mkdirSync(path);
  writeFileSync(join(path, "x.mjs"), code);
  return { url: pathToFileURL(join(path, "x.mjs")).href, code, map: new MapReader(map) };
}

/** Runs a program with a breakpoint on each wanted line. Gives `{ hits, lines }`. */
export async function runCounting(source, { reading, wanted, budget, ...options }) {
  const { url, map } = build(source, options);
  const hits = (globalThis.hits = {});
  const onFailure = () => {};
  // The program would otherwise install the runtime's own reporter in this process.
  process.on("uncaughtException", onFailure);
  try {
    const lines = await countHits(session.post.bind(session), url, map, reading, wanted);
    runtime.redirectOutput(() => {});
    runtime.setStackBudget(budget);
    runtime.setProgram(url, []);
    await nativeImport(url);
    await nextTurn();
    return { hits, lines };
  } finally {
    process.off("uncaughtException", onFailure);
    runtime.redirectOutput(undefined);
    runtime.setStackBudget();
  }
}
