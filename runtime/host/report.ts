/** Words an uncaught error for the person who ran the program. */
import { traceLines } from "../errors/error-stack.ts";
import { describeThrown, ProstetsError, traces } from "../errors/errors.ts";
import { position } from "../errors/sites.ts";
import { machine } from "../machine/machine.ts";

/** Words the diagnostic and the trace for what a call into ПРОСТЕЦ has just thrown. */
export function formatError(error: unknown): string {
  const ours = error instanceof ProstetsError;
  const trace = (ours ? traces.get(error) : machine.thrown?.pending) ?? [];
  // The message may hold the user's text, which must not steer the terminal.
  const message = describeThrown(error).replace(/[^\P{Cc}\n\t]/gu, (control) => `~${control.charCodeAt(0)};`);
  return trace[0] > 0
    ? `${position(trace[0])}: error: ${message}${traceLines(trace, "in")}`
    : `error: ${message}`;
}
