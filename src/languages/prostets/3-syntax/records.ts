/** Record literals, `{x = 1}`, and the fields that are selected from an operand, `r.x`. */
import type { Recursion } from "../../../base/recursion.ts";
import type { Token } from "../2-tokens/token.ts";
import type { Cursor } from "./cursor.ts";
import type { ExpressionParser } from "./expressions.ts";
import * as messages from "./messages/records.ts";
import { missing, NO_PARTS, type Node } from "./tree.ts";

function isKey({ kind, literal }: Token): boolean {
  return kind === "name" || kind === "metaname" || literal?.type === "string";
}

/** Whether the braces that were just opened hold a record, and not a set. */
export function startsRecord({ token, tokens, index }: Cursor): boolean {
  return isKey(token) && tokens[index + 1].text === "=";
}

/** Reads the keys and values of a record, up to its closing brace. */
export function* readRecord(parser: ExpressionParser): Recursion<Node[]> {
  const { cursor } = parser;
  const parts: Node[] = [];
  do {
    if (cursor.at("}")) cursor.fail({ kind: "formula" });
    const key = readKey(parser);
    if (key.kind === "missing" || !cursor.accept("=")) cursor.fail({ kind: "entry" });
    parts.push(key, yield* parser.formula());
  } while (cursor.accept(","));
  return parts;
}

/** Reads `.key` after an operand. */
export function readField(parser: ExpressionParser, object: Node): Node {
  const { cursor } = parser;
  const dot = cursor.next();
  const { token } = cursor;
  const endsNumber = object.kind === "literal" && object.literal.type === "integer" && object.end === dot.start;
  // `1.` and `1.e5` are reals in other languages, and nobody means a field by them.
  if (endsNumber && token.text !== "." && (!isKey(token) || /^e\d*$/.test(token.text)))
    cursor.refuse(messages.realWithoutFraction(cursor.span(dot)));
  const key = readKey(parser);
  if (key.kind === "missing") cursor.fail({ kind: "field" });
  const parts = [continued(object), key] as const;
  const { start } = object;
  return { kind: "field", start, end: cursor.end, parts, at: dot.start, isMethod: cursor.at("("), isInPath: false };
}

/**
 * Marks the step of a path that another one follows. The parser does it, so that a piece in a template ends its own
 * path, as if it stood in brackets.
 */
function continued(node: Node): Node {
  if (node.kind === "field") return { ...node, isInPath: true };
  const [callee, ...rest] = node.kind === "call" || node.kind === "apply" ? node.parts : [];
  return callee?.kind === "field" ? ({ ...node, parts: [continued(callee), ...rest] } as Node) : node;
}

function readKey(parser: ExpressionParser): Node {
  const { cursor } = parser;
  const { kind, text, start, end } = cursor.token;
  if (kind !== "name") return (isKey(cursor.token) && parser.leaf()) || missing(cursor.end);
  cursor.next();
  return { kind: "key", name: text, start, end, parts: NO_PARTS };
}
