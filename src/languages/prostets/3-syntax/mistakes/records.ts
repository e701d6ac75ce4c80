/** Records and fields that are written as in JavaScript. */
import { CLOSING_BRACKET, isClosingBracket, type Token } from "../../2-tokens/token.ts";
import { spacedName } from "../../2-tokens/words.ts";
import * as messages from "../messages/records.ts";
import { missingSemicolon } from "../messages/syntax.ts";
import type { Heuristic } from "./error-context.ts";

/** How many tokens are searched for the end of a record. */
const LOOKAHEAD = 1000;

/** `r.toString`, `r.URL` and `{onClick = f}`. The tokeniser splits such a word where its case changes. */
export const capitalInField: Heuristic = ({ tokens, index, first, expected, opener, input: { source } }) => {
  const isWord = (at: number): boolean => tokens[at].kind === "name" || tokens[at].kind === "keyword";
  if (!isWord(index)) return undefined;
  let from = index;
  while (from > first && isWord(from - 1) && tokens[from - 1].end === tokens[from].start) from--;
  const { start } = tokens[from];
  const [written, sign] = /^([\p{L}\p{M}\d_]*)\s*(=(?![=>])|:(?![=>]))?/u
    .exec(source.text.slice(start, start + 200))!
    .slice(1);
  const before = from > first ? tokens[from - 1] : undefined;
  const isSelected =
    before?.text === "." &&
    before.end === start &&
    (expected.kind === "field" || tokens[from - 2]?.end === before.start);
  const isKey = sign !== undefined && opener?.text === "{" && (before === opener || before?.text === ",");
  if (!(isSelected || isKey) || !/\p{Lu}/u.test(written)) return undefined;
  // `inner h t m l` is a spelling of `innerHTML`, but not one to suggest.
  const spelling = /\p{Lu}{2}/u.test(written) ? undefined : spacedName(written);
  return messages.capitalInField(source.span(start, start + written.length), written, spelling);
};

/** `Math.floor(x)` and `JSON.parse(s)`. */
export const bareGlobal: Heuristic = ({ expected, found, input: { source } }) => {
  const name =
    expected.kind === "formula" &&
    /^[A-Z][A-Za-z\d]+(?=\.[a-z])/.exec(source.text.slice(found.start, found.start + 100));
  return name ? messages.bareGlobal(source.span(found.start, found.start + name[0].length), name[0]) : undefined;
};

export const misspeltRecord: Heuristic = ({ expected, found, previous, opener, tokens, index, span }) => {
  if (expected.kind === "field") {
    const isFullStop = found.kind === "end" && !opener;
    if (isFullStop) return missingSemicolon(span(previous!));
    const isIndex = found.kind === "literal" || found.text === "(" || found.text === "[";
    return messages.expectedField(span(found), found.text, found.text === "." ? "range" : isIndex ? "index" : "other");
  }
  if (opener?.text !== "{" || found.kind === "end") return undefined;
  const inside = tokens.lastIndexOf(opener, index) + 1;
  const startsEntry = (at: number): boolean => tokens[at].kind !== "end" && tokens[at + 1].text === "=";
  if (found.text === ";" && startsEntry(inside) && startsEntry(index + 1) && isClosedLater(tokens, index))
    return messages.semicolonInRecord(span(found));
  const isEntry = expected.kind === "entry" || found.text === "=" || found.text === ":";
  const spread = [found, tokens[inside]].find(({ text }) => text === "...");
  if (isEntry && spread) return messages.spreadInRecord(span(spread));
  const followsKey = previous !== opener && (tokens[index - 2] === opener || tokens[index - 2].text === ",");
  if (found.text === ":") return messages.colonInRecord(span(found), followsKey ? previous!.text : "x");
  return isEntry ? messages.malformedRecord(span(found)) : undefined;
};

/** Whether the next bracket that closes without having opened is a `}`. If not, it is the `}` that is missing here. */
function isClosedLater(tokens: readonly Token[], from: number): boolean {
  let depth = 0;
  const closer = tokens
    .slice(from, from + LOOKAHEAD)
    .find(({ text }) => (depth += CLOSING_BRACKET.has(text) ? 1 : isClosingBracket(text) ? -1 : 0) < 0);
  return closer?.text === "}";
}
