/** Chains of commands. A chain of any length is read by one loop. */
import type { Token } from "../2-tokens/token.ts";
import * as messages from "./messages/commands.ts";
import { trimmed } from "../../../base/arrays.ts";
import type { Recursion } from "../../../base/recursion.ts";
import type { Cursor } from "./cursor.ts";
import type { Closes, ExpressionParser } from "./expressions.ts";
import { NO_PARTS, type Node } from "./tree.ts";

/** The rest of an expression whose first formula has been read. */
export function* readChain(parser: ExpressionParser, first: Node, closes?: Closes): Recursion<Node> {
  const { cursor } = parser;
  const parts: Node[] = [];
  for (let head = first; ; head = yield* parser.formula(closes)) {
    const { start } = head;
    const sign = cursor.token;
    if (cursor.accept(";")) parts.push(head);
    else if (cursor.accept("=")) parts.push(yield* definitions(parser, head, sign));
    else if (cursor.accept("<:")) parts.push({ kind: "capture", start, end: cursor.end, parts: [head] });
    else if (cursor.at(":")) parts.push(label(cursor, head));
    else if (cursor.accept("->")) {
      const result = yield* jump(parser, yield* parser.formula());
      parts.push({ kind: "choice", start, end: cursor.end, parts: [head, result], at: sign.start });
      if (!cursor.accept(";")) cursor.fail({ kind: "alternative", start, sign });
    } else if (cursor.accept(":=")) {
      const value = yield* parser.formula(closes);
      parts.push({ kind: "assign", start, end: cursor.end, parts: [head, value] });
      if (cursor.accept(";")) continue;
      parts.push({ kind: "tuple", start, end: cursor.end, parts: NO_PARTS });
      break;
    } else {
      parts.push(yield* jump(parser, head, closes));
      // At the very end of a form, it is a bracket or a keyword that is missing.
      if (sign.text === ":>" && cursor.at(";") && goesOnInside(cursor))
        cursor.refuse(messages.commandAfterReturn(cursor.span()));
      break;
    }
  }
  return parts.length === 1 ? parts[0] : { kind: "chain", start: first.start, end: cursor.end, parts: trimmed(parts) };
}

/** Whether a token follows this one, other than at the very start of a line. */
function goesOnInside({ source, tokens, index }: Cursor): boolean {
  const next = tokens[index + 1];
  return next.kind !== "end" && source.lineStart(source.lineAt(next.start)) < next.start;
}

/** The value, or a non-local return of it if `:>` follows. */
export function* jump(parser: ExpressionParser, value: Node, closes?: Closes): Recursion<Node> {
  const sign = parser.cursor.accept(":>");
  if (!sign) return value;
  const chain = yield* parser.formula(closes);
  return {
    kind: "operator",
    start: value.start,
    end: chain.end,
    parts: [value, chain],
    sign: sign.text,
    at: sign.start,
  };
}

function* definitions(parser: ExpressionParser, pattern: Node, firstSign: Token): Recursion<Node> {
  const { cursor } = parser;
  const parts = [pattern, yield* parser.formula()];
  let sign = firstSign;
  while (cursor.accept(",")) {
    parts.push(yield* parser.formula());
    sign = cursor.token;
    if (!cursor.accept("=") && cursor.token.kind !== "end")
      cursor.refuse(messages.commaAfterDefinition(cursor.span(parts.at(-1))));
    parts.push(yield* parser.formula());
  }
  const node: Node = { kind: "define", start: pattern.start, end: cursor.end, parts };
  if (!cursor.accept(";")) cursor.fail({ kind: "definition body", start: parts[parts.length - 2].start, sign });
  return node;
}

function label(cursor: Cursor, head: Node): Node {
  const isLabel = head.kind === "label" || (head.kind === "call" && head.parts.length === 1);
  if (!isLabel) cursor.refuse(messages.malformedLabel(cursor.span(head)));
  cursor.next();
  return isLabel ? { kind: "label", start: head.start, end: head.end, parts: head.parts } : head;
}
