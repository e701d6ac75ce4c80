/** Tells fields from variables by the tokens around them, for text that is not parsed or does not parse. */
import { CLOSING_BRACKET, endsOperand, isClosingBracket, type Token } from "./token.ts";

/** Whether the token at `index` is a `.` that selects a field. A keyword counts as an operand if the dot touches it. */
export function selectsField(tokens: readonly Token[], index: number): boolean {
  const [before, dot] = [tokens[index - 1], tokens[index]];
  if (!before || dot.text !== ".") return false;
  return endsOperand(before) || (before.kind === "keyword" && before.end === dot.start);
}

/** The names and strings that stand as keys: after a `.` that selects, and before the `=` of a record's entry. */
export function keyTokens(tokens: readonly Token[]): Set<Token> {
  const keys = new Set<Token>();
  const open: string[] = [];
  tokens.forEach((token, index) => {
    if (CLOSING_BRACKET.has(token.text)) open.push(token.text);
    else if (isClosingBracket(token.text)) open.pop();
    else if (token.kind === "name" || token.literal?.type === "string") {
      const startsEntry = open.at(-1) === "{" && ["{", ","].includes(tokens[index - 1].text);
      if (selectsField(tokens, index - 1) || (startsEntry && tokens[index + 1].text === "=")) keys.add(token);
    }
  });
  return keys;
}

/** Whether only a key can follow the token at `index`: a `.` that selects, or a `,` of a record. */
export function precedesKey(tokens: readonly Token[], index: number): boolean {
  if (tokens[index]?.text !== ",") return selectsField(tokens, index);
  for (let depth = 0, at = index; at >= 0; at--) {
    const { text } = tokens[at];
    if (isClosingBracket(text)) depth++;
    else if (CLOSING_BRACKET.has(text) && depth-- === 0) return text === "{" && tokens[at + 2]?.text === "=";
  }
  return false;
}
