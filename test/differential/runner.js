import { once } from "node:events";
import { Worker } from "node:worker_threads";

/** Far more than any generated program needs: it only tells a hang. */
const PATIENCE = 20_000;
/** A thread never frees the modules that it has loaded. */
const REQUESTS_PER_THREAD = 1000;

/** Owns the thread of `worker.js`, and replaces it when it hangs, dies or has grown old. */
export class Runner {
  #worker;
  #requests = 0;

  /** Gives `{ outcomes }`, with an `{ output, error? }` for each budget, or `{ fault }`. */
  async run(source, options, budgets) {
    if (++this.#requests % REQUESTS_PER_THREAD === 0) await this.stop();
    this.#worker ??= new Worker(new URL("worker.js", import.meta.url), { execArgv: [] });
    this.#worker.postMessage({ source, options, budgets });
    try {
      return (await once(this.#worker, "message", { signal: AbortSignal.timeout(PATIENCE) }))[0];
    } catch (error) {
      await this.stop();
      return { fault: error.name === "AbortError" ? "it does not end" : `its thread died: ${error.stack}` };
    }
  }

  async stop() {
    await this.#worker?.terminate();
    this.#worker = undefined;
  }
}
