/** What can be told of a text in Енот from its tokens alone. */
import type { SourceFile } from "../../base/source-file.ts";
import type { Colour, Colouring, Lexis } from "../../core/lexis.ts";
import { CONTROL_KEYWORDS, type Token } from "./1-tokens/token.ts";
import { tokenise } from "./1-tokens/tokenise.ts";
import { PREDECLARED } from "./3-check/predeclared.ts";

const PUNCTUATION = new Set("( ) [ ] { } (: :) {. .} , ; : .".split(" "));

export const lexis: Lexis = {
  tokens: (source) => tokenise(source).tokens.slice(0, -1),
  colour,
  typedPrefix: (beforeCursor) => /[\p{ID_Start}_]\p{ID_Continue}*$/u.exec(beforeCursor.slice(-200))?.[0] ?? "",
};

function colour(source: SourceFile): Colouring {
  const { tokens, comments } = tokenise(source);
  const pieces = tokens.flatMap((token, index) => {
    const colour = colourOf(token, tokens[index - 1], tokens[index + 1]);
    return colour ? { start: token.start, end: token.end, colour } : [];
  });
  for (const comment of comments) pieces.push({ ...comment, colour: "comment" });
  return { pieces: pieces.sort((a, b) => a.start - b.start), prose: new Map() };
}

export function colourOf({ kind, text, literal }: Token, previous?: Token, next?: Token): Colour | undefined {
  if (literal) return literal.type === "text" ? "string" : "number";
  if (kind === "keyword") return CONTROL_KEYWORDS.includes(text) ? "control" : "keyword";
  if (kind === "sign") return PUNCTUATION.has(text) ? undefined : "operator";
  if (kind !== "name") return undefined;
  if (PREDECLARED.get(text)?.kind === "type") return "metaname";
  return previous?.text === "фун" || next?.text === "(" ? "function" : undefined;
}
