/** Run-time errors. An error is a real exception, thrown where the operation failed. */
import { machine } from "../machine/machine.ts";
import { shared } from "../representation/shared.ts";
import type { Site, Value } from "../representation/value.ts";
import { putTraceInStack } from "./error-stack.ts";
import { withStackLimit } from "./native-stack.ts";
import { locate, type SourceLocation } from "./sites.ts";
import { pendingCalls, pendingCallsLater, type TraceEntry } from "./trace.ts";

/** The type of `Error` without its static members, which would make the package's declarations need Node's. */
export type PlainErrorClass = new (message: string) => Error;

/** A run-time error, as JavaScript meets it. */
export const ProstetsError = /* @__PURE__ */ shared(
  "ProstetsError",
  class extends (Error as PlainErrorClass) {
    override name = "ProstetsError";
    readonly file: string;
    readonly line: number;
    readonly column: number;
    /** What was given to `error`, converted; for any other error, the message. */
    declare readonly value: unknown;

    constructor(message: string, { file, line, column }: SourceLocation) {
      super(message);
      this.file = file;
      this.line = line;
      this.column = column;
    }
  },
);
// Node prints the name of the class, which bundlers change.
Object.defineProperty(ProstetsError, "name", { value: "ProstetsError" });
export type ProstetsError = InstanceType<typeof ProstetsError>;

/**
 * The value given to `error`, and the trace, of each error. They are kept beside the errors, not in their fields, so
 * that Node does not print them.
 */
export const raisedValues = /* @__PURE__ */ shared("raisedValues", /* @__PURE__ */ new WeakMap<object, Value>());
export const traces = /* @__PURE__ */ shared("traces", /* @__PURE__ */ new WeakMap<object, readonly Site[]>());

/** What `error` throws in place of an `Error` when the handler that is about to catch it takes only the value. */
export const Raised = /* @__PURE__ */ shared(
  "Raised",
  class Raised {
    constructor(readonly value: Value) {}
  },
);

/** For each error that a handler may raise again, the function that works out its trace if it comes to be seen. */
const lateTraces = /* @__PURE__ */ shared("lateTraces", /* @__PURE__ */ new WeakMap<object, () => TraceEntry[]>());

/** Enough native frames for JavaScript's own to be among them, below the runtime's and the program's. */
const FRAMES_IN_STACK = 40;

/** Makes the error for a failure at `site`. `value` computes its `value` property, only if JavaScript reads that. */
export function createError(site: Site, message: string, value: () => unknown): ProstetsError {
  const { handler } = machine;
  const location = locate(site);
  const frames = handler === null ? FRAMES_IN_STACK : 0;
  const error = withStackLimit(frames, () => new ProstetsError(message, location));
  // An error that `try` is about to take needs no trace.
  if (handler === null) setTrace(error, pendingCalls(site));
  else if (handler.describe) lateTraces.set(error, pendingCallsLater(site));
  return Object.defineProperty(error, "value", { get: value, configurable: true });
}

function setTrace(error: ProstetsError, trace: TraceEntry[]): void {
  traces.set(error, trace);
  if (trace[0] > 0) putTraceInStack(error, trace);
}

/** Throws an error that was caught. If no `try` is left to take it, it gets the trace from when it was first thrown. */
export function throwAgain(error: unknown): never {
  if (machine.handler === null && error instanceof ProstetsError && !traces.has(error)) {
    withStackLimit(FRAMES_IN_STACK, () => Error.captureStackTrace?.(error));
    setTrace(error, lateTraces.get(error)?.() ?? [machine.site]);
  }
  throw error;
}

/** Throws a run-time error, placed at `site`. */
export function fail(site: Site, message: string): never {
  throw createError(site, message, () => message);
}

/** Fails because a variable was read before its definition ran. */
export function unset(name: string, site: Site): never {
  fail(site, `\`${name}\` is used before it has a value`);
}

/**
 * Records the place and the pending calls at which a foreign exception came out of JavaScript, for the report if
 * nothing catches it. Of several places, the innermost is kept.
 */
export function noteThrown(site: Site): void {
  const { handler } = machine;
  if (machine.escapeTo !== null || machine.thrown !== null || (handler !== null && !handler.describe)) return;
  const pending = pendingCallsLater(site);
  machine.thrown = {
    site,
    get pending() {
      return pending();
    },
  };
}

/** Gives a message for anything that JavaScript can throw. */
export function describeThrown(thrown: unknown): string {
  try {
    const message = (thrown as Error | null)?.message;
    if (typeof message !== "string" || message === "") return String(thrown);
    return thrown instanceof RangeError && message.includes("call stack")
      ? "calls through JavaScript are nested too deeply"
      : message;
  } catch {
    return "an exception that has no text";
  }
}
