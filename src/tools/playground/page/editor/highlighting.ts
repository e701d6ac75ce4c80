/** Colours the source and the generated JavaScript. */
import { HighlightStyle, syntaxHighlighting } from "@codemirror/language";
import { type EditorState, type Extension, StateEffect } from "@codemirror/state";
import { Decoration, type DecorationSet, type EditorView, ViewPlugin, type ViewUpdate } from "@codemirror/view";
import { tags } from "@lezer/highlight";
import { colouringOf } from "../../lexis.ts";
import { sourcePath } from "../source-language.ts";

/** A longer text is coloured again only at a pause in typing. */
const LONGEST_INSTANT = 30_000;
const PAUSE = 500;

const recolour = StateEffect.define<null>();

function decorationsOf({ doc }: EditorState): DecorationSet {
  const { pieces, prose } = colouringOf(doc.toString(), sourcePath());
  const marks = pieces.map(({ start, end, colour }) => Decoration.mark({ class: `code-${colour}` }).range(start, end));
  const lines = [...prose].map(([line, kind]) => Decoration.line({ class: `line-${kind}` }).range(doc.line(line).from));
  return Decoration.set([...marks, ...lines], true);
}

class Highlighter {
  decorations: DecorationSet;
  private timer: number | undefined;

  constructor(view: EditorView) {
    this.decorations = decorationsOf(view.state);
  }

  update({ view, state, changes, docChanged, transactions }: ViewUpdate): void {
    const isAsked = transactions.some(({ effects }) => effects.some((effect) => effect.is(recolour)));
    if (!docChanged && !isAsked) return;
    clearTimeout(this.timer);
    if (isAsked || state.doc.length <= LONGEST_INSTANT) this.decorations = decorationsOf(state);
    else {
      this.decorations = this.decorations.map(changes);
      this.timer = window.setTimeout(() => view.dispatch({ effects: recolour.of(null) }), PAUSE);
    }
  }

  destroy(): void {
    clearTimeout(this.timer);
  }
}

export const sourceHighlighting: Extension = ViewPlugin.fromClass(Highlighter, {
  decorations: ({ decorations }) => decorations,
});

export const javascriptHighlighting: Extension = syntaxHighlighting(
  HighlightStyle.define([
    { tag: tags.keyword, class: "code-keyword" },
    { tag: [tags.function(tags.variableName), tags.function(tags.propertyName)], class: "code-function" },
    { tag: tags.string, class: "code-string" },
    { tag: [tags.number, tags.bool, tags.null], class: "code-number" },
    { tag: tags.comment, class: "code-comment" },
  ]),
);
