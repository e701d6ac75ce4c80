/** What to colour in a text. The compiler's own tokeniser decides, so colours never disagree with errors. */
import type { SourceFile } from "../../../base/source-file.ts";
import type { Colour, Colouring } from "../../../core/lexis.ts";
import { findCode } from "../1-literate/literate.ts";
import { keyTokens } from "../2-tokens/keys.ts";
import type { Token } from "../2-tokens/token.ts";
import { tokenise } from "../2-tokens/tokenise.ts";

const CONTROL_SIGNS = new Set(["->", "=>", "<:", ":>", ":=", "::+", "==>"]);
const PUNCTUATION = new Set("()[]{},;:=");

export function colouringOf(source: SourceFile): Colouring {
  const { text } = source;
  const { regions } = findCode(source);
  const { tokens, comments } = tokenise(source, regions);
  const keys = keyTokens(tokens);
  const pieces = tokens.flatMap((token, index) => {
    const colour = colourOf(token, tokens[index + 1]) ?? (keys.has(token) ? "field" : undefined);
    return colour ? { start: token.start, end: token.end, colour } : [];
  });
  for (const comment of comments) pieces.push({ ...comment, colour: "comment" });

  const prose = new Map<number, "prose" | "heading" | "fence">();
  for (let line = 1, region = 0; line <= source.lineCount; line++) {
    const start = source.lineStart(line);
    // The end of a plain file is still code.
    while (region < regions.length && start >= regions[region].end && regions[region].end < text.length) region++;
    if (start >= regions[region]?.start) continue;
    prose.set(line, text.startsWith("~~~", start) ? "fence" : /^#+ /.test(source.lineText(line)) ? "heading" : "prose");
  }
  return { pieces, prose };
}

function colourOf({ kind, text }: Token, next: Token | undefined): Colour | undefined {
  switch (kind) {
    case "keyword":
    case "metaname":
      return kind;
    case "name":
      return next?.text === "(" ? "function" : undefined;
    case "literal":
      return /^(\d|'[01]$)/.test(text) ? "number" : "string";
    case "sign":
      return CONTROL_SIGNS.has(text) ? "control" : PUNCTUATION.has(text) ? undefined : "operator";
    default:
      return undefined;
  }
}
