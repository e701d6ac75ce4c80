/** What the playground can tell of the editor's text without compiling it. The language's own tokeniser decides. */
import { SourceFile } from "../../base/source-file.ts";
import type { Colouring } from "../../core/lexis.ts";
import { frontEndOf } from "../../languages/index.ts";
import { FILE_NAME } from "./program.ts";

export function colouringOf(text: string): Colouring {
  return frontEndOf(FILE_NAME).lexis?.colour(new SourceFile(FILE_NAME, text)) ?? { pieces: [], prose: new Map() };
}

/** The start of a name or keyword that a text ends with. */
export function typedPrefix(beforeCursor: string): string {
  return frontEndOf(FILE_NAME).lexis?.typedPrefix(beforeCursor) ?? "";
}
