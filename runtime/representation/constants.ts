/** Makes a module's constants, many to a call, which keeps the output short. */
import { fromString, type Sequence } from "./sequences.ts";

export function strings(...texts: string[]): Sequence[] {
  return texts.map(fromString);
}
