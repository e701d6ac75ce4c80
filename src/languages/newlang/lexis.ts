/** Colours a NewLang text by its tokens alone. */
import type { Stretch } from "../../base/source-file.ts";
import type { Colour, Lexis } from "../../core/lexis.ts";
import { CONDITION_SIGNS, LOOP_SIGNS, MATCH_SIGNS, PUNCTUATION, type Token, WORD } from "./1-tokens/token.ts";
import { tokenise, type Tokens } from "./1-tokens/tokenise.ts";

const CONTROL_SIGNS = [...CONDITION_SIGNS, ...MATCH_SIGNS, ...LOOP_SIGNS, "--"];
const TYPED_PREFIX = new RegExp(`:?${WORD}$|:$`, "u");
/** No name is this long, and looking at all of a long line would take quadratic time. */
const LONGEST_PREFIX = 200;

/** The language has no keywords, so types take their colour. */
function colourOf({ kind, text }: Token, before: Token | undefined, after: Token): Colour | undefined {
  if (kind === "number" || kind === "string") return kind;
  if (kind === "insert") return "metaname";
  if (kind === "sign" && text === ":") return after.kind === "name" ? "keyword" : undefined;
  if (kind === "sign")
    return CONTROL_SIGNS.includes(text) ? "control" : PUNCTUATION.includes(text) ? undefined : "operator";
  if (kind !== "name") return undefined;
  if (before?.text === ":" || text === "_" || text === "@import") return "keyword";
  return before?.text === "." ? "field" : after.text === "(" ? "function" : undefined;
}

export function colouredPieces({ tokens, comments }: Tokens): (Stretch & { readonly colour: Colour })[] {
  const pieces = tokens.slice(0, -1).flatMap((token, index) => {
    const colour = colourOf(token, tokens[index - 1], tokens[index + 1]);
    return colour ? { start: token.start, end: token.end, colour } : [];
  });
  return [...pieces, ...comments.map((comment) => ({ ...comment, colour: "comment" as const }))].sort(
    (a, b) => a.start - b.start,
  );
}

export const lexis: Lexis = {
  tokens: (source) => tokenise(source).tokens.slice(0, -1),
  colour: (source) => ({ pieces: colouredPieces(tokenise(source)), prose: new Map() }),
  typedPrefix: (beforeCursor) => TYPED_PREFIX.exec(beforeCursor.slice(-LONGEST_PREFIX))?.[0] ?? "",
};
