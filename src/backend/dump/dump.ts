/** Shows what the passes make of a program, for `prostets cps` and for the snapshots of each pass. */
import type { Diagnostic } from "../../base/diagnostic.ts";
import type { Program } from "../../core/tree.ts";
import { NestedTooDeeply } from "../1-simplify/nesting.ts";
import { lower } from "../lower.ts";
import { outputTooDeep } from "../messages.ts";
import { type Pass, planFor } from "../passes.ts";
import { cpsText } from "./cps-text.ts";

export interface DumpOptions {
  readonly debug?: boolean;
  /** The last pass to run: all of them unless given. */
  readonly after?: Pass;
}

/** The program's CPS as text, or the reason why it has none. */
export function dumpCps(program: Program, { debug, after }: DumpOptions = {}): string | Diagnostic {
  const plan = planFor(debug ? "debug" : "full", false, after);
  try {
    const { module, facts } = lower(program, plan);
    return cpsText(module, facts, plan.passes);
  } catch (error) {
    if (!(error instanceof NestedTooDeeply)) throw error;
    return outputTooDeep(program.source.span(error.place.offset));
  }
}
