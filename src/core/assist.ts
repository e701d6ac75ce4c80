/**
 * The contract of a language's editor support. Each feature is optional, takes offsets, and answers in terms of no
 * particular editor, so the language server and the playground share it.
 */
import type { Language, Wording } from "../base/diagnostic.ts";
import type { SourceFile, Span, Stretch } from "../base/source-file.ts";

/** `Own` is the language's own kind of analysis. */
export interface Assist<Own> {
  hover?(context: AssistContext<Own>, offset: number): (Description & { readonly span: Span }) | undefined;
  /** What may be typed at the cursor, the best first. */
  completions?(context: AssistContext<Own>, offset: number): Completion[];
  /** The call whose arguments the cursor is among. */
  signature?(context: AssistContext<Own>, offset: number): Signature | undefined;
  definition?(context: AssistContext<Own>, offset: number): DefinitionLink | undefined;
  /** The mentions, in every file, of what the word at the cursor means. */
  references?(context: AssistContext<Own>, offset: number, search: FileSearch<Own>): Reference[] | undefined;
  /** The same mentions, in this file only. */
  highlights?(context: AssistContext<Own>, offset: number): Reference[] | undefined;
  outline?(context: AssistContext<Own>): OutlineEntry[];
  /** The classes of tokens and comments, in order of position. None overlaps another or passes the end of its line. */
  classify?(context: AssistContext<Own>): Classified[];
  /** The word that a rename at the cursor would replace. Throws a `Refusal` if it cannot be renamed. */
  prepareRename?(context: AssistContext<Own>, offset: number): { readonly span: Span; readonly text: string };
  /** Throws a `Refusal` rather than change what any file does. */
  rename?(context: AssistContext<Own>, offset: number, newName: string, search: FileSearch<Own>): Edit[];
  /** The name in `dist/` of a source that the language brings with it, if this is one. */
  distributedName?(source: SourceFile): string | undefined;
}

export interface AnalysedFile<Own> {
  readonly source: SourceFile;
  readonly analysis: Own;
}

/** The file that a question is about. Its analysis has an index. */
export interface AssistContext<Own> extends AnalysedFile<Own> {
  /** This file and all that it imports, as far as they are of its language and the host has indexed them. */
  readonly withImports: readonly AnalysedFile<Own>[];
  /** The language of descriptions. */
  readonly language: Language;
}

/** Reaches the files of the same language that a question is not about. That is costly, so it is done on demand. */
export interface FileSearch<Own> {
  /** Every file that may mention a name of this one, with all that they import. */
  around(): readonly AnalysedFile<Own>[];
  /** Analyses files again, some with new texts, and gives them in the same order. */
  withTexts(files: readonly AnalysedFile<Own>[], texts: ReadonlyMap<SourceFile, string>): readonly AnalysedFile<Own>[];
}

export interface Description {
  /** Text in the source language. */
  readonly code: string;
  /** Plain text, with code between backticks. */
  readonly prose?: string;
}

export type NameClass = "function" | "parameter" | "variable";
export type TokenClass =
  NameClass | "field" | "keyword" | "metaname" | "operator" | "number" | "string" | "comment" | "type";

export interface Classified extends Stretch {
  readonly class: TokenClass;
  readonly isDefinition?: boolean;
  readonly isLibrary?: boolean;
}

export interface Completion {
  readonly text: string;
  /** The text replaces what stands from here to the cursor. */
  readonly from: number;
  readonly class: NameClass | "field" | "keyword";
  /** A function, because a host drops most completions without showing them. */
  describe(): Description | undefined;
}

export interface Signature {
  readonly name: string;
  readonly parameters: readonly string[];
  /** The index of the parameter whose argument the cursor is in. It is past the last if there are too many. */
  readonly active: number;
  readonly prose?: string;
}

export interface DefinitionLink {
  readonly from: Span;
  /** A place, or the whole file that an import names. `importPath` is the span that the resolver was given. */
  readonly to: Span | { readonly importPath: Span };
}

export interface Reference {
  readonly span: Span;
  readonly role: "definition" | "assignment" | "use";
}

export interface OutlineEntry {
  readonly name: string;
  readonly kind: "function" | "variable" | "rule";
  readonly detail?: string;
  readonly whole: Span;
  /** Inside `whole`. */
  readonly heading: Span;
  /** The local functions and labels. */
  readonly children: OutlineEntry[];
}

export interface Edit {
  readonly span: Span;
  readonly text: string;
}

/** Tells the user why an edit that they asked for is not made. */
export class Refusal extends Error {
  readonly wording: Wording;

  constructor(en: string, ru: string) {
    super(en);
    this.wording = { en, ru };
  }
}
