/**
 * The contract of a source language. `compile`, the project and the tools know a language only as a `FrontEnd`, which
 * they get from `languages/index.ts`. All but `analyse` is optional: a tool does without what a language lacks.
 */
import type { Diagnostic } from "../base/diagnostic.ts";
import type { SourceFile } from "../base/source-file.ts";
import type { Assist } from "./assist.ts";
import type { Lexis } from "./lexis.ts";
import type { ImportResolver, ModuleInterface } from "./module-interface.ts";
import type { ReplHost, ReplSession } from "./repl-session.ts";
import type { Program } from "./tree.ts";

export interface AnalysisOptions {
  /** Without it, an import is an error. It may throw to abandon the analysis, and the front end must let that pass. */
  readonly resolveImport?: ImportResolver;
  /** Asks for `Analysis.index`. */
  readonly index?: boolean;
}

/**
 * What a front end makes of a text. A language may add fields of its own, and gets them back in its other members.
 * They must be optional, because the analysis of a file that cannot be decoded has only `diagnostics`.
 */
export interface Analysis {
  /** The core tree. It is absent if anything failed, and so is `module`. */
  readonly program?: Program;
  readonly module?: ModuleInterface;
  /** In order of position: see `sortAndCapDiagnostics`. */
  readonly diagnostics: readonly Diagnostic[];
  /**
   * What the language's editor support needs to know of the text, whether or not it compiles. Other code reads only
   * `module`, the interface as far as it could be read.
   */
  readonly index?: { readonly module: ModuleInterface };
}

/** Lays a text out in its language's one style. If it has a syntax error there is no `text`, and the diagnostics say why. */
export type Formatter = (
  source: SourceFile,
  resolveImport?: ImportResolver,
) => { readonly text?: string; readonly diagnostics: readonly Diagnostic[] };

/** `Own` is the language's own kind of analysis. A member that returns a promise loads its code when first called. */
export interface FrontEnd<Own extends Analysis = Analysis> {
  /** Turns text into the core tree. It touches no file, and takes any text, half-typed code included. */
  analyse(source: SourceFile, options?: AnalysisOptions): Own;
  /** Whether a Markdown or text file is a literate program, and not just prose. */
  holdsProgram?(text: string): boolean;
  /** The text of a sound module's `.d.mts`. Without it, the back end derives one from the core tree. */
  declarations?(analysis: Own): string;
  /** Prints a module as source with its macros expanded. Gives nothing if the analysis found errors. */
  expand?(analysis: Own): Promise<string | undefined>;
  readonly lexis?: Lexis;
  /** Loads the formatter. */
  format?(): Promise<Formatter>;
  /** Loads the editor support. */
  assist?(): Promise<Assist<Own>>;
  /** Starts a session of the REPL. */
  session?(host: ReplHost): Promise<ReplSession>;
}
