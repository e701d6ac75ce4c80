/** Parses literals, names, blocks and `@import`, and the calls, indexes and fields that follow them. */
import type { Recursion } from "../../../base/recursion.ts";
import { oneOf } from "../../../base/wording.ts";
import type { Token } from "../1-tokens/token.ts";
import { tokenise } from "../1-tokens/tokenise.ts";
import { Cursor, SyntaxFault } from "./cursor.ts";
import { insert } from "./insert.ts";
import * as messages from "./messages.ts";
import { braces, heading, statement } from "./statements.ts";
import type { Element, Heading, Name, Node, Sign } from "./tree.ts";

/** More digits than this are out of range, and would take long to read. */
const MOST_DIGITS = 1000;

export function numberLiteral(cursor: Cursor, minus?: Sign): Node {
  const token = cursor.next();
  const text = token.text.replaceAll("_", "");
  const stretch = { start: minus?.at ?? token.start, end: token.end };
  let node: Node;
  if (/^(0x.*|\d+)$/i.test(text)) {
    const value = text.length > MOST_DIGITS ? 1n << 64n : BigInt(text) * (minus ? -1n : 1n);
    if (BigInt.asIntN(64, value) !== value) cursor.fail(messages.numberOutOfRange(cursor.span(stretch), "Long"));
    node = { kind: "integer", value, ...stretch };
  } else {
    const value = parseFloat(text) * (minus ? -1 : 1);
    if (!Number.isFinite(value)) cursor.fail(messages.numberOutOfRange(cursor.span(stretch), "Double"));
    node = { kind: text.endsWith("j") ? "imaginary" : "real", value, ...stretch };
  }
  return withType(cursor, node);
}

function withType(cursor: Cursor, value: Node): Node {
  const type = cursor.type();
  return type ? { kind: "typed", value, type, start: value.start, end: type.end } : value;
}

interface List {
  readonly elements: Element[];
  readonly endsInComma: boolean;
  /** The last `...`, if it stands alone or closes a generator. */
  readonly fill?: { readonly token: Token; readonly generator?: Node };
}

function* element(cursor: Cursor, takesNames: boolean): Recursion<Element> {
  const { kind, text, start } = cursor.token;
  const isTyped = kind === "name" && cursor.is(":", 1) && cursor.is(["=", ",", ")"], 3);
  const isNamed = (kind === "name" || /^\d+$/.test(text)) && cursor.is("=", 1);
  if (!takesNames || text.startsWith("@") || !(isNamed || isTyped)) return { value: yield* statement(cursor, true) };
  const name = cursor.next().text.replace("$", "");
  const type = cursor.type();
  if (!cursor.take("=") || cursor.is([",", ")"]))
    return { name, type, value: { kind: "none", start, end: cursor.end } };
  const value = yield* statement(cursor, true);
  return value.kind === "typed" && !type ? { name, type: value.type, value } : { name, type, value };
}

/** The elements between a pair of brackets. Only round ones take names. */
function* list(cursor: Cursor, takesFill: boolean = false): Recursion<List> {
  const opening = cursor.next();
  const elements: Element[] = [];
  let fill: List["fill"];
  let endsInComma = cursor.is([")", "]"], 1) && cursor.take(",");
  while (!cursor.is([")", "]"]) && !fill) {
    const { token } = cursor;
    if (!cursor.take("...")) elements.push(yield* element(cursor, opening.text === "("));
    else if (cursor.is([",", ")", "]"])) fill = { token };
    else {
      const value = yield* statement(cursor, true);
      if (cursor.take("...")) fill = { token, generator: value };
      else elements.push({ value, isSpread: true });
    }
    // `0 ...` is also taken for `0, ...`.
    if (!(endsInComma = cursor.take(",")) && !(takesFill && cursor.is("...") && cursor.is(")", 1))) break;
  }
  const hasNothingToRepeat = !fill?.generator && elements.length === 0;
  if (fill && (!takesFill || !cursor.is(")") || hasNothingToRepeat))
    cursor.fail(messages.misplacedEllipsis(cursor.span(fill.token)));
  cursor.close(opening, ",");
  return { elements, endsInComma, fill };
}

function requireComma(cursor: Cursor, bracket: string): never {
  return cursor.fail(messages.missingComma(cursor.source.span(cursor.end - 1, cursor.end), bracket));
}

