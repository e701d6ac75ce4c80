/**
 * The calling convention, and the registers that it needs.
 *
 * Continuations stay on the native stack until they are needed. A function takes a stack budget before its
 * arguments, and returns its one value. In every other case it returns `undefined`, and `signal` says why:
 *
 * - `VALUES`: it gave no values, or several, which are in the registers;
 * - `JUMP`: the pending calls are abandoned for another chain;
 * - `SUSPEND`, `CAPTURE`, `PAUSE`: each pending call saves a `Frame` and returns `undefined` in turn, so that the
 *   trampoline can go on with an empty stack. A tail call saves nothing.
 *
 * A frame is resumed by calling its own function with `RESUME` for a budget; the function skips to the call that it
 * left. Frames never change once they are linked, so a return chain is a pointer to one.
 */
import { Chain, type Frame, type Handler, type HostCall } from "../representation/chain.ts";
import { shared } from "../representation/shared.ts";
import type { Procedure, Site, Value } from "../representation/value.ts";

export const VALUES = 0;
export const JUMP = 1;
/** Call `task` with `arguments` on an empty stack. */
export const SUSPEND = 2;
/** Call `task` with the current chain. */
export const CAPTURE = 3;
/** End the host call's turn, and have `task` arrange the next one: see `javascript/await.ts`. */
export const PAUSE = 4;

/**
 * The budget that tells a function to resume a saved frame. No run of subtractions reaches it, and it is a small
 * integer in every engine.
 */
export const RESUME = -0x4000_0000;

/** The budget that an empty stack has, in stack words: a quarter of Node's default stack. See `control/stack.ts`. */
export const FULL_BUDGET = 32_000;

/**
 * The chain of an escape (see `control/escape.ts`) or of a `try`, which still lacks its frames because the unwinding in
 * progress has passed its start but not ended. `above` is the last frame that had been saved by then, and `saved` their count.
 */
export interface OpenChain {
  readonly chain: Chain;
  readonly above: Frame | null;
  readonly saved: number;
  readonly next: OpenChain | null;
}

/** Where an exception that is not ours came out of JavaScript. */
export interface Thrown {
  readonly site: Site;
  readonly pending: readonly Site[];
}

/**
 * The registers that take a fresh object at each switch of chains. Storing a young object in an old one is slow in V8, a
 * third of a switch, so these live in an object that `keepRegistersYoung` replaces before it grows old.
 */
class YoungRegisters {
  constructor(
    /** The frame being resumed. */
    public frame: Frame | null,
    /** The part of the current chain that is on the heap. */
    public frames: Frame | null,
    /** The frames saved by the unwinding in progress, innermost first. */
    public first: Frame | null,
    public last: Frame | null,
    /** The operands of a signal: what to call, and where a jump goes. */
    public task: Procedure | null,
    public target: Chain | null,
    /** The chain that a switch is to fill, and the value that it passes or that a pause waits for. */
    public opened?: Chain | null,
    public operand?: Value,
  ) {}
}

/** The registers. Compiled code and other copies of the runtime use them by name, so they are a stored format. */
class Machine {
  signal = VALUES;
  /** The site of the latest call whose callee was not known: errors of the callee's making belong to it. */
  site: Site = 0;

  /** The count of values under `VALUES`. Up to four travel in `a` to `d`, and more in `many`. */
  count = 0;
  a: Value | undefined = undefined;
  b: Value | undefined = undefined;
  c: Value | undefined = undefined;
  d: Value | undefined = undefined;
  many: readonly Value[] = [];

  young = new YoungRegisters(null, null, null, null, null, null);
  /** How many more switches of chains `young` may serve. */
  youth = 0;

  /** The result of the call that the resumed frame was waiting in. */
  value: Value | undefined = undefined;

