/** Completion and hover. The answers are the language server's, from the language's `Assist`. */
import { autocompletion, type CompletionContext, type CompletionResult } from "@codemirror/autocomplete";
import type { Extension } from "@codemirror/state";
import { type EditorView, hoverTooltip, type Tooltip } from "@codemirror/view";
import type { Description } from "../../../../core/assist.ts";
import { typedPrefix } from "../../lexis.ts";
import { askCompiler } from "../compiler-client.ts";
import { sourcePath } from "../source-language.ts";
import { element } from "../dom.ts";
import { language } from "../language.ts";
import { withCode } from "./prose.ts";

/** The list opens by itself after this many letters. Shorter words are mostly whole names. */
const LEAST_TYPED = 3;

function render({ code, prose }: Description): HTMLElement {
  const note = prose ? [element("p", {}, ...withCode(prose))] : [];
  return element("div", { className: "description" }, element("pre", {}, code), ...note);
}

async function complete({ state, pos, explicit }: CompletionContext): Promise<CompletionResult | null> {
  const typed = typedPrefix(state.sliceDoc(state.doc.lineAt(pos).from, pos), sourcePath());
  if (!explicit && (typed.length < LEAST_TYPED || typed.endsWith(" "))) return null;
  const suggestions = await askCompiler("complete", state.doc.toString(), pos, language, sourcePath());
  const options = suggestions.map(({ text, kind, description }) => ({
    label: text,
    type: kind,
    info: description && (() => render(description)),
  }));
  // After a whole word, Enter must start a new line.
  const isWhole = suggestions.some(({ text }) => text === typed);
  if (options.length === 0 || (isWhole && !explicit)) return null;
  return { from: suggestions[0].from, options, filter: false, getMatch: () => [0, pos - suggestions[0].from] };
}

async function hover({ state }: EditorView, position: number): Promise<Tooltip | null> {
  const found = await askCompiler("hover", state.doc.toString(), position, language, sourcePath());
  return found ? { pos: found.from, end: found.to, above: true, create: () => ({ dom: render(found) }) } : null;
}

export const assistance: Extension = [
  autocompletion({ override: [complete], icons: false, optionClass: ({ type }) => `code-${type}` }),
  hoverTooltip(hover, { hideOnChange: true }),
];
