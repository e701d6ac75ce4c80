/** The link between the two editors: the cursor in either marks the matching text in both. */
import { StateEffect, StateField, type Text } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView } from "@codemirror/view";
import type { Pair, Range } from "../../compiler/pairs.ts";

export type Side = keyof Pair;

const setMarks = StateEffect.define<DecorationSet>();
const TOKEN = Decoration.mark({ class: "counterpart" });
const LINE = Decoration.line({ class: "counterpart-line" });

export const counterpartMarks = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update: (marks, { docChanged, effects }) =>
    effects.find((effect) => effect.is(setMarks))?.value ?? (docChanged ? Decoration.none : marks),
  provide: (field) => EditorView.decorations.from(field),
});

/** Marks the pairs at the cursor strongly, and the other pairs of its line faintly. */
export function markCounterparts(views: Record<Side, EditorView>, pairs: readonly Pair[], side: Side): void {
  const { doc, selection } = views[side].state;
  const { head } = selection.main;
  const line = doc.lineAt(head);
  const onLine = pairs.filter((pair) => pair[side].from <= line.to && pair[side].to >= line.from);
  const inside = onLine.filter((pair) => pair[side].from <= head && head < pair[side].to);
  const atCursor = inside.length > 0 ? inside : onLine.filter((pair) => pair[side].to === head);

  for (const each of ["source", "generated"] as const) {
    const view = views[each];
    const tokens = atCursor.map((pair) => pair[each]);
    const lines = each === side ? [] : onLine.map((pair) => pair[each]);
    const effects: StateEffect<unknown>[] = [setMarks.of(marksFor(view.state.doc, tokens, lines))];
    if (lines.length > 0) effects.push(scrolling(view, (tokens[0] ?? lines[0]).from));
    view.dispatch({ effects });
  }
}

function marksFor(doc: Text, tokens: readonly Range[], lines: readonly Range[]): DecorationSet {
  const distinct = new Map(tokens.filter(({ from, to }) => from < to).map(({ from, to }) => [from, to]));
  const starts = new Set(lines.map(({ from }) => doc.lineAt(from).from));
  const marks = [...distinct].map(([from, to]) => TOKEN.range(from, to));
  return Decoration.set([...marks, ...[...starts].map((start) => LINE.range(start))], true);
}

/** A place that is in view stays where it is; any other comes to the middle. */
function scrolling(view: EditorView, position: number): StateEffect<unknown> {
  const { scrollTop, clientHeight } = view.scrollDOM;
  const { top, bottom } = view.lineBlockAt(position);
  const isInView = top >= scrollTop && bottom <= scrollTop + clientHeight;
  return EditorView.scrollIntoView(position, { y: isInView ? "nearest" : "center" });
}
