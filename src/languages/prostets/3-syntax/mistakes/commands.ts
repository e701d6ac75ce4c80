/** Commands that stop too early, go on too long, or stand where only a formula may. */
import * as messages from "../messages/commands.ts";
import type { Heuristic, ErrorContext } from "./error-context.ts";

export const COMMAND_SIGNS: ReadonlySet<string> = new Set(["=", ":=", "->", "<:", ":>", ":", ";"]);

export const separatorBeforeEnd: Heuristic = ({ expected, found, foundCloses, previous, opener, span, text }) => {
  if (expected.kind !== "formula" || !opener || !foundCloses) return undefined;
  if (previous?.text !== ";" && previous?.text !== ",") return undefined;
  const before = text(opener.start, previous.start).replace(/^([([{])\s+/, "$1");
  const gap = found.kind === "keyword" ? " " : "";
  return messages.trailingSeparator(
    span(previous),
    previous.text,
    found.text,
    before + gap + found.text,
    `${before}; ()${gap}${found.text}`,
  );
};

export const unfinishedCommand: Heuristic = ({ expected, found, foundCloses, previous, opener, span, text }) => {
  if (expected.kind === "label") {
    const isClosed = previous?.text === ")";
    if (found.text === ";" && !isClosed) return messages.commandInFormula(span(expected.sign), "=", "argument");
    if (found.text === "=" && isClosed) return messages.defaultValue(span(expected.sign));
    return found.kind === "end" ? undefined : messages.equalsInFormula(span(expected.sign), isClosed);
  }
  if (expected.kind !== "definition body" && expected.kind !== "alternative") return undefined;
  if (expected.kind === "definition body" && found.text === "->")
    return messages.equalsInFormula(span(expected.sign), false);
  if (!foundCloses && !(found.text === "," && expected.kind === "alternative")) return undefined;
  const command = text(expected.start, previous!.end);
  const wrap = (body: string): string => (opener?.text === "(" ? `(${body})` : body);
  if (expected.kind === "alternative") {
    // Something stands in place of the `;`, so the alternative is there already.
    const goesOn = found.text === "," || (found.kind === "keyword" && opener?.text === "(");
    return messages.choiceWithoutAlternative(span(expected.sign), wrap(`${command}; ${goesOn ? "…" : "()"}`));
  }
  const pattern = text(expected.start, expected.sign.start).trim();
  const value = text(expected.sign.end, previous!.end).trim();
  return messages.definitionWithoutBody(span(expected.sign), wrap(`${command}; ${pattern}`), pattern, value);
};

export const commandInFormula: Heuristic = (context) => {
  const { expected, found, opener, choices, wantsKeyword, tokens, index, first, span, onOneLine } = context;
  if (expected.kind === "form end" && found.text === ",") return messages.commaAtTopLevel(span(found));
  if (expected.kind === "formula" || expected.kind === "name" || !COMMAND_SIGNS.has(found.text)) return undefined;
  // In `FOR i = 1` and `IF x:` the block's keywords say more.
  if (wantsKeyword && (found.text === ":" || (expected.kind === "token" && expected.afterName))) return undefined;
  const next = tokens[index + 1];
  if (found.text === "=") {
    if (
      opener?.text === "(" &&
      choices.includes(",") &&
      tokens[index + 2]?.text === ")" &&
      tokens[index + 3].text === "="
    )
      return messages.defaultValue(span(found));
    if (opener || onOneLine(tokens[first], found)) return messages.equalsInFormula(span(found), false);
  }
  // At the end of a line it is far more likely that a bracket or a keyword was forgotten.
  const endsLine = next.kind === "end" || !onOneLine(found, next);
  if (found.text === ";" && opener?.text !== "{" && (endsLine || !choices.includes(","))) return undefined;
  return messages.commandInFormula(span(found), found.text, misplacement(context));
};

function misplacement({
  expected,
  found,
  previous,
  opener,
  choices,
  tokens,
  index,
}: ErrorContext): messages.Misplacement {
  if (opener?.text === "{") return "braces";
  if (expected.kind === "alternative") return "branch";
  if (found.text === ":") return "colon";
  if (found.text === "->" && previous?.kind === "name" && ["=", ",", "("].includes(tokens[index - 2]?.text))
    return "arrow";
  if (!opener) return found.text === ":>" || found.text === "<:" ? "chain" : "top level";
  if (choices.includes(",")) return "argument";
  return found.text === ":=" && opener.kind === "keyword" ? "comparison" : "formula";
}
