/** Two operands with nothing between them. */
import { CLOSING_BRACKET, endsOperand, type Token } from "../../2-tokens/token.ts";
import * as messages from "../messages/syntax.ts";
import { IMPORT_KEYWORDS } from "../imports.ts";
import { INFIX_LEVELS, PREFIX_SIGNS } from "../precedence.ts";
import { COMMAND_SIGNS } from "./commands.ts";
import type { Heuristic, ErrorContext } from "./error-context.ts";

export function startsOperand({ found: { kind, text }, grammar }: ErrorContext): boolean {
  if (kind === "keyword") return grammar.opening(text) !== undefined || IMPORT_KEYWORDS.has(text);
  if (kind !== "sign") return kind === "name" || kind === "literal" || kind === "metaname";
  return CLOSING_BRACKET.has(text) || text === "..." || (PREFIX_SIGNS.has(text) && !INFIX_LEVELS.has(text));
}

/** A chain in brackets that starts a line was taken for arguments, because the line above lacks its `;`. */
export const callAcrossLines: Heuristic = ({ expected, found, opener, tokens, index, first, input, onOneLine }) => {
  if (opener?.text !== "(" || !COMMAND_SIGNS.has(found.text)) return undefined;
  if (expected.kind !== "label" && !(expected.kind === "token" && expected.choices.includes(","))) return undefined;
  const at = tokens.lastIndexOf(opener, index);
  const callee = tokens[at - 1];
  const isCall = at > first && endsOperand(callee) && !onOneLine(callee, opener);
  return isCall ? messages.missingSemicolon(input.source.span(callee.end)) : undefined;
};

export const adjacentOperands: Heuristic = (context) => {
  const { expected, found, previous, opener, choices, wantsKeyword, span, text, onOneLine } = context;
  if (expected.kind === "formula" || expected.kind === "name" || !previous) return undefined;
  const missingSemicolon = messages.missingSemicolon(context.input.source.span(previous.end));
  if (found.kind === "end") return opener ? undefined : missingSemicolon;
  if (!startsOperand(context)) return undefined;
  // A slot for commands could go on after a `;`, but any other needs its keyword.
  if (wantsKeyword && !(expected.kind === "token" && expected.afterCommand && !onOneLine(previous, found)))
    return undefined;
  if (!onOneLine(previous, found))
    return choices.includes(",") || (found.kind === "metaname" && opener) ? undefined : missingSemicolon;
  const cause = adjacency(previous, found);
  return messages.missingOperator(span(found), text(previous.start, previous.end), found.text, cause);
};

function adjacency(previous: Token, found: Token): messages.Adjacency {
  const touches = previous.end === found.start;
  if (found.text === "[") return "index";
  if (found.text === "{") return "braces";
  if (found.text === "...") return "range";
  if (previous.kind === "name") return found.kind === "name" ? "wide gap" : "call";
  if (previous.literal?.type === "string" && touches) return "inner quote";
  if (previous.literal?.type !== "integer") return "other";
  if (/^_\d|^\d{3}$/.test(found.text)) return "digit groups";
  return touches ? "product" : "other";
}
