/**
 * Writes a labelled block as the `if`, the `else` or the plain `break` that a person would have written:
 *
 *     $1: { if (!a) break $1; f(); }          →   if (a) { f(); }
 *     $1: { if (a) { f(); break $1; } g(); }  →   if (a) { f(); } else { g(); }
 *     $1: { for (;;) { … break $1; … } }      →   for (;;) { … break; … }
 */
import type * as js from "estree";
import * as b from "./builders.ts";

/** The `break` or `continue` statements that name one label. They are changed in place. */
export type Gotos = (js.BreakStatement | js.ContinueStatement)[];

/** The most `break`s that become `else`s. Each nests the rest of the block one level deeper. */
const MOST_BRANCHES = 4;

/** Gives the statements for a block that `breaks` leave. `isDirect` says that they all leave just its last loop. */
export function structured(label: string, body: b.Statement[], breaks: Gotos, isDirect: boolean): b.Statement[] {
  const left = new Set<b.Statement>(breaks);
  if (isDirect) {
    for (const goto of breaks) goto.label = null;
    left.clear();
  } else if (breaks.length <= MOST_BRANCHES) body = withoutBreaks(body, left);
  if (left.size > 0) return [b.labelled(label, b.block(body))];
  return body.some(({ type }) => type === "VariableDeclaration") ? [b.block(body)] : body;
}

/** Rewrites statements that end where the breaks go, and takes the breaks that it does away with out of `left`. */
function withoutBreaks(statements: b.Statement[], left: Set<b.Statement>): b.Statement[] {
  const isGlue = (statement: b.Traced<b.Statement> | undefined): boolean => left.has(statement!) && !statement!.origin;
  const index = statements.findIndex(
    (each) => each.type === "IfStatement" && !each.alternate && isGlue(bodyOf(each).at(-1)),
  );
  if (index < 0) return statements;
  const choice = statements[index] as b.Traced<js.IfStatement>;
  left.delete(bodyOf(choice).at(-1)!);
  const taken = withoutBreaks(bodyOf(choice).slice(0, -1), left);
  const rest = withoutBreaks(statements.slice(index + 1), left);
  const isLadder = rest.length === 1 && rest[0].type === "IfStatement";
  const alternate = rest.length === 0 ? undefined : isLadder ? rest[0] : b.block(rest);
  const rewritten =
    taken.length === 0
      ? b.briefIf(b.not(choice.test), rest)
      : alternate
        ? b.ifElse(choice.test, b.block(taken), alternate)
        : b.briefIf(choice.test, taken);
  return [...statements.slice(0, index), b.from(choice.origin, rewritten)];
}

function bodyOf({ consequent }: js.IfStatement): b.Statement[] {
  return consequent.type === "BlockStatement" ? consequent.body : [consequent];
}
