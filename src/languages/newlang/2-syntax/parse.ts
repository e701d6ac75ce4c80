/** Parses a NewLang text. After a mistake it goes on with the next top-level statement. */
import type { Diagnostic } from "../../../base/diagnostic.ts";
import { MAX_DIAGNOSTICS } from "../../../base/limits.ts";
import { complete } from "../../../base/recursion.ts";
import { oneOf } from "../../../base/wording.ts";
import { CLOSING_BRACKET } from "../1-tokens/token.ts";
import type { Tokens } from "../1-tokens/tokenise.ts";
import { Cursor, SyntaxFault } from "./cursor.ts";
import { statement } from "./statements.ts";
import type { Node } from "./tree.ts";

export interface Syntax {
  /** The top-level statements that could be read. */
  readonly statements: readonly Node[];
  readonly diagnostics: readonly Diagnostic[];
  /** Set if the only fault is that the text stops in the middle of a statement. */
  readonly endsEarly: boolean;
}

export function parse(tokens: Tokens): Syntax {
  const cursor = new Cursor(tokens);
  const statements: Node[] = [];
  const faults: SyntaxFault[] = [];
  const isAtEnd = (): boolean => cursor.token.kind === "end";
  while (!isAtEnd() && faults.length <= MAX_DIAGNOSTICS) {
    if (cursor.take(";")) continue;
    const start = cursor.index;
    try {
      const node = complete(statement(cursor));
      if (!isAtEnd() && !cursor.is(";")) cursor.refuse(oneOf([";"]));
      statements.push(node);
    } catch (fault) {
      if (!(fault instanceof SyntaxFault)) throw fault;
      faults.push(fault);
      skipStatement(cursor, start);
    }
  }
  const diagnostics = faults.flatMap(({ diagnostic }) => diagnostic ?? []);
  return { statements, diagnostics, endsEarly: faults.length === 1 && faults[0].isAtEnd };
}

/** Moves to the `;` that ends a faulty statement. After a bracket that is never closed, there is none. */
function skipStatement(cursor: Cursor, start: number): void {
  const fault = cursor.index;
  cursor.index = start;
  cursor.depth = 0;
  while (cursor.token.kind !== "end" && !(cursor.is(";") && cursor.index >= fault)) {
    const { kind, text, partner } = cursor.next();
    if (kind !== "sign" || !CLOSING_BRACKET.has(text)) continue;
    if (partner !== undefined) cursor.index = partner;
    else while (cursor.next().kind !== "end");
  }
}
