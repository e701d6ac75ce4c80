/** Runs one program. The page ends this worker at the outcome, or at Stop. */
import type * as Runtime from "../../../../runtime/index.ts";
import { moduleUrl } from "../module-url.ts";
import { CappedOutput } from "./capped-output.ts";
import { PendingWork } from "./pending-work.ts";
import type { Job, Outcome, Report } from "./protocol.ts";

/** A worker that runs out of memory takes its page with it, and a phone has little. */
const MOST_PENDING_CALLS = 5_000_000;
const LONGEST_REPORT = 20_000;

addEventListener("message", ({ data, ports }: MessageEvent<Job>) => void run(data, ports[0]), { once: true });

async function run(job: Job, port: MessagePort): Promise<void> {
  const send = (report: Report): void => port.postMessage(report);
  const output = new CappedOutput(send);
  const end = (outcome: Outcome): void => {
    output.flush();
    send(outcome);
    port.close();
  };

  let runtime: typeof Runtime;
  try {
    runtime = await import(job.runtime);
  } catch (error) {
    return end({ kind: "failed", report: String(error) });
  }

  const started = performance.now();
  const exit = (status: number): void => end({ kind: "exited", status, milliseconds: performance.now() - started });
  const fail = (error: unknown): void => {
    if (error instanceof runtime.Exit) exit(error.status);
    else end({ kind: "failed", report: shortened(runtime.formatError(error)) });
  };
  addEventListener("error", (event) => (event.preventDefault(), fail(event.error)));
  addEventListener("unhandledrejection", (event) => (event.preventDefault(), fail(event.reason)));

  const work = new PendingWork(() => exit(0));
  work.trackTimers();
  // An entry gives a promise while it waits in `await`.
  runtime.superviseEntries((enter) => (...entry) => {
    const outcome = enter(...entry);
    return outcome instanceof Promise ? work.track(outcome) : outcome;
  });

  const lines = job.inputLines.values();
  runtime.redirectInput(() => lines.next().value);
  runtime.redirectOutput((text) => {
    if (output.write(text)) return;
    end({ kind: "too much output" });
    // No `try` catches this.
    throw new runtime.Exit(1);
  });

  const url = moduleUrl(job.code);
  runtime.limitPendingCalls(MOST_PENDING_CALLS);
  runtime.setProgram(url, job.args);
  await work.track(import(url).catch(fail));
}

/** `error` takes a text of any length. The place is at the start of a report, and the trace at its end. */
function shortened(report: string): string {
  const half = LONGEST_REPORT / 2;
  return report.length > LONGEST_REPORT ? `${report.slice(0, half)} … ${report.slice(-half)}` : report;
}
