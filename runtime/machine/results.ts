/** Returning and receiving multiple values. One value is returned plainly; any other count travels in the registers. */
import type { Value } from "../representation/value.ts";
import { machine, VALUES } from "./machine.ts";

/** What a function returns: one value, or `undefined` with the registers set. The next call overwrites those. */
export type Result = Value | undefined;

/** Returns no values. */
export function noValues(): undefined {
  machine.signal = VALUES;
  machine.count = 0;
}

/** Returns two to four values, without allocating. */
export function fewValues(count: number, a: Value, b: Value, c?: Value, d?: Value): undefined {
  machine.signal = VALUES;
  machine.count = count;
  machine.a = a;
  machine.b = b;
  machine.c = c;
  machine.d = d;
}

/** Returns the elements of an array as values. */
export function resultOf(values: readonly Value[]): Result {
  if (values.length === 1) return values[0];
  machine.many = values;
  return fewValues(values.length, values[0], values[1], values[2], values[3]);
}

/** Gives the values of the latest result as an array. */
export function valuesOf(result: Result): readonly Value[] {
  if (result !== undefined) return [result];
  const { count, a, b, c, d, many } = machine;
  return count > 4 ? many : ([a, b, c, d].slice(0, count) as Value[]);
}
