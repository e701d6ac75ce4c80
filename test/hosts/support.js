// Builds programs once, and runs them on an engine.
import { mkdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { cli, execute, folder, root, start } from "../support/index.js";
import { commandOf, OFFLINE } from "./engines.js";

/** A folder with these files, in which this checkout is installed as `prostets`. */
export function project(files) {
  const cwd = folder(files);
  mkdirSync(join(cwd, "node_modules"), { recursive: true });
  symlinkSync(root, join(cwd, "node_modules/prostets"));
  return cwd;
}

/** The same, with every source built. */
export async function builtProject(files, ...flags) {
  const cwd = project(files);
  expect(await cli(["build", ".", ...flags], { cwd })).toMatchObject({ status: 0 });
  return cwd;
}

/** As `start` of the common support. */
export function startOn(engine, args, options) {
  const [command, ...flags] = commandOf(engine);
  return start(command, [...flags, ...args], { ...options, env: OFFLINE });
}

export function runOn(engine, args, options) {
  const { child, ended } = startOn(engine, args, options);
  child.stdin.end();
  return ended;
}

/** Runs a script whose output goes to a pipe that is not read for a while. */
export function runIntoSlowPipe(engine, args, cwd) {
  const script = `{ "$@" 2>&1; echo "status $?"; } | { IFS= read -r first; sleep 0.4; echo "$first"; cat; }`;
  return execute("sh", ["-c", script, "sh", ...commandOf(engine), ...args], { cwd, env: OFFLINE });
}
