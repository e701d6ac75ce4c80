/** Signs that mean something else in other languages. */
import type { Span } from "../../../../base/source-file.ts";
import { endsOperand, firstFrom, type Token } from "../../2-tokens/token.ts";
import type { Tokens } from "../../2-tokens/tokenise.ts";
import * as messages from "../messages/habits.ts";
import { foreignComment } from "../../2-tokens/messages.ts";
import { INFIX_LEVELS, PREFIX_SIGNS } from "../precedence.ts";
import type { Heuristic } from "./error-context.ts";

const FOREIGN_SIGNS: ReadonlyMap<string, string> = new Map([
  ["&&", "&"],
  ["||", "|"],
  ["===", "=="],
  ["**", "pow(x, y)"],
  ["++", "x := x + 1"],
  ["--", "x := x - 1"],
  ["+=", "x := x + …"],
  ["-=", "x := x - …"],
  ["*=", "x := x * …"],
  ["<<", "(<<)"],
  [">>", "(>>)"],
  ["=<", "<="],
  ["~=", "/="],
  [">:", ":>"],
]);

/** The comments between two offsets that look like a comparison: `!=` right after an operand. */
export function notEqualComments({ source, tokens, comments }: Tokens, from: number, to: number): Span[] {
  const spans: Span[] = [];
  for (let index = firstFrom(comments, from); index < comments.length && comments[index].start < to; index++) {
    const { start } = comments[index];
    if (!source.text.startsWith("!=", start) || source.text.startsWith("!===", start)) continue;
    const before = tokens.at(Math.min(firstFrom(tokens, start), tokens.length - 1) - 1)!;
    if (endsOperand(before) && source.lineAt(before.end) === source.lineAt(start))
      spans.push(source.span(start, start + 2));
  }
  return spans;
}

export const exclamationMark: Heuristic = ({ input, first, found, previous, nextForm, text }) => {
  const { source, tokens, comments } = input;
  const from = tokens[first].start;
  const limit = nextForm?.start ?? (found.kind === "end" ? Infinity : found.start);
  const [notEqual] = notEqualComments(input, from, limit);
  if (notEqual) return messages.exclamationMark(notEqual, "!=");

  for (const { start, end } of comments.slice(firstFrom(comments, from), firstFrom(comments, limit))) {
    const before = tokens[Math.min(firstFrom(tokens, start), tokens.length - 1) - 1];
    const comment = text(start, end);
    if (endsOperand(before) || before.text === ";" || start > before.end + 1 || !/^![\p{Ll}(]/u.test(comment)) continue;
    // Further back than the last token, the comment must also look like code.
    if (before === previous || /(->|;|\p{Lu}{2})/u.test(comment))
      return messages.exclamationMark(source.span(start, start + 1), "!");
  }
  return undefined;
};

export const foreignSign: Heuristic = ({ found, previous, tokens, index, first, span, text }) => {
  // Two minus signs can start a sound form, so only a failure shows them to be a comment.
  if (text(tokens[first].start, tokens[first].start + 3) === "-- ")
    return foreignComment(span(tokens[first], tokens[first + 1]), "--");
  for (const [left, right] of [
    [previous, found],
    [found, tokens[index + 1]],
    [tokens[index - 2], previous],
  ]) {
    const written = left && right && left.end === right.start ? left.text + right.text : "";
    const ours = FOREIGN_SIGNS.get(written);
    if (ours) return messages.foreignSign(span(left!, right), written, ours);
  }
  return undefined;
};

/** `(-)(a, b)`, `fold(s, 0, +)` or `MOD(a, b)`. */
export const operatorAsValue: Heuristic = ({ expected, found, previous, tokens, index, grammar, span }) => {
  if (expected.kind !== "formula") return undefined;
  const kindOf = ({ kind, text }: Token): string | undefined => {
    if (kind === "keyword") return grammar.opening(text)?.[0].kind;
    return INFIX_LEVELS.has(text) && text !== "=>" ? "infix" : PREFIX_SIGNS.has(text) ? "prefix" : undefined;
  };
  const isValue = (at: number): boolean => {
    const token = tokens[at];
    const kind = kindOf(token);
    if (kind !== "infix" && kind !== "prefix") return false;
    const [before, after] = [tokens[at - 1], tokens[at + 1]];
    if (token.text[0] === "(" || (token === found && token.kind === "keyword" && after.text === "(")) return true;
    return ["(", ",", "="].includes(before?.text) && [")", ",", ";"].includes(after.text);
  };
  const sign = isValue(index) ? found : previous && isValue(index - 1) ? previous : undefined;
  return sign && messages.operatorAsValue(span(sign), sign.text, kindOf(sign) === "prefix");
};
