/** What the editor support and the REPL need to know of a text, whether or not it compiles. */
import type { Code, Region } from "../1-literate/literate.ts";
import type { SourceFile, Span } from "../../../base/source-file.ts";
import type { Comment, Token } from "../2-tokens/token.ts";
import type { Tokens } from "../2-tokens/tokenise.ts";
import type { KeywordUse } from "../3-syntax/expressions.ts";
import { IMPORT_KEYWORDS, type ImportDeclaration } from "../3-syntax/imports.ts";
import type { Syntax } from "../3-syntax/parse.ts";
import type { Rule } from "../3-syntax/rule.ts";
import type { LibraryEntry } from "../../../core/library-entry.ts";
import type { ModuleInterface } from "../../../core/module-interface.ts";
import type { Variable } from "../../../core/tree.ts";
import type { ImportOrigin } from "./imports.ts";
import type { FieldMention, Occurrence, Trace } from "./names.ts";
import type { Resolution, TopLevelDefinition } from "./resolve.ts";
import { visibleFrom } from "./scope.ts";
import { LIBRARY_NAMES } from "./top-level.ts";

export interface SourceIndex {
  readonly source: SourceFile;
  readonly regions: readonly Region[];
  readonly tokens: readonly Token[];
  readonly comments: readonly Comment[];
  /** In order of position. The variables of one template's expansions share the span of their definition. */
  readonly occurrences: readonly Occurrence[];
  /** In the order of resolution, and with the names that other files' templates write here. */
  readonly expandedOccurrences: readonly Occurrence[];
  /** The keys that this text writes, in order of position. */
  readonly fields: readonly FieldMention[];
  readonly functions: Trace["functions"];
  readonly parameters: ReadonlySet<Variable>;
  readonly keywordUses: readonly KeywordUse[];
  readonly definitions: readonly TopLevelDefinition[];
  /** The top-level forms that have a syntax error. */
  readonly brokenForms: readonly Span[];
  /** The file's own rules. */
  readonly rules: readonly Rule[];
  readonly imports: readonly ImportDeclaration[];
  /** Where each `imported` variable comes from. */
  readonly origins: ReadonlyMap<Variable, ImportOrigin>;
  /** The interface as far as it could be read. */
  readonly module: ModuleInterface;
  /** The names visible at an offset, innermost first: locals, top-level names, imports, the library. */
  namesAt(offset: number): Map<string, Variable | LibraryEntry | ImportOrigin>;
  /** The rules in force, oldest first. */
  rulesAt(offset: number): Rule[];
  keywordsAt(offset: number): string[];
}

export function indexSource(
  { regions }: Code,
  { tokens, comments, source }: Tokens,
  syntax: Syntax,
  resolution: Resolution,
  trace: Trace,
): SourceIndex {
  const { topLevel, definitions, module } = resolution;
  const { keywordUses, rules, imports, grammar, forms } = syntax;

  const localsAt = (offset: number): Iterable<Variable> => {
    const last = forms.findLast(({ span }) => span.start <= offset);
    // A broken form is still being typed, so the space after it is its own.
    const form = last && (offset < last.span.end || last.isBroken) ? last.span : undefined;
    const operands = trace.scopes
      .filter(({ start }) => form && start >= form.start && start <= form.end)
      .sort((a, b) => a.start - b.start);
    return visibleFrom((operands.find(({ end }) => end >= offset) ?? operands.at(-1))?.innermost);
  };

  const isInForce = (rule: Rule, offset: number): boolean => rule.span.source !== source || rule.span.start < offset;

  return {
    source,
    regions,
    tokens,
    comments,
    occurrences: trace.occurrences
      .filter(({ span }) => span.source === source)
      .sort((a, b) => a.span.start - b.span.start),
    expandedOccurrences: trace.occurrences,
    fields: trace.fields.filter(({ span }) => span.source === source).sort((a, b) => a.span.start - b.span.start),
    functions: trace.functions,
    parameters: trace.parameters,
    keywordUses: keywordUses.toSorted((a, b) => a.span.start - b.span.start),
    definitions,
    brokenForms: forms.filter(({ isBroken }) => isBroken).map(({ span }) => span),
    rules,
    imports,
    origins: topLevel.imports.origins,
    module,
    namesAt(offset) {
      const names = new Map<string, Variable | LibraryEntry | ImportOrigin>();
      for (const variable of localsAt(offset)) if (!names.has(variable.name)) names.set(variable.name, variable);
      for (const name of topLevel.names()) {
        if (!names.has(name))
          names.set(name, topLevel.own.get(name) ?? topLevel.imports.find(name)?.[0] ?? LIBRARY_NAMES.get(name)!);
      }
      return names;
    },
    rulesAt: (offset) => grammar.live.filter((rule) => isInForce(rule, offset)),
    keywordsAt(offset) {
      const keywords = grammar.keywords((rule) => isInForce(rule, offset));
      return [...new Set([...keywords, ...[...IMPORT_KEYWORDS].flat()])];
    },
  };
}
