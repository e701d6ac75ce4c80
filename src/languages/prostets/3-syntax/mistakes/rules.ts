/** Rules and metanames out of their place. */
import { ELEMENT_NAME } from "../../2-tokens/tokenise.ts";
import { foreignSign } from "../messages/habits.ts";
import { strayMetaname } from "../messages/rules.ts";
import { notAtTopLevel } from "../messages/syntax.ts";
import type { Heuristic } from "./error-context.ts";

export const misplacedRule: Heuristic = ({ found, expected, opener, span, text, input: { source }, tokens, index }) => {
  if (found.kind === "metaname" && tokens[index + 1].text === "::+") {
    // A rule that starts its line is at top level, after something unclosed.
    const startsLine = source.lineStart(source.lineAt(found.start)) === found.start;
    return opener && !startsLine ? notAtTopLevel(span(found)) : undefined;
  }
  const match =
    expected.kind === "formula" && /^(<(\p{L}+)(?: \d+)?>) *(::=)?/u.exec(text(found.start, found.start + 40));
  if (!match) return undefined;
  const [whole, metaname, stem, sign] = match;
  const end = found.start + whole.length;
  if (sign) return foreignSign(source.span(end - sign.length, end), sign, "::+");
  return strayMetaname(source.span(found.start, found.start + metaname.length), metaname, ELEMENT_NAME.test(stem));
};
