/** The source and its JavaScript, kept in step by compiling at each pause in typing. */
import { isolateHistory } from "@codemirror/commands";
import { openLintPanel, setDiagnostics } from "@codemirror/lint";
import { Compartment, EditorState, type Text } from "@codemirror/state";
import { EditorView, type ViewUpdate } from "@codemirror/view";
import type { TextChange } from "../../../../base/text-changes.ts";
import type { Pair } from "../../compiler/pairs.ts";
import type { Checked, Finding } from "../../compiler/service.ts";
import { askCompiler } from "../compiler-client.ts";
import { sourcePath } from "../source-language.ts";
import { byId } from "../dom.ts";
import { language, onLanguageChange, setText } from "../language.ts";
import type { Place } from "../output.ts";
import type { Failure } from "../runs.ts";
import { findingCounts, compilerFailure, TEXTS } from "../texts.ts";
import { markCounterparts, type Side } from "./counterparts.ts";
import { EXTENSIONS, wordingFor } from "./extensions.ts";
import { findingFor, offsetOf, underlining } from "./findings.ts";

const PAUSE = 250;
const wording = new Compartment();

export class Editors {
  private readonly views: Record<Side, EditorView> = {
    source: new EditorView({ parent: byId("source") }),
    generated: new EditorView({ parent: byId("javascript") }),
  };
  /** These three describe the present text, so an edit empties them. */
  private pairs: readonly Pair[] = [];
  private findings: readonly Finding[] = [];
  private failure: Finding | undefined;
  /** Where the user last moved the cursor. */
  private leading: Side = "source";
  private timer: number | undefined;
  private isChecking = false;

  constructor(private readonly onEdit: () => void) {
    byId("findings").addEventListener("click", () => openLintPanel(this.views.source));
    onLanguageChange(() => {
      for (const side of ["source", "generated"] as const) {
        this.views[side].dispatch({ effects: wording.reconfigure(wordingFor(side)) });
      }
      void this.check();
    });
  }

  get text(): string {
    return this.doc.toString();
  }

  private get doc(): Text {
    return this.views.source.state.doc;
  }

  /** Another program starts with no history, so that Undo cannot mix the two. */
  open(text: string): void {
    this.load("source", text.replace(/^\uFEFF+/, ""));
    this.load("generated", "");
    this.forget();
    void this.check();
  }

  /** Edits the source, as one step that Undo takes back. */
  change(changes: readonly TextChange[]): void {
    this.views.source.dispatch({
      changes: changes.map(({ start, end, text }) => ({ from: start, to: end, insert: text })),
      annotations: isolateHistory.of("full"),
    });
  }

  focus(): void {
    this.views.source.focus();
  }

  goTo(place: Place): void {
    const anchor = offsetOf(this.doc, place);
    this.focus();
    this.views.source.dispatch({ selection: { anchor }, effects: EditorView.scrollIntoView(anchor, { y: "center" }) });
  }

  showFailure(failure: Failure | undefined): void {
    if (failure && failure.text !== this.text) return;
    if (!failure && !this.failure) return;
    this.failure = failure && findingFor(this.doc, failure);
    this.underline();
    if (this.failure) this.views.source.dispatch({ effects: EditorView.scrollIntoView(this.failure.from) });
  }

  revealCounterpart(): void {
    markCounterparts(this.views, this.pairs, this.leading);
  }

  private load(side: Side, doc: string): void {
    const listener = EditorView.updateListener.of((update) => this.follow(side, update));
    const extensions = [EXTENSIONS[side], wording.of(wordingFor(side)), listener];
    this.views[side].setState(EditorState.create({ doc, extensions }));
    this.views[side].dispatch({ effects: EditorView.scrollIntoView(0) });
  }

  private follow(side: Side, { docChanged, selectionSet }: ViewUpdate): void {
    if (docChanged && side === "source") {
      this.forget();
      clearTimeout(this.timer);
      this.timer = window.setTimeout(() => void this.check(), PAUSE);
      this.onEdit();
    } else if (selectionSet) this.leading = side;
    else return;
    this.revealCounterpart();
  }

  private forget(): void {
    this.pairs = this.findings = [];
    this.failure = undefined;
    this.leading = "source";
    byId("findings").setAttribute("aria-busy", "true");
  }

  /** One question at a time, so that a slow compilation builds up no queue. */
  private async check(): Promise<void> {
    if (this.isChecking) return;
    this.isChecking = true;
    const asked = { doc: this.doc, language };
    const checked = await askCompiler("check", this.text, language, sourcePath()).catch(crashed);
    this.isChecking = false;
    if (asked.doc === this.doc && asked.language === language) this.show(checked);
    else await this.check();
  }

  private show({ findings, generated }: Checked): void {
    this.findings = findings;
    this.underline();
    byId("findings").setAttribute("aria-busy", "false");
    byId("javascript-pane").classList.toggle("stale", !generated);
    setText(byId("javascript-state"), generated ? { en: "", ru: "" } : TEXTS.outOfDate);
    if (!generated) return;

    const view = this.views.generated;
    view.dispatch({ changes: difference(view.state.doc.toString(), generated.code) });
    this.pairs = generated.pairs;
    this.revealCounterpart();
  }

  private underline(): void {
    const all = this.failure ? [...this.findings, this.failure] : this.findings;
    const { source } = this.views;
    source.dispatch(setDiagnostics(source.state, all.map(underlining)));
    const errors = all.filter(({ severity }) => severity === "error").length;
    setText(byId("findings"), findingCounts(errors, all.length - errors));
    byId("findings").dataset.tone = errors > 0 ? "bad" : all.length > 0 ? "busy" : "good";
  }
}

function crashed(reason: string): Checked {
  return { findings: [{ from: 0, to: 0, severity: "error", message: compilerFailure(reason)[language], notes: [] }] };
}

/** Leaves the common start in place, which keeps the view from jumping. */
function difference(old: string, text: string): { from: number; to: number; insert: string } {
  let from = 0;
  while (from < old.length && old[from] === text[from]) from++;
  return { from, to: old.length, insert: text.slice(from) };
}
