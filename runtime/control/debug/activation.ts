/**
 * One call of a function of a debug build: the `this` of its body. It holds all the variables that the compiler has
 * added, so that a debugger's list of scopes has only the user's. Compiled code uses its members, which are therefore
 * a stored format. `src/backend/4-emit/debug/calls.ts` shows how.
 */
import { wrongResult } from "../../errors/counts.ts";
import type { Slot } from "../../machine/frames.ts";
import { CAPTURE, JUMP, machine, PAUSE, SUSPEND, VALUES } from "../../machine/machine.ts";
import type { Result } from "../../machine/results.ts";
import type { Procedure, Site, Value } from "../../representation/value.ts";
import { callable, capture } from "../calls.ts";
import { withEscape } from "../escape.ts";
import { save1, save2, save4, save8, saveFrame } from "../unwinding.ts";
import { canAffordEffort, canAffordForAwait, isRationSpent } from "./effort.ts";
import { debugFrame, type DebugFrame, running, type Task } from "./frames.ts";
import { abandon, holdStepInto, postponeStepInto, releaseStep, runRelayed } from "./stepping.ts";

/**
 * The signal by which a generator asks to be resumed at once, with `machine.value`. A debugger stops in a generator
 * that is resumed during a step, and not in one that a call returns to.
 */
export const BOUNCE = 5;

/** Deeper frames keep no generator, which takes several times their memory. */
const DEEPEST_KEPT = 100_000;
/** Of one unwinding, only this many of the innermost frames get a task, and those this near the stack's base in words. */
const INNERMOST_TAGGED = 24;
const OUTERMOST_TAGGED = 2400;
/** A recursion that is deeper than this gets no more tasks as it grows. */
const DEEPEST_TAGGED = 1000;

/** The stack words that the runtime takes between a `<:` or a `try` and its body. */
const BODY_COST = 120;

/** What a body yields: the frame that it has saved, if that is to keep its generator. */
export type Steps = Generator<DebugFrame<Activation> | undefined, Result, unknown>;

/** The `this` of a body. It gains `t0`, `t1`, … for the compiler's variables as they are set. */
export interface Locals {
  budget: number;
  /** The compiler's variables that the function has from those around it. */
  readonly outer: object | undefined;
  /** The number of the call that a body which is entered again must skip to. */
  at: number;
  /** The arguments, for a body that has parameters of the compiler's. */
  given?: readonly Value[];
}

/** All that a body needs if it is no generator. */
export class PlainLocals implements Locals {
  at = 0;
  constructor(
    readonly outer: object | undefined,
    public budget: number,
  ) {}
}

export class Activation implements Locals {
  at = 0;
  steps: Steps | null = null;
  t0: Slot = undefined;
  t1: Slot = undefined;
  t2: Slot = undefined;
  /** The latest task, which serves again if a loop comes back to its site. */
  private tagged: { readonly site: Site; readonly task: Task } | null = null;
  /** Runs the body of the `<:` that is being entered. */
  private enter: (() => Result) | null = null;

  constructor(
    readonly owner: Procedure,
    readonly outer: object | undefined,
    public budget: number,
  ) {}

  /** Saves the pending call at `site`, which has given `undefined` and must give one value. */
  wait(site: Site, ...slots: Slot[]): DebugFrame<Activation> | undefined {
    if (machine.signal === VALUES) wrongResult(undefined, 1, site);
    if (machine.signal === BOUNCE && machine.value === undefined) wrongResult(undefined, 1, site);
    return this.save(site, false, slots);
  }

  /** The same for a call that may give any count of values. */
  waitForAny(site: Site, ...slots: Slot[]): DebugFrame<Activation> | undefined {
    return this.save(site, true, slots);
  }

