/** Raising run-time errors. An error is a real exception, thrown where the operation failed. */
import { toJavaScript } from "../javascript/convert.ts";
import { type Location, locate } from "../modules/sites.ts";
import { shared } from "../shared.ts";
import { brief } from "../values/display.ts";
import { asString } from "../values/sequences.ts";
import type { Site, Value } from "../values/value.ts";
import { machine } from "./machine.ts";
import { pendingCalls } from "./trace.ts";

/** `Error` less its static members, whose types would make the package's declarations need Node's. */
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

    constructor(message: string, { file, line, column }: Location) {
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

/** Kept beside the errors, so that Node does not print them with each. */
export const raisedValues = /* @__PURE__ */ shared("raisedValues", /* @__PURE__ */ new WeakMap<object, Value>());
export const traces = /* @__PURE__ */ shared("traces", /* @__PURE__ */ new WeakMap<object, readonly Site[]>());

function create(site: Site, message: string, value: () => unknown): ProstetsError {
  const location = locate(site);
  const error = new ProstetsError(message, location);
  // An error that `try` is about to take needs no trace.
  traces.set(error, machine.handler === null ? pendingCalls(site) : [site]);
  if (machine.handler === null) addPlaceToStack(error, location);
  return Object.defineProperty(error, "value", { get: value, configurable: true });
}

/** Whoever logs only the stack must learn the place, also where no source map has put it there. */
function addPlaceToStack(error: Error, { owner, file, line, column }: Location): void {
  const heading = `${error.name}: ${error.message}`;
  const frames = (error.stack ?? "").replace(heading, "").replace(/^\n?(?=.)/, "\n");
  const place = `${file}:${line}:${column}`;
  if (!frames.includes(place)) error.stack = `${heading}\n    at ${owner} (${place})${frames}`;
}

export function fail(site: Site, message: string): never {
  throw create(site, message, () => message);
}

/** `error(value)` */
export function raise(value: Value, site: Site): never {
  const error = create(site, asString(value) || brief(value), () => toJavaScript(value, site));
  raisedValues.set(error, value);
  throw error;
}

export function unset(name: string, site: Site): never {
  fail(site, `\`${name}\` is used before it has a value`);
}

/** Remembers where an exception is leaving JavaScript, without catching it. The innermost place is kept. */
export function noteThrown(site: Site): void {
  if (machine.handler === null && machine.escapeTo === null) machine.thrown ??= { site, pending: pendingCalls(site) };
}

/** The message of anything that JavaScript can throw. */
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
