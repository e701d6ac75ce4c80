/**
 * Reports a program's uncaught errors, and ends it. It only monitors, and steps in where the host would otherwise
 * print a JavaScript trace and exit. So the program's own handlers and `--unhandled-rejections` come first, a worker's
 * errors reach its parent, and a debugger still sees an error as uncaught.
 */
import { ProstetsError, traces } from "../errors/errors.ts";
import { position } from "../errors/sites.ts";
import { machine } from "../machine/machine.ts";
import type { Site } from "../representation/value.ts";
import { exitProcess } from "./exit.ts";
import { errorCode } from "./node.ts";
import { writeError } from "./output.ts";
import { hostProcess, isWorkerThread, ownership } from "./process.ts";
import { formatError, translated } from "./report.ts";
import { makeStreamsSynchronous } from "./streams.ts";

/** Node's status for a module that awaits something which can no longer happen. */
const NEVER_FINISHED = 13;

/** The runtime's refusal to load a module, which has no place in a source. */
let refusal: Error | undefined;

/** Whether a call into ПРОСТЕЦ has just thrown this. */
export function isFromProgram(error: unknown): boolean {
  return error instanceof ProstetsError || machine.thrown !== null || (error !== undefined && error === refusal);
}

/** Makes the process the program's: from now on, every error that would end it is reported in our words. */
export function reportUncaughtErrors(): void {
  if (ownership.lasts) return;
  ownership.lasts = true;
  listen();
  if (!hostProcess() || isWorkerThread()) return;
  if (!process.versions.bun) makeStreamsSynchronous();
  else if (!process.execArgv.some((flag) => flag.startsWith("--unhandled-rejections"))) {
    process.on("unhandledRejection", raiseIfUnhandled);
  }
}

/** Does for Bun what Node does by itself: Bun would print the rejection and exit, and tell no monitor. */
function raiseIfUnhandled(reason: unknown): void {
  if (process.listenerCount("unhandledRejection") > 1) return;
  const events: NodeJS.EventEmitter = process;
  for (const event of ["uncaughtExceptionMonitor", "uncaughtException"])
    events.emit(event, reason, "unhandledRejection");
}

/**
 * Reports the failure of a module that is loading, if nothing catches it. It then stops listening: if the importer
 * caught the failure, later errors are the importer's affair.
 */
export function reportIfUncaught(ownError?: Error): void {
  refusal = ownError;
  if (!listen()) return;
  setImmediate(() => {
    if (ownership.lasts) return;
    ownership.installed = false;
    process.off("uncaughtExceptionMonitor", monitor);
  });
}

/** Gives whether it has installed the monitor. */
function listen(): boolean {
  const process = hostProcess();
  // A browser reports the error too, but knows nothing of the calls on the heap.
  if (!process) globalThis.addEventListener?.("error", logTrace);
  if (!process || ownership.installed || isWorkerThread()) return false;
  // The report is worded before the program's own monitors run, since a call into ПРОСТЕЦ clears `machine.thrown`.
  process.prependListener("uncaughtExceptionMonitor", monitor);
  return (ownership.installed = true);
}

function logTrace({ error }: ErrorEvent): void {
  if (traces.has(error)) console.error(formatError(error));
}

function monitor(error: unknown): void {
  if (process.listenerCount("uncaughtException") > 0 || process.hasUncaughtExceptionCaptureCallback?.()) return;
  if (!ownership.lasts && !isFromProgram(error)) return;
  const report = reportOf(error);
  process.once("uncaughtException", () => exitProcess(1, report));
}

function reportOf(error: unknown): string {
  // Node wraps a rejection's reason that is no `Error` in a paragraph of advice.
  const isWrapped = error instanceof Error && errorCode(error) === "ERR_UNHANDLED_REJECTION";
  const reason = isWrapped ? /rejected with the reason "(.*)"\.$/s.exec(error.message)?.[1] : undefined;
  return `${formatError(reason ?? error)}\n`;
}

/**
 * Fails the program if the host runs out of work while the `main` at `site` is still waiting. Gives the function to
 * call when the wait is over.
 */
export function reportIfStalled(site: Site): () => void {
  const process = hostProcess();
  let isIdle = false;
  const noteIdle = (): void => {
    isIdle = true;
    // This runs only if another listener finds more work to do.
    setTimeout(() => (isIdle = false)).unref?.();
  };
  const report = (status: number): void => {
    if (!isIdle) return;
    writeError(`${position(site)}: error: ${translated("the program awaits a promise that can never settle")}\n`);
    process!.exitCode = status || NEVER_FINISHED;
  };
  process?.on("beforeExit", noteIdle).on("exit", report);
  return () => void process?.off("beforeExit", noteIdle).off("exit", report);
}
