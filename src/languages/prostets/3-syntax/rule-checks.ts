/** The requirements on a rule. Each check gives the first that the rule breaks. */
import type { Token } from "../2-tokens/token.ts";
import { ELEMENT_NAME } from "../2-tokens/tokenise.ts";
import type { Diagnostic } from "../../../base/diagnostic.ts";
import * as messages from "./messages/rules.ts";
import { inCyrillic } from "../../../base/spelling.ts";
import type { Cursor } from "./cursor.ts";
import { groupsToTheRight, LEVEL_NAMES, PREFIX_LEVEL } from "./precedence.ts";
import type { RuleShape } from "./rule.ts";
import { type Node, nodesOf } from "./tree.ts";

export const BLOCK_SLOTS: ReadonlyMap<string, "name" | "formula" | "command"> = new Map([
  ["имя", "name"],
  ["формула", "formula"],
  ["команда", "command"],
] as const);

/** `<формула 2>` has the stem `формула` and the number 2. A keyword has no stem. */
export function metanameOf(token: Token): { stem?: string; number?: number } {
  if (token.kind !== "metaname") return {};
  const [stem, number] = token.text.slice(1, -1).split(" ");
  return { stem, number: number === undefined ? undefined : Number(number) };
}

/** Checks a rule, and gives its shape or the first requirement that it breaks. */
export function checkRule(
  cursor: Cursor,
  head: Token,
  pattern: readonly Token[],
  template: Node,
): RuleShape | Diagnostic {
  const shape = shapeOf(cursor, head);
  if ("code" in shape) return shape;
  const isBlock = shape.kind === "block" || shape.kind === "continuation";
  const metanames = pattern.filter((token) => token.kind === "metaname");
  return (
    checkMetanames(cursor, pattern) ??
    (isBlock ? checkBlock(cursor, shape, pattern) : checkOperator(cursor, head, pattern)) ??
    checkTemplate(cursor, metanames, template) ??
    shape
  );
}

/** The element that a stem would name if it were typed in lower-case Cyrillic. */
function twinOf(stem: string): string | undefined {
  const twin = inCyrillic(stem).toLowerCase();
  return twin !== stem && ELEMENT_NAME.test(twin) ? twin : undefined;
}

function shapeOf(cursor: Cursor, head: Token): RuleShape | Diagnostic {
  const { stem = "", number } = metanameOf(head);
  const span = cursor.span(head);
  if (twinOf(stem)) return messages.unknownMetaname(span, head.text, twinOf(stem));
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
      if (!ELEMENT_NAME.test(stem)) return messages.unknownMetaname(span, token.text, twinOf(stem));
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
