/** Tells from the look of a line of ПРОСТЕЦ what it is to the REPL's current entry. */
import { SourceFile } from "../../../base/source-file.ts";
import type { LineSyntax } from "../../../core/repl-session.ts";
import { CLOSING_BRACKET, isClosingBracket } from "../2-tokens/token.ts";
import { tokenise } from "../2-tokens/tokenise.ts";
import { typedPrefix } from "../lexis/prefix.ts";

const FENCE = /^~~~\s*(ПРОСТЕЦ[\s\d.]*)?$/;
const STARTS_NO_FORM = /[;,*/#&|=)\]}]/;

export const lineSyntax: LineSyntax = {
  typedPrefix,

  bracketBalance(line) {
    let balance = 0;
    for (const { text } of tokenise(new SourceFile("", line), [{ start: 0, end: line.length }]).tokens)
      balance += CLOSING_BRACKET.has(text) ? 1 : isClosingBracket(text) ? -1 : 0;
    return balance;
  },

  // A lone `;` belongs to a rule or an entry that did not need it.
  startsEntry: (line) => firstCode(line) !== undefined && line.trim() !== ";",

  continues(entry, following) {
    const next = firstCode(following);
    if (!next) return false;
    const isDeeper = next.indent > (firstCode(entry)?.indent ?? 0);
    return isDeeper || STARTS_NO_FORM.test(next.sign);
  },

  fence: (line) => (!FENCE.test(line) ? undefined : line.trim() === "~~~" ? "closing" : "opening"),
};

/** The indent and first character of the first line that is neither blank nor a comment. */
function firstCode(text: string): { indent: number; sign: string } | undefined {
  const match = /^([ \t]*)([^\s!])/m.exec(text);
  return match ? { indent: match[1].length, sign: match[2] } : undefined;
}
