// Compiles and runs a program of one module in this process, in a few milliseconds.
import { setImmediate as nextTurn, setTimeout as sleep } from "node:timers/promises";
import { compile } from "../../src/compile.ts";
import { diagnosticRecord } from "../../src/base/record.ts";
import { renderDiagnostic } from "../../src/base/render.ts";
import { nativeImport, runtimeUrl } from "./built.js";

/** The built runtime, which the programs share. */
export const runtime = await nativeImport(runtimeUrl);

const FAILURES = ["uncaughtException", "unhandledRejection"];
let loads = 0;

/** Imports JavaScript by its specifier as written: a `node:` module, or a `data:` or `file:` URL. */
const resolveImport = (specifier) => ({ language: "javascript", specifier });

function compileToUrl(source, options) {
  const settings = { path: "test.prost", runtime: runtimeUrl, sourceMap: false, resolveImport, ...options };
  const { code, diagnostics } = compile(source, settings);
  return {
    code,
    url: code && `data:text/javascript;base64,${Buffer.from(code).toString("base64")}#${++loads}`,
    err: diagnostics.map((diagnostic) => renderDiagnostic(diagnostic)).join("\n"),
    diagnostics: diagnostics.map((diagnostic) => diagnosticRecord(diagnostic)),
  };
}

/** The module's exports, as JavaScript sees them. `main` does not run. */
export async function load(source, options = {}) {
  const { url, err } = compileToUrl(source, options);
  if (!url) throw new Error(err);
  return nativeImport(url);
}

/**
 * Runs the program, `main` included, and gives `{ out, err, status, diagnostics, code }`. The diagnostics are as
 * `--json` has them. `args` go to the program and other options to `compile`. For standard input, use `cli`.
 */
export async function run(source, { args = [], ...options } = {}) {
  const { url, code, err, diagnostics } = compileToUrl(source, options);
  const result = { out: "", err, status: 1, diagnostics, code };
  if (!url) return result;

  // The first of an exit and an error ends the program.
  let status;
  const fail = (error) => {
    if (status === undefined) result.err += `${runtime.formatError(error)}\n`;
    status ??= 1;
  };
  const giveBack = borrowProcess(fail, (given = 0) => void (status ??= given));
  runtime.redirectOutput((text) => void (result.out += text));
  runtime.setProgram(url, args);
  try {
    const idle = pendingWork();
    await nativeImport(url).catch(fail);
    await nextTurn();
    while (status === undefined && pendingWork() > idle) await sleep(1);
  } finally {
    runtime.redirectOutput(undefined);
    giveBack();
  }
  return { ...result, status: status ?? 0 };
}

/** What the program prints. Any error or warning fails the test. */
export async function output(source, options) {
  const { out, err, status } = await run(source, options);
  if (status !== 0 || err !== "") throw new Error(`status ${status}\n${err}`);
  return out;
}

function pendingWork() {
  return process.getActiveResourcesInfo().filter((kind) => /^(Timeout|FSReq)/.test(kind)).length;
}

function borrowProcess(onFailure, onExit) {
  const { exit } = process;
  const listeners = FAILURES.map((event) => process.listeners(event));
  for (const event of FAILURES) process.removeAllListeners(event).on(event, onFailure);
  process.exit = onExit;
  return () => {
    process.exit = exit;
    for (const [index, event] of FAILURES.entries()) {
      process.removeAllListeners(event);
      for (const listener of listeners[index]) process.on(event, listener);
    }
  };
}
