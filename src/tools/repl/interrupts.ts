/**
 * Ctrl-C. While ПРОСТЕЦ code runs, the terminal is in its ordinary mode, so the key is a signal and `vm` ends the
 * script. At all other times the terminal is raw and the key is a byte. So no signal can come while nothing guards
 * against it, which would end the process.
 */
import { setImmediate } from "node:timers/promises";
import { Script } from "node:vm";
import type { HostCall } from "../../../runtime/representation/chain.ts";
import { errorCode } from "../../project/problem.ts";
import type { Runtime } from "./runtime.ts";

export class Interrupted extends Error {}

/** Where the script finds what to run. */
const TURN = "prostets.turn";

/** Promises that are already settled never give way to the keyboard, so a run of them must, this often. */
const LONGEST_DEAFNESS_MS = 100;

export class Interrupts {
  private readonly script = new Script(`globalThis[Symbol.for("${TURN}")]()`);
  private count = 0;
  /** The count when each entry began. One that waits in `await` does not go on after an interrupt. */
  private readonly begun = new WeakMap<HostCall, number>();
  /** Since when the event loop has not turned, and the promise that it will. */
  private deaf: { since: number; over: Promise<void> } | undefined;

  constructor(
    private readonly runtime: Runtime,
    private readonly setRaw: (isRaw: boolean) => void,
    private readonly onInterrupt: () => void,
  ) {
    runtime.superviseEntries(
      (run) =>
        (entry, ...rest) =>
          this.turn(entry, () => run(entry, ...rest)),
    );
  }

  interrupt(): void {
    this.count++;
    this.onInterrupt();
  }

  private turn<Outcome>(entry: HostCall, run: () => Outcome | Promise<Outcome>): Outcome | Promise<Outcome> {
    const begun = this.begun.get(entry);
    if (begun === undefined) this.begun.set(entry, this.count);
    else if (begun !== this.count) return new Promise(() => {});
    else {
      this.deaf ??= { since: performance.now(), over: setImmediate().then(() => (this.deaf = undefined)) };
      const { since, over } = this.deaf;
      if (performance.now() - since > LONGEST_DEAFNESS_MS) return over.then(() => this.turn(entry, run));
    }
    return this.runtime.machine.entry === null ? this.stoppably(run) : run();
  }

  private stoppably<Outcome>(run: () => Outcome): Outcome {
    (globalThis as Record<symbol, unknown>)[Symbol.for(TURN)] = (): Outcome => {
      this.setRaw(false);
      try {
        return run();
      } finally {
        this.setRaw(true);
      }
    };
    try {
      return this.script.runInThisContext({ breakOnSigint: true, displayErrors: false }) as Outcome;
    } catch (error) {
      if (errorCode(error) !== "ERR_SCRIPT_EXECUTION_INTERRUPTED") throw error;
      this.setRaw(true);
      this.runtime.resetMachine();
      this.interrupt();
      throw new Interrupted();
    }
  }
}
