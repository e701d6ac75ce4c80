/** Highlighting. It covers all tokens and not just names, since some editors have no other grammar. */
import { type SemanticTokens, SemanticTokensBuilder, type SemanticTokensLegend } from "vscode-languageserver";
import type { TokenClass } from "../../core/assist.ts";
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
  type: "type",
  field: "property",
};

export const LEGEND: SemanticTokensLegend = {
  tokenTypes: Object.values(TYPES),
  tokenModifiers: ["declaration", "defaultLibrary"],
};

export function semanticTokens({ assist, context, places }: Request): SemanticTokens {
  const builder = new SemanticTokensBuilder();
  for (const { start, end, class: kind, isDefinition, isLibrary } of assist.classify?.(context) ?? []) {
    const { line, character } = places.position(context.source, start);
    const modifiers = (isDefinition ? 1 : 0) | (isLibrary ? 2 : 0);
    builder.push(line, character, end - start, LEGEND.tokenTypes.indexOf(TYPES[kind]), modifiers);
  }
  return { data: builder.build().data };
}
