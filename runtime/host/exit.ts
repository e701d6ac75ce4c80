/** Ends the process without losing output. */
import { flushOutput, redirectOutput, writeError } from "./output.ts";
import { hostProcess } from "./process.ts";
import { afterQueuedOutput } from "./streams.ts";

/**
 * Exits, with `lastWords` on standard error after all other output. It returns if there is no process, or if
 * JavaScript has queued output that only the event loop can write: the exit then follows that output.
 */
export function exitProcess(status: number, lastWords = ""): void {
  flushOutput();
  const process = hostProcess() as NodeJS.EventEmitter | undefined;
  const exit = (): void => {
    if (lastWords) writeError(lastWords);
    globalThis.process?.exit?.(status);
  };
  if (!process) return exit();
  if (afterQueuedOutput(exit)) return;
  // The program is over, so nothing more that it prints or throws is heard.
  redirectOutput(() => {});
  for (const event of ["uncaughtExceptionMonitor", "uncaughtException", "unhandledRejection"]) {
    process.removeAllListeners(event).on(event, () => {});
  }
}
