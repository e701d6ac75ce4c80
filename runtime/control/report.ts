/** Shows an uncaught error to the person who ran the program. */
import { flushOutput, writeError } from "../host/output.ts";
import { locate } from "../modules/sites.ts";
import { shared } from "../shared.ts";
import type { Site } from "../values/value.ts";
import { describeThrown, ProstetsError, traces } from "./errors.ts";
import { machine } from "./machine.ts";

function position(site: Site): string {
  const { file, line, column } = locate(site);
  return `${file}:${line}:${column}`;
}

function traceLine(entry: Site): string {
  if (entry < 0) return `    … ${-entry} more call${entry === -1 ? "" : "s"}`;
  return `    in ${locate(entry).owner} (${position(entry)})`;
}

/** The diagnostic and the trace for what a call into ПРОСТЕЦ has just thrown. */
export function formatError(error: unknown): string {
  const ours = error instanceof ProstetsError;
  const trace = (ours ? traces.get(error) : machine.thrown?.pending) ?? [];
  const place = trace[0] > 0 ? `${position(trace[0])}: ` : "";
  // The message may hold the user's text, which must not steer the terminal.
  const message = describeThrown(error).replace(/[^\P{Cc}\n\t]/gu, (control) => `~${control.charCodeAt(0)};`);
  return [`${place}error: ${message}`, ...(place ? trace.map(traceLine) : [])].join("\n");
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
