import type { Span } from "../1-source/source-file.ts";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import type { Export } from "./tree.ts";

/** What an importer needs to know of a compiled module. It never changes, so many compilations may share it. */
export interface ModuleInterface {
  readonly exports: readonly Export[];
  readonly awaits: boolean;
}

/** The host's answer to an `IMPORT`. `specifier` is what the output must import. */
export type ResolvedImport =
  | { readonly language: "prostets"; readonly specifier: string; readonly module: ModuleInterface }
  /** `exports` is absent when they cannot be known before the program runs. */
  | { readonly language: "javascript"; readonly specifier: string; readonly exports?: readonly string[] }
  /** The importer gets no code. The list is empty if the host reports the fault elsewhere. */
  | { readonly language: "failed"; readonly diagnostics: readonly Diagnostic[] };

/** `span` is the path's string in the importer. The core touches no file, so finding modules is the host's job. */
export type ImportResolver = (path: string, span: Span) => ResolvedImport;
