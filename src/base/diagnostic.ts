/** The diagnostic record, and the functions with which a catalogue of messages is written. */
import type { Span } from "./source-file.ts";

export type Language = "en" | "ru";

/** One piece of wording in every language. */
export type Wording = Readonly<Record<Language, string>>;

/** What a stage found. Stages report facts; the wording lives in `messages/`, and printing in `render.ts`. */
export interface Diagnostic {
  /** The language says what draws a warning. A note is advice on code that it accepts in silence. */
  readonly severity: "error" | "warning" | "note";
  /** Stable across releases: tools may match on it. */
  readonly code: string;
  readonly span: Span;
  /** One plain sentence. */
  readonly message: Wording;
  /** The next step, often the mended text. */
  readonly hint?: Wording;
  /** Further places, such as the other rule of a clash. */
  readonly related?: readonly { readonly span: Span; readonly message: Wording }[];
  /** Present where the hint names one clear edit, which an editor can then make. */
  readonly fix?: Fix;
}

export interface Fix {
  /** What replaces `span`, or the diagnostic's own span if there is none. */
  readonly text: string;
  readonly span?: Span;
  /** For an edit that its text alone does not explain. */
  readonly title?: Wording;
}

export type Report = Pick<Diagnostic, "message" | "hint" | "related" | "fix">;

/** An entry of the catalogue: called with a place and the facts, it gives the diagnostic. */
export interface Message<Facts extends unknown[]> {
  (span: Span, ...facts: Facts): Diagnostic;
  readonly code: string;
  readonly severity: Diagnostic["severity"];
}

type Definer = <Facts extends unknown[]>(code: string, describe: (...facts: Facts) => Report) => Message<Facts>;

function definer(severity: Diagnostic["severity"]): Definer {
  return <Facts extends unknown[]>(code: string, describe: (...facts: Facts) => Report): Message<Facts> =>
    Object.assign((span: Span, ...facts: Facts) => ({ severity, code, span, ...describe(...facts) }), {
      code,
      severity,
    });
}

export const defineError = definer("error");
export const defineWarning = definer("warning");
export const defineNote = definer("note");

export function hasErrors(diagnostics: readonly Diagnostic[]): boolean {
  return diagnostics.some((diagnostic) => diagnostic.severity === "error");
}
