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
import { shared } from "../shared.ts";
import type { Procedure, Site, Value } from "../values/value.ts";

export const VALUES = 0;
export const JUMP = 1;
/** Call `task` with `arguments` on an empty stack. */
export const SUSPEND = 2;
/** Call `task` with the current chain. */
export const CAPTURE = 3;
/** End the entry's turn, and have `task` arrange the next one: see `await.ts`. */
export const PAUSE = 4;

/** No chain of subtractions reaches this budget, and it is a small integer in every engine. */
export const RESUME = -0x4000_0000;

/** In stack words: about a quarter of Node's default stack, which leaves room for the host and for estimates. */
const FULL_BUDGET = 32_000;

/** A pending call. The fields `a`, `b`, … that follow these hold its live variables. */
export interface Frame {
  next: Frame | null;
  readonly owner: Procedure;
  readonly site: Site;
  readonly a: unknown;
}

/** The innermost `try` of a chain. */
export interface Handler {
  readonly procedure: Value;
  readonly site: Site;
  /** Where the `try` returns to. */
  readonly chain: Chain;
}

/** One call from JavaScript, or one module's top level. It is where its chains end. */
export interface Entry {
  /** Whether it is on the JavaScript stack now. */
  active: boolean;
  /** What it interrupted. */
  outer: Chain | null;
}

export const Chain = /* @__PURE__ */ shared(
  "Chain",
  class Chain {
    constructor(
      public frames: Frame | null,
      public depth: number,
      readonly handler: Handler | null,
      readonly entry: Entry | null,
    ) {}
  },
);
export type Chain = InstanceType<typeof Chain>;

/** A chain of `escape.ts` that the unwinding in progress has passed, with the last frame and the count at that time. */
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

  /** The frame being resumed, and the result of its call. */
  frame: Frame | null = null;
  value: Value | undefined = undefined;

  /** The frames saved by the unwinding in progress, innermost first, and their count. */
  first: Frame | null = null;
  last: Frame | null = null;
  saved = 0;
  /** Ends an unwinding. Whatever saves a frame supplies it, so that a program that saves none does not carry it. */
  linkSaved: (() => void) | null = null;
  /** Where `rows.ts` gathers frames, how much of it is in use, and its last header. */
  readonly rows: unknown[] = [];
  rowsEnd = 0;
  rowsHeader = 0;
  open: OpenChain | null = null;
  task: Procedure | null = null;
  arguments: readonly Value[] = [];
  target: Chain | null = null;

  /** The part of the current chain that is on the heap. */
  frames: Frame | null = null;
  depth = 0;
  handler: Handler | null = null;
  entry: Entry | null = null;

  /** What the current entry's trampoline hands out, what a new entry would get, and the most that any gets. */
  budget = FULL_BUDGET;
  spareBudget = FULL_BUDGET;
  fullBudget = FULL_BUDGET;

  /** Set while a jump to an outer entry's chain is passing through JavaScript frames as an exception. */
  escape: (() => Value | undefined) | null = null;
  escapeTo: Entry | null = null;
  thrown: Thrown | null = null;
  /** Brings JavaScript's view of exported variables up to date. */
  refreshExports: ((outermost: boolean) => void) | null = null;
}

export const machine = /* @__PURE__ */ shared("machine", /* @__PURE__ */ new Machine());

export function currentChain(): Chain {
  return new Chain(machine.frames, machine.depth, machine.handler, machine.entry);
}

export function switchTo(chain: Chain): void {
  machine.frames = chain.frames;
  machine.depth = chain.depth;
  machine.handler = chain.handler;
}

/** For hosts with a small stack, and for tests: at 0, every call that can unwind does. */
export function setStackBudget(words: number = FULL_BUDGET): void {
  machine.fullBudget = machine.spareBudget = words;
}
