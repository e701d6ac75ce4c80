/**
 * Return chains, and what they point to: saved frames, the innermost `try`, and the host call in which they end. The
 * names of all these fields are a stored format.
 */
import { shared } from "./shared.ts";
import type { Procedure, Site, Value } from "./value.ts";

/**
 * A pending call that has been saved to the heap. `owner` is its function, and `site` the call that it waits in. The
 * fields `a`, `b`, … hold its live variables.
 */
export interface Frame {
  next: Frame | null;
  readonly owner: Procedure;
  readonly site: Site;
  readonly a: unknown;
}

/** Makes a handler's second argument from what was thrown. */
export type Describe = (error: unknown) => Value;

/** A `try` that has been saved as a frame. */
export interface SavedHandler {
  readonly procedure: Value;
  readonly site: Site;
  /** Where the `try` returns to. */
  readonly chain: Chain;
  /** `null` if the handler takes only the error's value. It is missing if a released runtime began the `try`. */
  readonly describe?: Describe | null;
}

/** Marks that the innermost `try` is on the native stack, where it catches for itself. */
export interface NativeHandler {
  readonly chain: null;
  readonly describe: Describe | null;
}

/** The innermost `try` of a chain. */
export type Handler = SavedHandler | NativeHandler;

/**
 * One call from JavaScript into compiled code, or one module's top level. Every chain made during it ends there. Fields
 * that hold a host call are named `entry`.
 */
export interface HostCall {
  /** Whether the call is on the JavaScript stack now. */
  active: boolean;
  /** The chain that was running when this call began, which it restores when it ends. */
  outer: Chain | null;
}

/**
 * A return chain: the continuation that `<:` captures. It is the innermost saved frame, the count of pending calls, the
 * innermost `try`, and the host call that receives the final result.
 */
export const Chain = /* @__PURE__ */ shared(
  "Chain",
  class Chain {
    constructor(
      public frames: Frame | null,
      public depth: number,
      public handler: Handler | null,
      public entry: HostCall | null,
    ) {}
  },
);
export type Chain = InstanceType<typeof Chain>;
