/**
 * Whose process this is. A ПРОСТЕЦ program may arrange it to suit itself; a library is a guest of the application that
 * imports it, and a worker thread is a guest of its parent.
 */
import { shared } from "../representation/shared.ts";

/**
 * `lasts` says that the process is a ПРОСТЕЦ program's, and `installed` that some copy of the runtime listens for
 * uncaught errors. Older copies set and read both.
 */
export const ownership = /* @__PURE__ */ shared("reporting", { installed: false, lasts: false });

/** The count of modules whose forms are on the native stack. Nothing else runs meanwhile, whoever has the process. */
export const loading = /* @__PURE__ */ shared("loading", { modules: 0 });

/** Node's `process`, or Bun's or Deno's. A bundler's stand-in for it in a browser does not count. */
export function hostProcess(): NodeJS.Process | undefined {
  return typeof globalThis.process?.getBuiltinModule === "function" ? process : undefined;
}

export function isWorkerThread(): boolean {
  const { Bun } = globalThis as { Bun?: { isMainThread: boolean } };
  if (Bun) return !Bun.isMainThread;
  if (process.versions.deno) return !process.getBuiltinModule("node:worker_threads").isMainThread;
  // Loading `node:worker_threads` takes Node longer than a short program's run, and it marks what a worker cannot call.
  return "disabled" in process.abort;
}
