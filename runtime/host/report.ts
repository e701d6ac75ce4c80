/** Words an uncaught error for the person who ran the program. */
import { traceLines } from "../errors/error-stack.ts";
import { describeThrown, ProstetsError, raisedValues, traces } from "../errors/errors.ts";
import { position } from "../errors/sites.ts";
import { machine } from "../machine/machine.ts";
import { shared } from "../representation/shared.ts";

/** Rewords the parts of a report in another language. */
export interface Translation {
  message(english: string): string;
  trace(english: string): string;
}

const reporting = /* @__PURE__ */ shared<{ translation?: Translation }>("language of reports", {});

export function setTranslation(translation: Translation): void {
  reporting.translation = translation;
}

/** One of the runtime's own messages, in the language of reports. */
export function translated(message: string): string {
  return reporting.translation?.message(message) ?? message;
}

/** Words the diagnostic and the trace for what a call into ПРОСТЕЦ has just thrown. */
export function formatError(error: unknown): string {
  const ours = error instanceof ProstetsError;
  const trace = (ours ? traces.get(error) : machine.thrown?.pending) ?? [];
  const isUsers = ours && raisedValues.has(error);
  const text = isUsers ? describeThrown(error) : translated(describeThrown(error));
  // The message may hold the user's text, which must not steer the terminal.
  const message = text.replace(/[^\P{Cc}\n\t]/gu, (control) => `~${control.charCodeAt(0)};`);
  if (!(trace[0] > 0)) return `error: ${message}`;
  const lines = traceLines(trace, "in");
  return `${position(trace[0])}: error: ${message}${reporting.translation?.trace(lines) ?? lines}`;
}
