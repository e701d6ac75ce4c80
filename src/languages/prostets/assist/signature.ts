/** The call that the cursor is in. It is found among the tokens, because a call that is being typed does not parse. */
import type { Language } from "../../../base/diagnostic.ts";
import type { Signature } from "../../../core/assist.ts";
import { selectsField } from "../2-tokens/keys.ts";
import { CLOSING_BRACKET, endsOperand, firstFrom, isClosingBracket, type Token } from "../2-tokens/token.ts";
import type { SourceIndex } from "../5-resolve/source-index.ts";
import { REPEAT } from "../library.ts";
import { describeSubject } from "./hover.ts";
import type { Meanings } from "./meanings.ts";

/** How many tokens before the cursor are searched for the bracket of a call. */
const FURTHEST = 5000;

export function signatureAt(
  index: SourceIndex,
  offset: number,
  language: Language,
  meanings: Meanings,
): Signature | undefined {
  const call = enclosingCall(index.tokens, offset);
  const named = call && meanings.likelySubject(index, call.callee);
  if (!named) return undefined;
  const subject = meanings.original(named);
  let parameters: readonly string[] | undefined;
  if (subject.kind === "library" && subject.entry.convention !== "constant") parameters = subject.entry.parameters;
  else if (subject.kind === "variable")
    parameters = subject.index.functions.get(subject.variable)?.map(({ name }) => name);
  if (!parameters) return undefined;
  const active = parameters.includes(REPEAT) ? Math.min(call.commas, parameters.indexOf(REPEAT) - 1) : call.commas;
  const { prose } = describeSubject(named, call.callee.text, language, meanings);
  return { name: call.callee.text, parameters, active, prose };
}

/** The innermost call of a name that is open at an offset, and how many of its arguments are complete. */
function enclosingCall(tokens: readonly Token[], offset: number): { callee: Token; commas: number } | undefined {
  const last = Math.min(firstFrom(tokens, offset), tokens.length - 1) - 1;
  let [depth, commas] = [0, 0];
  for (let at = last; at > Math.max(0, last - FURTHEST); at--) {
    const { text } = tokens[at];
    if (isClosingBracket(text)) depth++;
    else if (text === "," && depth === 0) commas++;
    else if (CLOSING_BRACKET.has(text) && depth > 0) depth--;
    else if (CLOSING_BRACKET.has(text)) {
      const callee = tokens[at - 1];
      if (text !== "(" || !endsOperand(callee)) commas = 0;
      else return callee.kind === "name" && !selectsField(tokens, at - 2) ? { callee, commas } : undefined;
    }
  }
  return undefined;
}
