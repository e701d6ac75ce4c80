// Runs the command line and Node as a user does, in folders that are removed when the test file ends.
import { spawn } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, relative } from "node:path";
import { afterAll } from "vitest";
import { bin } from "./built.js";

const folders = [];
const children = [];
afterAll(() => {
  for (const child of children) child.kill("SIGKILL");
  for (const path of folders) rmSync(path, { recursive: true, force: true, maxRetries: 3 });
});

/** A new folder with these files: `{ "a/b.prost": textOrBytes }`. */
export function folder(files = {}) {
  const path = realpathSync(mkdtempSync(join(tmpdir(), "prostets-test-")));
  folders.push(path);
  writeFiles(path, files);
  return path;
}

export function writeFiles(cwd, files) {
  for (const [name, contents] of Object.entries(files)) {
    mkdirSync(dirname(join(cwd, name)), { recursive: true });
    writeFileSync(join(cwd, name), contents);
  }
}

export function readFile(cwd, name) {
  return readFileSync(join(cwd, name), "utf8");
}

/** The names of all files below a folder, sorted. */
export function listFiles(cwd) {
  return readdirSync(cwd, { recursive: true, withFileTypes: true })
    .filter((entry) => !entry.isDirectory())
    .map((entry) => relative(cwd, join(entry.parentPath, entry.name)).replaceAll("\\", "/"))
    .sort();
}

/**
 * Starts a process. `out` and `err` grow as it runs, and `ended` gives `{ out, err, status, cwd }`, where the status
 * may be a signal's name. `files` are written into `cwd`, which is a new folder unless given.
 */
export function start(command, args, { files = {}, cwd = folder(), env } = {}) {
  writeFiles(cwd, files);
  const quiet = { LC_ALL: "C.UTF-8", NO_COLOR: undefined, FORCE_COLOR: undefined, NODE_ENV: undefined };
  const child = spawn(command, args, { cwd, env: { ...process.env, ...quiet, ...env } });
  children.push(child);
  const running = { child, cwd, out: "", err: "" };
  child.stdout.setEncoding("utf8").on("data", (text) => (running.out += text));
  child.stderr.setEncoding("utf8").on("data", (text) => (running.err += text));
  // A program need not read its input.
  child.stdin.on("error", () => {});
  running.ended = new Promise((done, fail) => {
    child.on("error", fail);
    child.on("close", (status, signal) => done({ out: running.out, err: running.err, status: status ?? signal, cwd }));
  });
  return running;
}

/** Runs a process to its end. Options: `files`, `cwd`, `env`, `stdin`. */
export function execute(command, args, options = {}) {
  const { child, ended } = start(command, args, options);
  child.stdin.end(options.stdin ?? "");
  return ended;
}

export function node(args, options) {
  return execute(process.execPath, args, options);
}

export function cli(args, options) {
  return node([bin, ...args], options);
}