/** `(){…}`, a dictionary, or an expression in brackets. */
function* parenthesised(cursor: Cursor): Recursion<Node> {
  const { start } = cursor.token;
  if (cursor.is(")", 1) && cursor.is("{", 2)) {
    cursor.index += 2;
    const catches = cursor.is("{", 1) && cursor.is("}", cursor.pastBracket(1)) && cursor.take("{");
    const body = yield* braces(cursor);
    if (catches) cursor.next();
    return { kind: "block", body, catches, type: catches ? cursor.type() : undefined, start, end: cursor.end };
  }
  const { elements, endsInComma } = yield* list(cursor);
  const last = elements.at(-1);
  if (last && !endsInComma && last.name === undefined) {
    return elements.length === 1 && !last.isSpread ? last.value : requireComma(cursor, ")");
  }
  return { kind: "dictionary", elements, type: cursor.type(), start, end: cursor.end };
}

function* construction(cursor: Cursor, type: Name): Recursion<Node> {
  const shape = cursor.is("[") ? (yield* list(cursor)).elements : undefined;
  if (!cursor.is("(")) return shape ? cursor.refuse(oneOf(["("])) : type;
  const { elements, fill } = yield* list(cursor, shape !== undefined);
  const repeats = fill && !fill.generator;
  return {
    kind: "construction",
    type,
    shape,
    elements,
    repeats,
    generator: fill?.generator,
    start: type.start,
    end: cursor.end,
  };
}

function stringToken(cursor: Cursor): Token {
  return cursor.token.kind === "string" ? cursor.next() : cursor.refuse(messages.A_STRING);
}

/** The signature is parsed where it stands, inside its quotes, so that its mistakes have their own places. */
function* signature({ source }: Cursor, { start, end }: Token): Recursion<{ heading: Heading; isFunction: boolean }> {
  const tokens = tokenise(source, { start: start + 1, end: end - 1 });
  if (tokens.diagnostics.length > 0) throw new SyntaxFault(tokens.diagnostics[0]);
  const cursor = new Cursor(tokens, true);
  const isFunction = cursor.is("(", 1);
  const own = isFunction
    ? yield* heading(cursor)
    : { name: cursor.name(), parameters: [], isVariadic: false, resultType: cursor.type(), start, end };
  cursor.take(";");
  if (cursor.token.kind !== "end") cursor.refuse(messages.THE_END);
  return { heading: own, isFunction };
}

function* importCall(cursor: Cursor): Recursion<Node> {
  const { start } = cursor.next();
  const opening = cursor.expect("(");
  const declared = yield* signature(cursor, stringToken(cursor));
  const token = cursor.take(",") && !cursor.is(")") ? stringToken(cursor) : undefined;
  cursor.close(opening);
  const path = token && { text: token.value!, span: cursor.span(token) };
  return { kind: "import", ...declared, path, start, end: cursor.end };
}

function* primary(cursor: Cursor): Recursion<Node> {
  const { kind, text, value, start, end } = cursor.token;
  if (kind === "number") return numberLiteral(cursor);
  if (kind === "insert") return insert(cursor.source, cursor.next());
  if (kind === "string")
    return withType(cursor, { kind, value: value!, isBytes: cursor.next().text[0] === "'", start, end });
  if (kind === "name" && text === "_") return { kind: "none", start, end: cursor.next().end };
  if (kind === "name") return text === "@import" ? yield* importCall(cursor) : cursor.name();
  if (cursor.is(":")) return yield* construction(cursor, cursor.type()!);
  if (cursor.is("(")) return yield* parenthesised(cursor);
  if (!cursor.is("[")) return cursor.refuse(messages.A_VALUE);
  const { elements, endsInComma } = yield* list(cursor);
  // At the end of a line of the REPL, this may be a condition whose arrow is still to come.
  if (!endsInComma && elements.length === 1 && cursor.token.kind === "end") cursor.refuse(oneOf(["->"]));
  if (!endsInComma) requireComma(cursor, "]");
  return withType(cursor, { kind: "tensor", elements, start, end: cursor.end });
}

function* indexes(cursor: Cursor): Recursion<Node[]> {
  const opening = cursor.next();
  const found: Node[] = [];
  do {
    const { start, end } = cursor.token;
    found.push(cursor.take("...") ? { kind: "ellipsis", start, end } : yield* statement(cursor, true));
  } while (cursor.take(",") && !cursor.is("]"));
  cursor.close(opening, ",");
  return found;
}

export function* operand(cursor: Cursor): Recursion<Node> {
  const { start } = cursor.token;
  let node = yield* primary(cursor);
  while (cursor.is(["(", "[", "."])) {
    const sign = { text: cursor.token.text, at: cursor.token.start };
    if (cursor.is("("))
      node = { kind: "call", callee: node, elements: (yield* list(cursor)).elements, start, end: cursor.end };
    else if (cursor.is("["))
      node = { kind: "index", holder: node, sign, indexes: yield* indexes(cursor), start, end: cursor.end };
    else {
      cursor.next();
      node = { kind: "field", holder: node, sign, name: cursor.name().word, start, end: cursor.end };
    }
  }
  return node;
}
