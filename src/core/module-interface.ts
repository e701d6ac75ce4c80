import type { SourceFile, Span } from "../base/source-file.ts";
import type { Rule, RuleHome } from "../languages/prostets/3-syntax/rule.ts";
import type { Diagnostic } from "../base/diagnostic.ts";
import type { LibraryEntry } from "./library-entry.ts";
import type { Export } from "./tree.ts";

/** What an importer needs to know of a compiled module. It never changes, so many compilations may share it. */
export interface ModuleInterface {
  readonly source: SourceFile;
  readonly exports: readonly Export[];
  /** Whether this module, or a ПРОСТЕЦ module that it imports, mentions `await`. */
  readonly awaits: boolean;
  /** The count of parameters of each export that is known to be a function, by `Export.name`. */
  readonly arities: ReadonlyMap<string, number>;
  /** The module's own rules, in order. */
  readonly rules: readonly Rule[];
  /** What free names mean in those rules' templates, and in the templates of other modules that they use. */
  readonly templateNames: ReadonlyMap<RuleHome, ReadonlyMap<string, TemplateName>>;
}

/** A library entry, or an `Export.name`. `setter` names an exported procedure that assigns the variable. */
export type TemplateName = { readonly entry: LibraryEntry } | { readonly export: string; readonly setter?: string };

/** The host's answer to an `IMPORT`. `specifier` is what the output must import. */
export type ResolvedImport =
  | { readonly language: "prostets"; readonly specifier: string; readonly module: ModuleInterface }
  /** `exports` is absent when they cannot be known before the program runs. */
  | { readonly language: "javascript"; readonly specifier: string; readonly exports?: readonly string[] }
  /** The importer gets no code. The list is empty if the host reports the fault elsewhere. */
  | { readonly language: "failed"; readonly diagnostics: readonly Diagnostic[] };

/** `span` is the path's string in the importer. The core touches no file, so finding modules is the host's job. */
export type ImportResolver = (path: string, span: Span) => ResolvedImport;
