/** Records and fields that are written as in JavaScript. */
import { spacedName } from "../../2-tokens/words.ts";
import * as messages from "../messages/records.ts";
import { missingSemicolon } from "../messages/syntax.ts";
import type { Heuristic } from "./error-context.ts";

/** `r.toString`, `r.URL` and `{onClick = f}`. The tokeniser splits such a word where its case changes. */
export const capitalInField: Heuristic = ({ tokens, index, first, expected, opener, input: { source }, grammar }) => {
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
  if (!(isSelected || isKey) || !/\p{Lu}/u.test(written) || grammar.keywords().has(written)) return undefined;
  return messages.capitalInField(source.span(start, start + written.length), written, spacedName(written));
};

export const misspeltRecord: Heuristic = ({ expected, found, previous, opener, tokens, index, span }) => {
  if (expected.kind === "field") {
    const isFullStop = found.kind === "end" && !opener;
    if (isFullStop) return missingSemicolon(span(previous!));
    const isIndex = found.kind === "literal" || found.text === "(" || found.text === "[";
    return messages.expectedField(span(found), found.text, found.text === "." ? "range" : isIndex ? "index" : "other");
  }
  if (opener?.text !== "{" || found.kind === "end") return undefined;
  const isEntry = expected.kind === "entry" || found.text === "=" || found.text === ":";
  const spread = [found, tokens[tokens.lastIndexOf(opener, index) + 1]].find(({ text }) => text === "...");
  if (isEntry && spread) return messages.spreadInRecord(span(spread));
  const followsKey = previous !== opener && (tokens[index - 2] === opener || tokens[index - 2].text === ",");
  if (found.text === ":") return messages.colonInRecord(span(found), followsKey ? previous!.text : "x");
  return isEntry ? messages.malformedRecord(span(found)) : undefined;
};
