/** Words an uncaught error for the person who ran the program. */
import { describeThrown, ProstetsError, traces } from "../errors/errors.ts";
import { locate, position } from "../errors/sites.ts";
import type { TraceEntry } from "../errors/trace.ts";
import { machine } from "../machine/machine.ts";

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
