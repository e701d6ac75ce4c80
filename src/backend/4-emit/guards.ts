/**
 * A function's body stands once: a resumed function enters it again, with `$at` set to the number of the call that it
 * left, and guards let it skip to that call. Numbers grow down the text, so the code after the call passes every
 * later guard, and only a loop has to set `$at` back to 0.
 *
 *     if ($at<3) { … }
 *     if ($at<=3 && (x = $at<3 ? f($d-20, n) : (n = $m.frame.a, $m.value)) === undefined)
 *       return $.save1(self, $s+3, n);
 *
 * A debugger stops at every `if`. So in a debug build the call stands inside the first guard, and each guard encloses
 * the ones before it: they then all stand together at the top of the function or of a loop, and one step passes them.
 */
import { concatMap } from "../../base/arrays.ts";
import * as b from "./builders.ts";

/** The number of the site being resumed, or 0. */
export const RESUMED_AT = b.name("$at");

/** Statements that a resumed function enters only if its call is numbered `last` or less. */
export interface Guarded {
  readonly statements: readonly b.Statement[];
  readonly last: number;
}

/** A longer run of guards is nested, so that resuming does not test them all. */
const LONGEST_RUN_OF_GUARDS = 16;

export const at = (operator: "<" | "<=" | "===", number: number): b.Expression => b.tight(RESUMED_AT, operator, number);

/**
 * The statement that lets V8 drop the guards of a loop that has never been resumed. It compiles a running loop with no
 * knowledge of `$at`, but leaves out an operator that has never run, and so learns that `$at` is 0.
 */
export function assumeNotResumed(): b.Statement {
  const zero = b.number(0);
  return b.statement(b.assign(RESUMED_AT, b.conditional(RESUMED_AT, b.binary(RESUMED_AT, "|", zero), zero)));
}

export function nest(guards: readonly Guarded[]): b.Statement[] {
  if (guards.length <= LONGEST_RUN_OF_GUARDS) return concatMap(guards, ({ statements }) => statements);
  const runs: Guarded[] = [];
  for (let start = 0; start < guards.length; start += LONGEST_RUN_OF_GUARDS) {
    const run = guards.slice(start, start + LONGEST_RUN_OF_GUARDS);
    const { last } = run.at(-1)!;
    runs.push({ statements: [b.ifThen(at("<=", last), nest(run))], last });
  }
  return nest(runs);
}
