/** What a language can tell of a text from its tokens alone. It is cheap enough for a page to ask at each key. */
import type { SourceFile, Stretch } from "../base/source-file.ts";

export interface Lexis {
  /** Where the tokens stand, in order. */
  tokens(source: SourceFile): readonly Stretch[];
  colour(source: SourceFile): Colouring;
  /** The start of a name or keyword that a text ends with. */
  typedPrefix(beforeCursor: string): string;
}

export type Colour =
  "keyword" | "control" | "function" | "field" | "string" | "number" | "metaname" | "operator" | "comment";

export interface Colouring {
  readonly pieces: readonly (Stretch & { readonly colour: Colour })[];
  /** The lines of a literate text that are not code, by number. */
  readonly prose: ReadonlyMap<number, "prose" | "heading" | "fence">;
}
