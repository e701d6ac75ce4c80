/** Runs the stages of NewLang in order, from text to the core tree. It is pure, and takes any text. */
import { sortAndCapDiagnostics } from "../../base/diagnostic-list.ts";
import type { SourceFile } from "../../base/source-file.ts";
import type * as Core from "../../core/front-end.ts";
import type { ModuleInterface } from "../../core/module-interface.ts";
import { tokenise, type Tokens } from "./1-tokens/tokenise.ts";
import { parse } from "./2-syntax/parse.ts";
import type { Node } from "./2-syntax/tree.ts";
import type { Resolution } from "./3-resolve/bindings.ts";
import { resolve, type ResolveOptions } from "./3-resolve/resolve.ts";
import { inferFamilies } from "./4-infer/families.ts";
import { followStates } from "./4-infer/states.ts";
import { exportsOf, lowerProgram, wantsOneBlock } from "./5-lower/program.ts";

export interface AnalyseOptions extends Core.AnalysisOptions, ResolveOptions {
  /** Has each top-level statement hand its value to the REPL. */
  readonly shows?: boolean;
}

/** What editors and the REPL need to know of a text, as far as it could be read. */
export interface SourceIndex {
  readonly module: ModuleInterface;
  readonly tokens: Tokens;
  readonly statements: readonly Node[];
  readonly resolution: Resolution;
}

export interface Analysis extends Core.Analysis {
  readonly index?: SourceIndex;
  readonly hasSyntaxError?: boolean;
  /** The only fault is that the text stops in the middle of a statement, so more lines may complete it. */
  readonly endsEarly?: boolean;
}

export function analyse(source: SourceFile, options: AnalyseOptions = {}): Analysis {
  const isSession = options.session !== undefined;
  const tokens = tokenise(source);
  const { statements, ...syntax } = parse(tokens);
  const { resolution, ...names } = resolve(source, statements, options);
  const module = { source, exports: [...exportsOf(resolution).values()], awaits: false, arities: new Map() };
  const index = options.index ? { module, tokens, statements, resolution } : undefined;

  // A statement that could not be read may be the one that defines a name, so later stages would only add noise.
  const faults = [...tokens.diagnostics, ...syntax.diagnostics];
  if (faults.length > 0) {
    const endsEarly = faults.length === 1 && (tokens.endsEarly || syntax.endsEarly);
    return { diagnostics: sortAndCapDiagnostics(source, faults), index, hasSyntaxError: true, endsEarly };
  }
  const states = followStates(source, statements, resolution, isSession);
  const diagnostics = sortAndCapDiagnostics(source, [...names.diagnostics, ...states.diagnostics]);
  const hasFailedImport = [...resolution.imports.values()].some(({ language }) => language === "failed");
  if (diagnostics.length > 0 || hasFailedImport) return { diagnostics, index };

  const isOneBlock = !isSession && wantsOneBlock(statements);
  const facts = { resolution, states, families: inferFamilies(resolution, states, isSession), isSession, isOneBlock };
  return { program: lowerProgram(source, statements, facts, options.shows ?? false), module, diagnostics, index };
}
