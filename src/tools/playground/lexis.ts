/** What the playground can tell of the editor's text without compiling it. The language's own tokeniser decides. */
import { SourceFile } from "../../base/source-file.ts";
import type { Colouring } from "../../core/lexis.ts";
import { frontEndOf } from "../../languages/index.ts";

export function colouringOf(text: string, path: string): Colouring {
  return frontEndOf(path).lexis?.colour(new SourceFile(path, text)) ?? { pieces: [], prose: new Map() };
}

/** The start of a name or keyword that a text ends with. */
export function typedPrefix(beforeCursor: string, path: string): string {
  return frontEndOf(path).lexis?.typedPrefix(beforeCursor) ?? "";
}