  /** How many frames the unwinding in progress has saved. */
  saved = 0;
  /** Holds `linkSavedFrames`, once a frame has been saved. A program that saves none does not carry that code. */
  linkSaved: (() => void) | null = null;
  /** The buffer of `packed-frames.ts`, the end of its used part, and the index of its last header. */
  readonly rows: unknown[] = [];
  rowsEnd = 0;
  rowsHeader = 0;
  /** The escape-only chains that the unwinding in progress has passed. */
  open: OpenChain | null = null;
  /** The arguments of `task`. */
  arguments: readonly Value[] = [];

  /** The rest of the current chain: see `Chain`. */
  depth = 0;
  handler: Handler | null = null;
  entry: HostCall | null = null;

  /** Stack budgets: what the current trampoline hands out, what a nested host call would get, and the most of all. */
  budget = FULL_BUDGET;
  spareBudget = FULL_BUDGET;
  fullBudget = FULL_BUDGET;
  /** The budget with which a function goes on from the slow path of its prologue. */
  allowance = 0;

  /** A jump that is crossing JavaScript frames as an exception: how to go on with it, and in which host call. */
  escape: (() => Value | undefined) | null = null;
  escapeTo: HostCall | null = null;
  /** Where the foreign exception that is now in flight came out of JavaScript. */
  thrown: Thrown | null = null;
  /** Brings JavaScript's view of exported variables up to date. */
  refreshExports: ((outermost: boolean) => void) | null = null;

  // The young registers under their stored names.
  // prettier-ignore
  get frame(): Frame | null { return this.young.frame; }
  // prettier-ignore
  set frame(frame) { this.young.frame = frame; }
  // prettier-ignore
  get frames(): Frame | null { return this.young.frames; }
  // prettier-ignore
  set frames(frames) { this.young.frames = frames; }
  // prettier-ignore
  get first(): Frame | null { return this.young.first; }
  // prettier-ignore
  set first(first) { this.young.first = first; }
  // prettier-ignore
  get last(): Frame | null { return this.young.last; }
  // prettier-ignore
  set last(last) { this.young.last = last; }
  // prettier-ignore
  get task(): Procedure | null { return this.young.task; }
  // prettier-ignore
  set task(task) { this.young.task = task; }
  // prettier-ignore
  get target(): Chain | null { return this.young.target; }
  // prettier-ignore
  set target(target) { this.young.target = target; }
}

/** Gives the machine that all copies of the runtime share. One that a released copy made is its own `young`. */
function sharedMachine(): Machine {
  const machine = shared("machine", new Machine());
  machine.young ??= machine;
  machine.youth ??= 0;
  machine.allowance ??= 0;
  return machine;
}

export const machine = /* @__PURE__ */ sharedMachine();

/** Counts a switch of chains, and now and then moves the young registers to a new object. */
export function keepRegistersYoung(): YoungRegisters {
  return --machine.youth < 0 ? renewRegisters() : machine.young;
}

function renewRegisters(): YoungRegisters {
  const { young } = machine;
  machine.youth = 1000;
  if (young === (machine as YoungRegisters)) return young;
  return (machine.young = new YoungRegisters(
    young.frame,
    young.frames,
    young.first,
    young.last,
    young.task,
    young.target,
    young.opened,
    young.operand,
  ));
}

/**
 * Makes a chain of the pending calls that are on the heap. It is the whole continuation if the native stack is empty.
 */
export function currentChain(): Chain {
  return new Chain(machine.young.frames, machine.depth, machine.handler, machine.entry);
}

/** Makes `chain` the current chain, abandoning the pending calls. */
export function switchTo(chain: Omit<Chain, "entry">): void {
  machine.young.frames = chain.frames;
  machine.depth = chain.depth;
  machine.handler = chain.handler;
}

/**
 * Sets the budget of an empty stack, for hosts with a small one and for tests. At 0, every call that can unwind does.
 */
export function setStackBudget(words: number = FULL_BUDGET): void {
  machine.fullBudget = machine.spareBudget = words;
}
