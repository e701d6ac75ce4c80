/** How the two editors behave. Their looks are in editor.css. */
import { closeBrackets, closeBracketsKeymap } from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { javascriptLanguage } from "@codemirror/lang-javascript";
import { bracketMatching } from "@codemirror/language";
import { lintGutter, lintKeymap } from "@codemirror/lint";
import { search, searchKeymap } from "@codemirror/search";
import { EditorState, type Extension } from "@codemirror/state";
import { EditorView, highlightActiveLineGutter, highlightSpecialChars } from "@codemirror/view";
import { keymap, lineNumbers, placeholder } from "@codemirror/view";
import { language } from "../language.ts";
import { EDITOR_PHRASES, TEXTS } from "../texts.ts";
import { assistance } from "./assistance.ts";
import { counterpartMarks, type Side } from "./counterparts.ts";
import { javascriptHighlighting, sourceHighlighting } from "./highlighting.ts";
import { wrapping } from "./wrapping.ts";

/** The compiler drops a byte-order mark, so one that is pasted would put all its offsets out by one. */
const dropByteOrderMark = EditorState.transactionFilter.of((transaction) =>
  transaction.docChanged && transaction.newDoc.sliceString(0, 1) === "\uFEFF"
    ? [transaction, { changes: { from: 0, to: 1 }, sequential: true }]
    : transaction,
);

const MOST_REPLACED_BY_BROWSER = 500;

/** Chromium takes seconds to type over a selection that holds thousands of coloured pieces. */
const typingOverMuch = EditorView.domEventHandlers({
  beforeinput({ inputType, data }, view) {
    const { from, to } = view.state.selection.main;
    if (inputType !== "insertText" || data === null || to - from <= MOST_REPLACED_BY_BROWSER) return false;
    view.dispatch(view.state.replaceSelection(data), { userEvent: "input.type", scrollIntoView: true });
    return true;
  },
});

/** Tab is left to the browser, so that the keyboard is never trapped in an editor. */
const common: Extension = [
  highlightSpecialChars(),
  highlightActiveLineGutter(),
  search({ top: true }),
  counterpartMarks,
  keymap.of([...defaultKeymap, ...searchKeymap]),
  wrapping,
];

export const EXTENSIONS: Readonly<Record<Side, Extension>> = {
  source: [
    keymap.of([...closeBracketsKeymap, ...historyKeymap, ...lintKeymap]),
    common,
    lintGutter(),
    lineNumbers(),
    history(),
    bracketMatching(),
    closeBrackets(),
    // An apostrophe is not paired: `'1` and `16'FF` have only one.
    EditorState.languageData.of(() => [
      { commentTokens: { line: "!" }, closeBrackets: { brackets: ["(", "[", "{", '"'] } },
    ]),
    sourceHighlighting,
    assistance,
    typingOverMuch,
    dropByteOrderMark,
  ],
  generated: [
    common,
    lineNumbers(),
    javascriptLanguage,
    javascriptHighlighting,
    EditorState.readOnly.of(true),
    EditorView.contentAttributes.of({ inputmode: "none" }),
  ],
};

/** What depends on the page's language. */
export function wordingFor(side: Side): Extension {
  return [
    EditorState.phrases.of(EDITOR_PHRASES[language]),
    EditorView.contentAttributes.of({ "aria-label": (side === "source" ? TEXTS.program : TEXTS.generated)[language] }),
    side === "source" ? placeholder(TEXTS.placeholder[language]) : [],
  ];
}
