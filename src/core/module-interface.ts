/** How compiled modules see one another: what a module offers, and how the host answers an import. */
import type { SourceFile, Span } from "../base/source-file.ts";
import type { Diagnostic } from "../base/diagnostic.ts";
import type { Export } from "./tree.ts";

/** What an importer needs to know of a compiled module. It never changes, so many compilations may share it. */
export interface ModuleInterface {
  readonly source: SourceFile;
  readonly exports: readonly Export[];
  /** Whether this module, or a ПРОСТЕЦ module that it imports, mentions `await`. */
  readonly awaits: boolean;
  /** The count of parameters of each export that is known to be a function, by `Export.name`. */
  readonly arities: ReadonlyMap<string, number>;
  /** What only the module's own language understands, such as the grammar rules of a ПРОСТЕЦ module. */
  readonly payload?: LanguagePayload;
}

/** Each language extends this with fields of its own, and reads only a payload that bears its name. */
export interface LanguagePayload {
  readonly language: string;
}

/** The host's answer to an `IMPORT`. `specifier` is what the output must import. */
export type ResolvedImport =
  | { readonly language: "prostets"; readonly specifier: string; readonly module: ModuleInterface }
  /** `exports` is absent when they cannot be known before the program runs. */
  | {
      readonly language: "javascript";
      readonly specifier: string;
      readonly exports?: readonly string[];
      /** For editors: the module, if it is a source in another of our languages. */
      readonly foreign?: ModuleInterface;
    }
  /** The importer gets no code. The list is empty if the host reports the fault elsewhere. */
  | { readonly language: "failed"; readonly diagnostics: readonly Diagnostic[] };

/** `span` is the path's string in the importer. The core touches no file, so finding modules is the host's job. */
export type ImportResolver = (path: string, span: Span) => ResolvedImport;
