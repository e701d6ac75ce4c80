/** Wraps long lines of the editor with a hanging indent. */
import type { Extension } from "@codemirror/state";
import { Decoration, EditorView } from "@codemirror/view";

const DEEPEST = 16;
const HANGS = Array.from({ length: DEEPEST + 1 }, (_, indent) =>
  Decoration.line({ attributes: { style: `--hang: ${indent + 2}ch` } }),
);

/** A long line wraps, and its later rows stand a little deeper than its first. */
export const wrapping: Extension = [
  EditorView.lineWrapping,
  EditorView.decorations.of(({ state: { doc }, viewport }) => {
    const hangs = [];
    for (let number = doc.lineAt(viewport.from).number; number <= doc.lineAt(viewport.to).number; number++) {
      const { from, text } = doc.line(number);
      hangs.push(HANGS[Math.min(text.search(/[^ ]|$/), DEEPEST)].range(from));
    }
    return Decoration.set(hangs);
  }),
];
