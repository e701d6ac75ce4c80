/** The Format button. It is offered only for a language that has a formatter. */
import { frontEndOf } from "../../../languages/index.ts";
import { askCompiler } from "./compiler-client.ts";
import { byId } from "./dom.ts";
import type { Editors } from "./editor/editors.ts";
import { hideNotice, showNotice } from "./notice.ts";
import { sourcePath } from "./source-language.ts";
import { TEXTS } from "./texts.ts";

export function offerFormatting(): void {
  byId("format").hidden = !frontEndOf(sourcePath()).format;
}

export async function format(editors: Editors): Promise<void> {
  const { text } = editors;
  const changes = await askCompiler("format", text, sourcePath());
  if (!changes) return showNotice(TEXTS.cannotFormat, { isFault: true });
  hideNotice(TEXTS.cannotFormat);
  // What was typed meanwhile must not be lost.
  if (editors.text === text) editors.change(changes);
}
