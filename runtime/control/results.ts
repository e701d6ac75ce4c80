/** Results of any count: what a function returns, together with the registers. */
import type { Site, Value } from "../values/value.ts";
import { fail } from "./errors.ts";
import { machine, VALUES } from "./machine.ts";

/** One value, or `undefined` with the registers set. It is good until the next call. */
export type Result = Value | undefined;

export function noValues(): undefined {
  machine.signal = VALUES;
  machine.count = 0;
}

/** Two to four values. */
export function fewValues(count: number, a: Value, b: Value, c?: Value, d?: Value): undefined {
  machine.signal = VALUES;
  machine.count = count;
  machine.a = a;
  machine.b = b;
  machine.c = c;
  machine.d = d;
}

export function resultOf(values: readonly Value[]): Result {
  if (values.length === 1) return values[0];
  machine.many = values;
  return fewValues(values.length, values[0], values[1], values[2], values[3]);
}

export function valuesOf(result: Result): readonly Value[] {
  if (result !== undefined) return [result];
  const { count, a, b, c, d, many } = machine;
  return count > 4 ? many : ([a, b, c, d].slice(0, count) as Value[]);
}

export function counted(count: number, noun: string): string {
  return `${count === 0 ? "no" : count} ${noun}${count === 1 ? "" : "s"}`;
}

export function wrongCount(given: number, wanted: number, site: Site): never {
  fail(site, `expected ${counted(wanted, "value")} here, but got ${counted(given, "value")}`);
}

export function wrongResult(result: Result, wanted: number, site: Site): never {
  wrongCount(result === undefined ? machine.count : 1, wanted, site);
}
