/** Runs the stages of ПРОСТЕЦ in order, from text to the core tree. It is pure, and it takes any text, half-typed code included. */
import { sortAndCapDiagnostics } from "../../base/diagnostic-list.ts";
import type * as Core from "../../core/front-end.ts";
import { findCode } from "./1-literate/literate.ts";
import type { SourceFile } from "../../base/source-file.ts";
import { tokenise } from "./2-tokens/tokenise.ts";
import type { ImportDeclaration } from "./3-syntax/imports.ts";
import { parse } from "./3-syntax/parse.ts";
import type { Rule, RuleHome } from "./3-syntax/rule.ts";
import { standardRules } from "./3-syntax/standard.ts";
import { expand } from "./4-expand/expand.ts";
import type { Trace } from "./5-resolve/names.ts";
import { resolve } from "./5-resolve/resolve.ts";
import { indexSource, type SourceIndex } from "./5-resolve/source-index.ts";
import { hasErrors } from "../../base/diagnostic.ts";

/** What the earlier entries of a REPL have left. It never changes: each sound entry gives a new one. */
export interface SessionScope {
  readonly home: RuleHome;
  readonly rules: readonly Rule[];
  readonly imports: readonly ImportDeclaration[];
  readonly names: ReadonlySet<string>;
}

export function emptySessionScope(): SessionScope {
  return { home: { isStandard: false }, rules: [], imports: [], names: new Set() };
}

export interface AnalyseOptions extends Core.AnalysisOptions {
  /** Whether the file starts with the standard rules. It does by default. */
  readonly standardSyntax?: boolean;
  /**
   * Reads the text as an entry of the REPL: top-level names have the scope `session` and may be defined again, a
   * function may mention a name that a later entry defines, and there are no exports and no entry procedure.
   */
  readonly session?: SessionScope;
  /** Whether fences have no meaning. That is the default in a session; turn it off to load a file into one. */
  readonly plain?: boolean;
  readonly lastSemicolonOptional?: boolean;
}

export interface Analysis extends Core.Analysis {
  /** The `IMPORT`s of `program`, with their paths as written. */
  readonly imports?: readonly ImportDeclaration[];
  /** The only fault is that the text stops in the middle of a form, so more lines may complete it. */
  readonly endsEarly?: boolean;
  readonly index?: SourceIndex;
  /** For the next entry, if a session was given and nothing failed. */
  readonly session?: SessionScope;
}

export function analyse(source: SourceFile, options: AnalyseOptions = {}): Analysis {
  const { session, resolveImport, lastSemicolonOptional } = options;
  const home = session?.home ?? { isStandard: false };
  const inherited = [...(options.standardSyntax === false ? [] : standardRules()), ...(session?.rules ?? [])];
  const trace: Trace | undefined = options.index
    ? { occurrences: [], fields: [], functions: new Map(), parameters: new Set(), scopes: [] }
    : undefined;

  const code = findCode(source, options.plain ?? session !== undefined);
  const tokens = tokenise(source, code.regions);
  const syntax = parse(tokens, {
    home,
    inherited,
    resolveImport,
    isSession: session !== undefined,
    lastSemicolonOptional,
  });
  const expanded = expand(source, syntax.forms, syntax.rules);
  const resolution = resolve(tokens, syntax, expanded, { home, session, trace });

  // With a faulty fence it is unknown which lines are code, so whatever else was found may be noise.
  const stages = hasErrors(code.diagnostics) ? [code] : [code, tokens, syntax, expanded, resolution];
  const diagnostics = sortAndCapDiagnostics(
    source,
    stages.flatMap((stage) => stage.diagnostics),
  );
  const index = trace && indexSource(code, tokens, syntax, resolution, trace);
  if (hasErrors(diagnostics) || syntax.hasFailed) {
    const endsEarly =
      tokens.faults.length === 0 ? syntax.endsEarly : tokens.faults.length === 1 && tokens.endsInLiteral;
    return { diagnostics, endsEarly, index };
  }
  const { program, module, topLevel } = resolution;
  const next = session && {
    home,
    rules: syntax.grammar.history.filter((rule) => !rule.home.isStandard),
    imports: topLevel.imports.declarations,
    names: new Set(topLevel.own.keys()),
  };
  return { program, module, imports: syntax.imports, diagnostics, index, session: next };
}
