/** What the compiler knows of a function or a constant that a runtime supplies. */
import type { Wording } from "../base/diagnostic.ts";
import type { Kinds } from "./kinds.ts";

/** One name of the library. Every stage, the editor support and the reference page read these. */
export interface LibraryEntry {
  readonly name: string;
  readonly russian: string;
  /** The runtime's export. */
  readonly runtime: string;
  /** The part of the runtime that has the export, if the main file does not: see `runtime-parts.ts`. */
  readonly part?: string;
  /** For a primitive whose count of arguments varies: the exports that direct calls with certain counts use instead. */
  readonly byCount?: Readonly<Record<number, Pick<LibraryEntry, "runtime" | "access">>>;
  /**
   * How the export is used:
   * - `constant`: it is the value;
   * - `primitive`: `f(...arguments, site)`, or `f(arguments, site)` if the count can vary. It never unwinds;
   * - `function`: it is an ordinary compiled function, which takes a budget and may unwind.
   */
  readonly convention: "constant" | "primitive" | "function";
  /** The parameters' names, for people. */
  readonly parameters: readonly string[];
  /** The counts of arguments that it takes; `most` may be `Infinity`. */
  readonly least: number;
  readonly most: number;
  /** The indexes of the arguments that it only calls, and keeps no longer than it runs. */
  readonly onlyCalls: readonly number[];
  /**
   * What a `function` does to the flow of control, if that is special. One that `calls JavaScript` runs none of the
   * program's code in the caller's chain, so an `await` in a callback suspends that callback alone.
   */
  readonly control?: "awaits" | "catches" | "calls JavaScript";
  /** Set if the result is the first argument's magnitude, so that an integer or a real stays known. */
  readonly keepsKind?: boolean;
  /** Set if an integer that it gives is natural and below 2^32, as a length is. */
  readonly givesCount?: boolean;
  /** For a test of one value: the kinds of which it holds and of no others, or that it holds of an empty sequence. */
  readonly tests?: Kinds | "emptiness";
  /** Set if it does just what `for each`, `map` or `fold` does, so that a call of it may become a loop. */
  readonly walks?: "each" | "map" | "fold";
  /** Set if it reads or writes an element of a container: its arguments are the container, the key and any new value. */
  readonly access?: "read" | "write";
  /** The kinds of its one value; `none` for a procedure, `any count` if that depends on the call. */
  readonly result: Kinds | "none" | "any count";
  /** Set if its result is a sequence that is always a string, also when it is empty. */
  readonly givesString?: boolean;
  readonly summary: Wording;
}
