/** Makes strings and sequences from lists of arguments, which keeps the output short. */
import { fromArray, fromString, type Sequence } from "./sequences.ts";
import type { Value } from "./value.ts";

export function list(...elements: Value[]): Sequence {
  return fromArray(elements);
}

export function strings(...texts: string[]): Sequence[] {
  return texts.map(fromString);
}
