/** Run and Stop. Each run has a new worker, so nothing is left of the last. */
import { argumentsOf, fileNameOf, inputLinesOf, type Program } from "../program.ts";
import type { Job, Outcome, Report } from "../runner/protocol.ts";
import { askCompiler } from "./compiler-client.ts";
import { byId } from "./dom.ts";
import { language } from "./language.ts";
import { firstPlaceIn, type Output, type Place } from "./output.ts";
import { finished, compilerFailure, TEXTS } from "./texts.ts";
import { runnerUrl, runtimeUrl } from "./workers.ts";

export interface Failure {
  /** The text that ran, which the editor may no longer hold. */
  readonly text: string;
  readonly place: Place;
  readonly message: string;
}

export class Runs {
  /** Aborting it ends the run in progress. */
  private current: AbortController | undefined;

  constructor(
    private readonly output: Output,
    private readonly onFailure: (failure: Failure) => void,
  ) {}

  async start(program: Program): Promise<void> {
    const { output } = this;
    this.reset();
    const { signal } = (this.current = new AbortController());
    byId<HTMLButtonElement>("stop").disabled = false;
    output.setStatus(TEXTS.compiling, "busy");

    const { code, report } = await askCompiler("build", program.text, language, fileNameOf(program)).catch(
      (reason: string) => ({
        code: undefined,
        report: compilerFailure(reason)[language],
      }),
    );
    if (signal.aborted) return;
    if (report) output.report(report, code ? "warning" : "error");
    if (!code) return (this.end(), output.setStatus(TEXTS.notCompiled, "bad"));

    output.setStatus(TEXTS.running, "busy");
    const job = { runtime: runtimeUrl, code, args: argumentsOf(program), inputLines: inputLinesOf(program) };
    startWorker(job, signal, (report) => {
      if (typeof report === "string") return output.write(report);
      this.end();
      this.showOutcome(report, program);
    });
  }

  stop(): void {
    if (!this.current) return;
    this.end();
    this.output.setStatus(TEXTS.stopped, "quiet");
  }

  reset(): void {
    this.end();
    this.output.clear();
    this.output.setStatus(TEXTS.notRun, "quiet");
  }

  private end(): void {
    this.current?.abort();
    this.current = undefined;
    // A disabled button would drop the keyboard's place.
    if (document.activeElement === byId("stop")) byId("run").focus();
    byId<HTMLButtonElement>("stop").disabled = true;
  }

  private showOutcome(outcome: Outcome, { text }: Program): void {
    const { output } = this;
    switch (outcome.kind) {
      case "exited":
        return output.setStatus(finished(outcome.status, outcome.milliseconds), outcome.status === 0 ? "good" : "bad");
      case "too much output":
        output.report(TEXTS.cap[language], "warning");
        return output.setStatus(TEXTS.capped, "bad");
      case "failed": {
        output.report(outcome.report, "error");
        output.setStatus(TEXTS.failed, "bad");
        const place = firstPlaceIn(outcome.report);
        if (place) this.onFailure({ text, place, message: /error: (.*)/.exec(outcome.report)?.[1] ?? "" });
      }
    }
  }
}

function startWorker(job: Job, signal: AbortSignal, receive: (report: Report) => void): void {
  const worker = new Worker(runnerUrl, { name: "program" });
  const { port1, port2 } = new MessageChannel();
  port1.addEventListener("message", ({ data }) => receive(data), { signal });
  port1.start();
  worker.addEventListener("error", ({ message }) => receive({ kind: "failed", report: String(message) }), { signal });
  worker.postMessage(job, [port2]);
  signal.addEventListener("abort", () => (worker.terminate(), port1.close()));
}