  private save(site: Site, takesAnyCount: boolean, slots: Slot[]): DebugFrame<Activation> | undefined {
    if (machine.signal === JUMP || machine.signal === BOUNCE) return undefined;
    if (machine.depth + machine.saved > DEEPEST_KEPT) {
      const save = slots.length <= 1 ? save1 : slots.length === 2 ? save2 : slots.length <= 4 ? save4 : save8;
      return (save as (owner: Procedure, site: Site, ...slots: Slot[]) => undefined)(this.owner, site, ...slots);
    }
    const frame = debugFrame<Activation>(this, takesAnyCount, this.owner, site, slots);
    this.tag(frame);
    saveFrame(frame);
    return frame;
  }

  /** Gives the frame a task that records the native stack. Failing that, the running task still has the outer callers. */
  private tag(frame: DebugFrame<Activation>): void {
    const { site } = frame;
    if (this.tagged?.site === site) return void (frame.task = this.tagged.task);
    if (frame.isCaptured && isRationSpent()) return;
    const isAtEnd = machine.saved < INNERMOST_TAGGED || machine.budget - this.budget < OUTERMOST_TAGGED;
    const isWanted = isAtEnd && (machine.signal !== SUSPEND || machine.depth < DEEPEST_TAGGED);
    if (!isWanted || !("createTask" in console)) return;
    if (!(machine.signal === PAUSE ? canAffordForAwait() : canAffordEffort())) return;
    const tasks = console as unknown as { createTask(name: string): Task };
    // Devtools end a step into calls at the first new task, and stop again only if that task is run. So a relay takes
    // the step away first, and a task that never runs uses up that wish.
    frame.relay = holdStepInto();
    if (frame.relay) tasks.createTask("step");
    // A debugger writes the name above the task's frames.
    const name = machine.signal === PAUSE ? "awaiting" : machine.signal === CAPTURE ? "return chain" : "saved calls";
    frame.task = tasks.createTask(name);
    this.tagged = { site, task: frame.task };
  }

  /**
   * Prepares `k <: body`. The body is part of this function's text, so a step over the `<:` should go on there. For
   * that the generator yields if this gives `undefined`, and then reads `result`, which unlike a call is no place to stop.
   */
  capturing(body: Procedure): this | undefined {
    if (!canAffordEffort()) return this.entering(() => capture(body), false);
    return this.entering(() => {
      const relay = holdStepInto();
      return capture((budget, chain) => {
        if (relay) abandon(relay);
        releaseStep();
        return body(budget, chain);
      });
    }, true);
  }

  /** The same for a chain that cannot outlive its body. */
  escaping(budget: number, body: Procedure): this | undefined {
    const escape = (): Result => withEscape(budget - BODY_COST, body);
    return canAffordEffort() ? this.entering(() => land(escape()), true) : this.entering(escape, false);
  }

  private entering(enter: () => Result, yields: boolean): this | undefined {
    this.enter = enter;
    if (!yields) return this;
    machine.signal = BOUNCE;
    machine.value = this;
    return undefined;
  }

  get result(): Result {
    const enter = this.enter!;
    this.enter = null;
    return enter();
  }

  /** Calls `tryCall`, the library's `try`, so that a step which meets an error in the body arrives in the handler. */
  trying(site: Site, budget: number, tryCall: Procedure, body: Value, handler: Value): Result {
    machine.site = site;
    if (typeof body !== "function" || !canAffordEffort()) return tryCall(budget, body, handler);
    return land(tryCall(budget - BODY_COST, (left: number) => runRelayed(() => body(left), true), handler));
  }
}

/** Brings a step that has left a body back to the generator that is waiting for the body's result. */
function land(result: Result): Result {
  if (result === undefined && machine.signal !== VALUES) return undefined;
  releaseStep();
  machine.signal = BOUNCE;
  machine.value = result;
  return undefined;
}

/** Calls anything, for the call at `site`. A debug build makes each call one expression, and so one step. */
export function callFrom(site: Site, budget: number, callee: Value, ...args: Value[]): Result {
  machine.site = site;
  running.hasEntered = false;
  const result = callable(callee)(budget, ...args);
  // The library may capture a chain before it calls back, as a generator does.
  if (result === undefined && machine.signal === CAPTURE && !running.hasEntered && canAffordEffort())
    postponeStepInto();
  running.hasEntered = true;
  return result;
}
