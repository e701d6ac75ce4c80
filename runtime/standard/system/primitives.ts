/** The standard streams, the environment and the clock. */
import {
  Foreign,
  fromString,
  joinedText,
  restOfInput,
  stringArgument,
  toDouble,
  writeError,
  wrongKind,
} from "../../index.ts";
import type { Site, Value } from "../../index.ts";

export function printError(values: readonly Value[], site: Site): void {
  writeError(joinedText(values, "\n", "print error", site));
}

export function environment(name: Value, site: Site): Value {
  const value: unknown = globalThis.process?.env?.[stringArgument(name, "environment", site)];
  // The object inherits names such as `toString`, which are no variables.
  return typeof value === "string" && fromString(value);
}

export function readInput(site: Site): Value {
  return fromString(restOfInput(site));
}

/** In milliseconds. A timer for longer would fire at once. */
const LONGEST_TIMER = 2 ** 31 - 1;

/** A promise that settles after a time. */
export function timer(seconds: Value, site: Site): Value {
  const milliseconds = toDouble(seconds, "sleep", site) * 1000;
  if (!(milliseconds >= 0)) wrongKind("sleep", "a time that is not negative", seconds, site);
  const wait = (left: number, done: () => void): void => {
    setTimeout(() => (left > LONGEST_TIMER ? wait(left - LONGEST_TIMER, done) : done()), Math.min(left, LONGEST_TIMER));
  };
  return new Foreign(new Promise<void>((done) => wait(Math.ceil(milliseconds), done)));
}
