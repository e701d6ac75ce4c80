/** Shows an uncaught error to the person who ran the program. */
import { flushOutput, writeError } from "../host/output.ts";
import { locate, position } from "../modules/sites.ts";
import { shared } from "../shared.ts";
import { describeThrown, ProstetsError, traces } from "./errors.ts";
import { machine } from "./machine.ts";
import type { TraceEntry } from "./trace.ts";

function traceLines(entry: TraceEntry): string {
  if (entry < 0) return `\n    … ${-entry} more calls`;
  const { owner, caller } = locate(entry);
  return `\n    in ${owner} (${position(entry)})${caller ? traceLines(caller) : ""}`;
}

/** The diagnostic and the trace for what a call into ПРОСТЕЦ has just thrown. */
export function formatError(error: unknown): string {
  const ours = error instanceof ProstetsError;
  const trace = (ours ? traces.get(error) : machine.thrown?.pending) ?? [];
  // The message may hold the user's text, which must not steer the terminal.
  const message = describeThrown(error).replace(/[^\P{Cc}\n\t]/gu, (control) => `~${control.charCodeAt(0)};`);
  return trace[0] > 0
    ? `${position(trace[0])}: error: ${message}${trace.map(traceLines).join("")}`
    : `error: ${message}`;
}

const reporting = /* @__PURE__ */ shared("reporting", { installed: false });

/** Under Node, unless the host has its own way. Listening leaves the error uncaught in a debugger's eyes. */
export function reportUncaughtErrors(): void {
  const { process } = globalThis;
  if (reporting.installed || !process?.on || process.listenerCount("uncaughtException") > 0) return;
  reporting.installed = true;
  // Worded before the program's own monitors run: a call into ПРОСТЕЦ forgets where JavaScript last threw.
  let wording: string | undefined;
  const report = (error: unknown): void => {
    flushOutput();
    writeError(`${wording ?? formatError(error)}\n`);
    process.exit(1);
  };
  process.on("uncaughtExceptionMonitor", (error) => (wording = formatError(error)));
  process.on("uncaughtException", report);
  process.on("unhandledRejection", (error) => {
    // Node tells the monitors of a rejection only if nobody listens for it.
    (process as NodeJS.EventEmitter).emit("uncaughtExceptionMonitor", error, "unhandledRejection");
    report(error);
  });
}
