/** What the emitter notes on a node for the source map. `breakpoints.ts` turns the notes into mappings. */
import type { Variable } from "../../core/tree.ts";
import type { SourceSite } from "../2-cps/cps.ts";

export type Role =
  /** A statement that does the work of a call, an operator, an assignment or a choice. */
  | "step"
  /** A step that makes a variable which is assigned later. It may be a parameter of a loop. */
  | "binding"
  /** A statement that only hands on a value. */
  | "value"
  /** A statement that makes a function. */
  | "closure"
  /** A function's head. A breakpoint there lands in the prologue, which a resumed function runs again. */
  | "head"
  /** A function's head in a debug build, which has a stop that only a real call reaches. */
  | "entry"
  /** A loop that starts its line and has some of its body there. */
  | "loop"
  /** A place where a frame can wait, or an error arise: stack traces show it. */
  | "call"
  /** Either end of a function that stands for a whole line in a coverage report. */
  | "marker"
  /** The closing brace of a function, by which a coverage report finds its last line. */
  | "end";

export interface Origin {
  /** An offset in the source. A name has none of its own: it is looked for on the line of the code around it. */
  readonly offset?: number;
  readonly role?: Role;
  /** In a function that became a block: the call that it replaced. */
  readonly caller?: SourceSite;
  /** On a name: the user's variable that it stands for. */
  readonly variable?: Variable;
  /** On a function: the user's name for it. */
  readonly name?: string;
  /** On a call: the number of its site, whose table wants to know the generated line. */
  readonly pendingSite?: number;
}

export interface Placed extends Origin {
  readonly offset: number;
}

/** From this position in the output up to the next segment. Without an offset, the code is glue. */
export interface Segment {
  line: number;
  readonly column: number;
  offset?: number;
  name?: string;
  readonly role?: Role;
}

/** Where the rest of a function's head stands. */
export function afterName({ offset, name = "" }: Origin): Origin {
  return { offset: offset! + name.length };
}
