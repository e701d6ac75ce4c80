/** Shows an uncaught error to the person who ran the program. */
import { describeThrown, ProstetsError, traces } from "../errors/errors.ts";
import { locate, position } from "../errors/sites.ts";
import type { TraceEntry } from "../errors/trace.ts";
import { machine } from "../machine/machine.ts";
import { shared } from "../representation/shared.ts";
import { flushOutput, writeError } from "./output.ts";

function traceLines(entry: TraceEntry): string {
  if (entry < 0) return `\n    … ${-entry} more calls`;
  const { owner, caller } = locate(entry);
  return `\n    in ${owner} (${position(entry)})${caller ? traceLines(caller) : ""}`;
}

/** Words the diagnostic and the trace for what a call into ПРОСТЕЦ has just thrown. */
export function formatError(error: unknown): string {
  const ours = error instanceof ProstetsError;
  const trace = (ours ? traces.get(error) : machine.thrown?.pending) ?? [];
  // The message may hold the user's text, which must not steer the terminal.
  const message = describeThrown(error).replace(/[^\P{Cc}\n\t]/gu, (control) => `~${control.charCodeAt(0)};`);
  return trace[0] > 0
    ? `${position(trace[0])}: error: ${message}${trace.map(traceLines).join("")}`
    : `error: ${message}`;
}

function logTrace({ error }: ErrorEvent): void {
  if (traces.has(error)) console.error(formatError(error));
}

const reporting = /* @__PURE__ */ shared("reporting", { installed: false, lasts: false });

/**
 * Reports uncaught errors from now on, unless the host has a handler of its own. It listens and does not catch, so that
 * a debugger still sees the error as uncaught.
 */
export function reportUncaughtErrors(): void {
  reporting.lasts = true;
  listen();
}

/**
 * Reports the failure of a module that is loading, if nothing catches it. It then stops listening: if the importer
 * caught the failure, later errors are the importer's affair.
 */
export function reportIfUncaught(): void {
  const stop = listen();
  if (stop) setImmediate(() => reporting.lasts || stop());
}

/** Installs the listeners that report an uncaught error. Gives the function that removes them, if it installed any. */
function listen(): (() => void) | undefined {
  const { process } = globalThis;
  // A browser reports the error too, but knows nothing of the calls on the heap.
  globalThis.addEventListener?.("error", logTrace);
  if (reporting.installed || !process?.on || process.listenerCount("uncaughtException") > 0) return;
  reporting.installed = true;
  // The report is worded before the program's own monitors run, since a call into ПРОСТЕЦ clears `machine.thrown`.
  let wording: string | undefined;
  const report = (error: unknown): void => {
    flushOutput();
    writeError(`${wording ?? formatError(error)}\n`);
    process.exit(1);
  };
  const word = (error: unknown): void => void (wording = formatError(error));
  const reportRejection = (error: unknown): void => {
    // Node tells the monitors of a rejection only if nobody listens for it.
    (process as NodeJS.EventEmitter).emit("uncaughtExceptionMonitor", error, "unhandledRejection");
    report(error);
  };
  process
    .on("uncaughtExceptionMonitor", word)
    .on("uncaughtException", report)
    .on("unhandledRejection", reportRejection);
  return () => {
    reporting.installed = false;
    process.off("uncaughtExceptionMonitor", word).off("uncaughtException", report);
    process.off("unhandledRejection", reportRejection);
  };
}
