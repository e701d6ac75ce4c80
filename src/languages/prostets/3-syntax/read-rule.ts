/** Reads `<метаимя> ::+ pattern ==> template`. */
import type { Token } from "../2-tokens/token.ts";
import type { Diagnostic } from "../../../base/diagnostic.ts";
import * as messages from "./messages/rules.ts";
import { complete } from "../../../base/recursion.ts";
import type { Cursor } from "./cursor.ts";
import type { ExpressionParser } from "./expressions.ts";
import { INFIX_LEVELS, PREFIX_SIGNS } from "./precedence.ts";
import type { PatternElement, Rule, RuleHome } from "./rule.ts";
import { BLOCK_SLOTS, checkRule, metanameOf } from "./rule-checks.ts";
import { type Node, nodesOf } from "./tree.ts";

/**
 * Reads one rule, or gives the requirement that it breaks. Gives nothing after a syntax error, which the cursor
 * holds.
 */
export function readRule(cursor: Cursor, expressions: ExpressionParser, home: RuleHome): Rule | Diagnostic | undefined {
  const head = cursor.next();
  cursor.expect("::+");
  const pattern: Token[] = [];
  while (cursor.token.kind === "keyword" || cursor.token.kind === "metaname") pattern.push(cursor.next());
  const span = cursor.span({ start: head.start, end: cursor.end });
  if (pattern.length === 0 || !cursor.accept("==>"))
    cursor.refuse(messages.malformedPattern(cursor.span(), cursor.token.text));
  const template = readTemplate(cursor, expressions);
  const sign = signAfterTemplate(cursor);
  if (sign && !PREFIX_SIGNS.has(sign.text)) cursor.refuse(messages.malformedTemplate(cursor.span(sign)));
  if (!template || cursor.failure) return undefined;
  cursor.accept(";");

  const shape = checkRule(cursor, head, pattern, template);
  if ("code" in shape) return shape;
  const metanames = pattern.filter((token) => token.kind === "metaname");
  let cost = 1;
  for (const node of nodesOf(template)) cost += node.kind === "use" ? node.rule.cost : node.kind === "group" ? 0 : 1;
  return {
    ...shape,
    home,
    keyword: pattern[shape.kind === "infix" ? 1 : 0].text,
    pattern: pattern.map(elementOf),
    pieces: new Map(metanames.map((token, index) => [token.text, index])),
    template,
    cost: cost - metanames.filter((token) => metanameOf(token).stem !== "имя").length,
    span,
  };
}

/** An infix sign that goes on from a template on its line, as if it belonged there. */
export function signAfterTemplate({ source, token, tokens, index, end }: Cursor): Token | undefined {
  const follows = tokens[index - 1].text !== ";" && source.lineAt(end) === source.lineAt(token.start);
  return follows && INFIX_LEVELS.has(token.text) ? token : undefined;
}

function readTemplate(cursor: Cursor, expressions: ExpressionParser): Node | undefined {
  if (cursor.at("(")) {
    const node = complete(expressions.nested());
    return node.kind === "group" ? node.parts[0] : node;
  }
  const isConstant = cursor.token.kind === "literal" || cursor.token.kind === "keyword";
  const constant = isConstant ? expressions.leaf() : undefined;
  if (!constant) cursor.refuse(messages.malformedTemplate(cursor.span()));
  return constant;
}

function elementOf(token: Token): PatternElement {
  const { stem, number } = metanameOf(token);
  if (stem === undefined) return { kind: "keyword", keyword: token.text };
  return stem === "итд" ? { kind: "continuation", number: number! } : { kind: BLOCK_SLOTS.get(stem) ?? "formula" };
}
