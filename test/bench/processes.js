/** Runs and measures whole processes. A command is an array: the program, then its arguments. */
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join, parse } from "node:path";

export const NODE = process.execPath;
export const ROOT = join(import.meta.dirname, "..", "..");
export const PROSTETS = join(ROOT, "bin", "prostets.js");

/** Gives `{ milliseconds, output, extra }`. Throws if the command fails, or prints anything but `expected`. */
export function execute([program, ...args], { expected, cwd } = {}) {
  const start = performance.now();
  const result = spawnSync(program, args, {
    cwd,
    encoding: "utf8",
    timeout: 120_000,
    stdio: ["ignore", "pipe", "pipe", "pipe"],
  });
  const milliseconds = performance.now() - start;
  const shown = [program, ...args].map((part) => basename(part)).join(" ");
  if (result.status !== 0) throw new Error(`${shown} failed: ${result.error?.message ?? result.stderr}`);
  const output = result.stdout.trim();
  if (expected !== undefined && output !== expected) throw new Error(`${shown} printed "${output}", not "${expected}"`);
  return { milliseconds, output, extra: result.output[3] };
}

/** The CPU time of a command in all its threads, in milliseconds. Unlike the time that passes, it bears a busy machine. */
export function cpuTimeOf(command, options) {
  const { extra } = execute(["sh", "-c", '"$@" && times >&3', "sh", ...command], options);
  const ofChildren = extra.trim().split("\n").at(-1);
  const seconds = [...ofChildren.matchAll(/(\d+)m([\d.]+)s/g)].map(([, m, s]) => 60 * Number(m) + Number(s));
  return 1000 * (seconds[0] + seconds[1]);
}

/** Like `execute`, for the arguments of Node, and also gives the peak resident memory as `bytes`. */
export function executeWithPeak(args, options) {
  const result = execute([NODE, "--require", join(import.meta.dirname, "report-peak.cjs"), ...args], options);
  return { ...result, bytes: Number(result.extra) };
}

/**
 * The least result of each measurement in `{ name: () => number }`. They take turns, so that noise hits all alike.
 * `isRepeated(name, best)` may spare one its later runs.
 */
export function bestOf(runs, measurements, isRepeated = () => true) {
  const best = {};
  for (let run = 0; run < runs; run++) {
    for (const [name, measure] of Object.entries(measurements))
      if (run === 0 || isRepeated(name, best[name])) best[name] = Math.min(best[name] ?? Infinity, measure());
  }
  return best;
}

export function inScratchFolder(work) {
  const folder = mkdtempSync(join(tmpdir(), "prostets-bench-"));
  try {
    return work(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** Gives the path of the built module. */
export function build(source, folder, ...flags) {
  execute([NODE, PROSTETS, "build", source, "--out-dir", folder, ...flags]);
  return join(folder, `${parse(source).name}.mjs`);
}
