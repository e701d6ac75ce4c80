/** Highlighting. It covers all tokens and not just names, since some editors have no other grammar. */
import { type SemanticTokens, SemanticTokensBuilder, type SemanticTokensLegend } from "vscode-languageserver";
import type { Region } from "../../languages/prostets/1-literate/literate.ts";
import { firstFrom } from "../../languages/prostets/2-tokens/token.ts";
import type { SourceIndex } from "../../languages/prostets/5-resolve/source-index.ts";
import { type Classified, classify, type TokenClass } from "../../languages/prostets/assist/classes.ts";
import type { Request } from "./request.ts";

const TYPES: Readonly<Record<TokenClass, string>> = {
  function: "function",
  parameter: "parameter",
  variable: "variable",
  keyword: "keyword",
  metaname: "typeParameter",
  operator: "operator",
  number: "number",
  string: "string",
  comment: "comment",
};

export const LEGEND: SemanticTokensLegend = {
  tokenTypes: Object.values(TYPES),
  tokenModifiers: ["declaration", "defaultLibrary"],
};

export function semanticTokens({ index, places }: Request): SemanticTokens {
  const builder = new SemanticTokensBuilder();
  const pieces = classify(index).flatMap((token) => linesOf(token, index).map((piece) => ({ ...token, ...piece })));
  for (const { start, end, class: kind, isDefinition, isLibrary } of pieces.sort((a, b) => a.start - b.start)) {
    const { line, character } = places.position(index.source, start);
    const modifiers = (isDefinition ? 1 : 0) | (isLibrary ? 2 : 0);
    builder.push(line, character, end - start, LEGEND.tokenTypes.indexOf(TYPES[kind]), modifiers);
  }
  return { data: builder.build().data };
}

/** The protocol's tokens end with their line and never overlap, but a continued one may pass comments and prose. */
function linesOf({ start, end }: Classified, { source, regions, comments }: SourceIndex): Region[] {
  const [first, last] = [source.lineAt(start), source.lineAt(end)];
  if (first === last) return [{ start, end }];
  const pieces: Region[] = [];
  for (let line = first; line <= last; line++) {
    const from = Math.max(start, source.lineStart(line));
    const comment = comments[firstFrom(comments, from)];
    const to = Math.min(end, source.lineStart(line) + source.lineText(line).length, comment?.start ?? end);
    if (from < to && from < regions[firstFrom(regions, from + 1) - 1].end) pieces.push({ start: from, end: to });
  }
  return pieces;
}
