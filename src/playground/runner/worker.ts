/** Runs one program. The page ends this worker at the outcome, or at Stop. */
import type * as Runtime from "../../../runtime/index.ts";
import { moduleUrl } from "../module-url.ts";
import { CappedOutput } from "./capped-output.ts";
import { PendingWork } from "./pending-work.ts";
import type { Job, Outcome, Report } from "./protocol.ts";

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

  const fail = (error: unknown): void => {
    if (error instanceof runtime.Exit) end({ kind: "exited", status: error.status });
    else end({ kind: "failed", report: runtime.formatError(error) });
  };
  addEventListener("error", (event) => (event.preventDefault(), fail(event.error)));
  addEventListener("unhandledrejection", (event) => (event.preventDefault(), fail(event.reason)));

  const work = new PendingWork(() => end({ kind: "exited", status: 0 }));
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
  runtime.setProgram(url, job.args);
  await work.track(import(url).catch(fail));
}
