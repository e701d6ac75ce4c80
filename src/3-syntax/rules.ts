/** Reads `<метаимя> ::+ pattern ==> template` and checks every requirement on it. */
import type { Token } from "../2-tokens/token.ts";
import { ELEMENT_NAME } from "../2-tokens/tokenise.ts";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import * as messages from "../diagnostics/messages/rules.ts";
import { complete } from "../support/recursion.ts";
import type { Cursor } from "./cursor.ts";
import type { ExpressionParser } from "./expressions.ts";
import { groupsToTheRight, LEVEL_NAMES, PREFIX_LEVEL } from "./precedence.ts";
import type { PatternElement, Rule, RuleHome, RuleShape } from "./rule.ts";
import { type Node, nodesOf } from "./tree.ts";

const BLOCK_SLOTS: ReadonlyMap<string, "name" | "formula" | "command"> = new Map([
  ["имя", "name"],
  ["формула", "formula"],
  ["команда", "command"],
] as const);

/** `<формула 2>` has the stem `формула` and the number 2. A keyword has no stem. */
function metanameOf(token: Token): { stem?: string; number?: number } {
  if (token.kind !== "metaname") return {};
  const [stem, number] = token.text.slice(1, -1).split(" ");
  return { stem, number: number === undefined ? undefined : Number(number) };
}

/** Gives nothing after a syntax error, which the cursor then holds. */
export function readRule(cursor: Cursor, expressions: ExpressionParser, home: RuleHome): Rule | Diagnostic | undefined {
  const head = cursor.next();
  cursor.expect("::+");
  const pattern: Token[] = [];
  while (cursor.token.kind === "keyword" || cursor.token.kind === "metaname") pattern.push(cursor.next());
  const span = cursor.span({ start: head.start, end: cursor.end });
  if (pattern.length === 0 || !cursor.accept("==>"))
    cursor.refuse(messages.malformedPattern(cursor.span(), cursor.token.text));
  const template = readTemplate(cursor, expressions);
  if (!template || cursor.failure) return undefined;
  cursor.accept(";");

  const shape = shapeOf(cursor, head);
  if ("code" in shape) return shape;
  const metanames = pattern.filter((token) => token.kind === "metaname");
  const fault =
    checkMetanames(cursor, pattern) ??
    (shape.kind === "block" || shape.kind === "continuation"
      ? checkBlock(cursor, shape, pattern)
      : checkOperator(cursor, head, pattern)) ??
    checkTemplate(cursor, metanames, template);
  if (fault) return fault;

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

function shapeOf(cursor: Cursor, head: Token): RuleShape | Diagnostic {
  const { stem = "", number } = metanameOf(head);
  const span = cursor.span(head);
  if (stem === "итд")
    return number === undefined ? messages.unnumberedContinuation(span) : { kind: "continuation", number };
  const level = LEVEL_NAMES.indexOf(stem);
  if (level < 0 && stem !== "блок") return messages.notExtensible(span, head.text, LEVEL_NAMES);
  if (number !== undefined) return messages.numberedHead(span, stem);
  if (level > PREFIX_LEVEL) return { kind: "infix", level };
  return { kind: level < 0 ? "block" : level === PREFIX_LEVEL ? "prefix" : "constant" };
}

function checkMetanames(cursor: Cursor, pattern: readonly Token[]): Diagnostic | undefined {
  const seen = new Set<string>();
  let previous: string | undefined;
  for (const token of pattern) {
    const { stem, number } = metanameOf(token);
    const span = cursor.span(token);
    if (stem !== undefined) {
      if (!ELEMENT_NAME.test(stem)) return messages.unknownMetaname(span, token.text);
      if (stem === "итд" && number === undefined) return messages.unnumberedContinuation(span);
      if (seen.has(token.text)) return messages.repeatedMetaname(span, token.text, stem);
      if (previous !== undefined && previous !== "итд" && stem !== "итд") return messages.adjacentMetanames(span);
      seen.add(token.text);
    }
    previous = stem;
  }
  return undefined;
}

function spanOf(cursor: Cursor, pattern: readonly Token[]): ReturnType<Cursor["span"]> {
  return cursor.span({ start: pattern[0].start, end: pattern[pattern.length - 1].end });
}

function checkOperator(cursor: Cursor, head: Token, pattern: readonly Token[]): Diagnostic | undefined {
  const level = LEVEL_NAMES.indexOf(metanameOf(head).stem!);
  const [own, tighter] = [LEVEL_NAMES[level], LEVEL_NAMES[level - 1]];
  let stems = groupsToTheRight(level) ? [tighter, undefined, own] : [own, undefined, tighter];
  if (level <= PREFIX_LEVEL) stems = level === PREFIX_LEVEL ? [undefined, own] : [undefined];
  if (pattern.length === stems.length && pattern.every((token, index) => metanameOf(token).stem === stems[index]))
    return undefined;
  const keyword = pattern.find((token) => token.kind === "keyword")?.text ?? "WORD";
  return messages.operatorPattern(
    spanOf(cursor, pattern),
    head.text,
    stems.map((stem) => (stem ? `<${stem}>` : keyword)).join(" "),
  );
}

function checkBlock(cursor: Cursor, shape: RuleShape, pattern: readonly Token[]): Diagnostic | undefined {
  const last = pattern[pattern.length - 1];
  if (pattern[0].kind !== "keyword") return messages.blockPattern(cursor.span(pattern[0]), "start");
  if (last.kind !== "keyword" && metanameOf(last).stem !== "итд")
    return messages.blockPattern(cursor.span(last), "end");
  if (shape.kind === "block" && pattern.length === 1) return messages.blockPattern(cursor.span(last), "lone keyword");
  const misfit = pattern.find((token) => {
    const { stem } = metanameOf(token);
    return stem !== undefined && stem !== "итд" && !BLOCK_SLOTS.has(stem);
  });
  return misfit && messages.blockPattern(cursor.span(misfit), "slot");
}

function checkTemplate(cursor: Cursor, metanames: readonly Token[], template: Node): Diagnostic | undefined {
  const slots = new Map(metanames.map((token) => [token.text, token]));
  const used = new Set<Token>();
  const isName = (token: Token): boolean => metanameOf(token).stem === "имя";
  for (const node of nodesOf(template)) {
    if (node.kind !== "piece") continue;
    const slot = slots.get(node.metaname);
    if (!slot) return messages.metanameNotInPattern(cursor.span(node), node.metaname, [...slots.keys()]);
    if (used.has(slot) && !isName(slot)) return messages.pieceUsedTwice(cursor.span(node), node.metaname);
    used.add(slot);
  }
  const unused = metanames.find((token) => !used.has(token) && !isName(token));
  return unused && messages.pieceUnused(cursor.span(unused), unused.text);
}
