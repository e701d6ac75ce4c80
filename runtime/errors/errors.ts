/** Run-time errors. An error is a real exception, thrown where the operation failed. */
import { machine } from "../machine/machine.ts";
import { shared } from "../representation/shared.ts";
import type { Site, Value } from "../representation/value.ts";
import { locate, type SourceLocation } from "./sites.ts";
import { pendingCalls } from "./trace.ts";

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

/** Whether a handler has the second parameter, which describes the error. The budget counts as a parameter too. */
export function takesDescription(handler: Value): boolean {
  return typeof handler === "function" && handler.length === 3;
}

/** Whether more than the value of an error that is raised now can come to be seen. */
function mayBeSeen(): boolean {
  return machine.handler === null || takesDescription(machine.handler.procedure);
}

/** Makes the error for a failure at `site`. `value` computes its `value` property, only if JavaScript reads that. */
export function createError(site: Site, message: string, value: () => unknown): ProstetsError {
  const location = locate(site);
  const error = new ProstetsError(message, location);
  // An error that `try` is about to take needs no trace.
  traces.set(error, mayBeSeen() ? pendingCalls(site) : [site]);
  if (mayBeSeen()) addPlaceToStack(error, location);
  return Object.defineProperty(error, "value", { get: value, configurable: true });
}

/**
 * Puts the place in the source at the top of `error.stack`, unless a source map has put it there. A host that logs only
 * the stack would otherwise not learn it.
 */
function addPlaceToStack(error: Error, { owner, file, line, column }: SourceLocation): void {
  const heading = `${error.name}: ${error.message}`;
  const frames = (error.stack ?? "").replace(heading, "").replace(/^\n?(?=.)/, "\n");
  const place = `${file}:${line}:${column}`;
  if (!frames.includes(place)) error.stack = `${heading}\n    at ${owner} (${place})${frames}`;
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
  if (mayBeSeen() && machine.escapeTo === null) machine.thrown ??= { site, pending: pendingCalls(site) };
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
