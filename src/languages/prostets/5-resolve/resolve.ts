/** Expanded forms → the program and its interface. All top-level names are declared first, so every form sees them. */
import type { Span } from "../../../base/source-file.ts";
import type { Tokens } from "../2-tokens/tokenise.ts";
import type { ImportDeclaration } from "../3-syntax/imports.ts";
import type { ModuleSyntax } from "../3-syntax/module-syntax.ts";
import type { Syntax } from "../3-syntax/parse.ts";
import type { RuleHome } from "../3-syntax/rule.ts";
import type { TopLevelForm } from "../3-syntax/tree.ts";
import type { Expanded } from "../4-expand/expand.ts";
import type { ModuleInterface } from "../../../core/module-interface.ts";
import type { Form, Program, Variable } from "../../../core/tree.ts";
import type { Diagnostic } from "../../../base/diagnostic.ts";
import * as messages from "./messages/names.ts";
import { complete } from "../../../base/recursion.ts";
import { commentAbove, publicExports, templateExports } from "./exports.ts";
import { ExpressionResolver } from "./expressions.ts";
import { ImportTable, moduleOf } from "./imports.ts";
import { Names, type Trace } from "./names.ts";
import { type Name, type Pattern, patternOf } from "./patterns.ts";
import { Reporter } from "./reporter.ts";
import { maySuspend } from "./suspension.ts";
import { TopLevel } from "./top-level.ts";

export interface TopLevelDefinition {
  readonly variable: Variable;
  readonly node: Name;
  /** The name. */
  readonly span: Span;
  /** The whole form. */
  readonly form: Span;
  readonly comment?: string;
}

export interface ResolveOptions {
  readonly home: RuleHome;
  /** What earlier entries of the REPL have defined and imported. */
  readonly session?: { readonly names: ReadonlySet<string>; readonly imports: readonly ImportDeclaration[] };
  readonly trace?: Trace;
}

export interface Resolution {
  /** The core tree. It may be compiled only if there is no error. */
  readonly program: Program;
  readonly module: ModuleInterface;
  readonly topLevel: TopLevel;
  readonly definitions: readonly TopLevelDefinition[];
  readonly diagnostics: readonly Diagnostic[];
}

export const ENTRY_NAMES = ["main", "вход"];

export function resolve(tokens: Tokens, syntax: Syntax, expanded: Expanded, options: ResolveOptions): Resolution {
  return new ProgramResolver(tokens, syntax, expanded, options).run();
}

class ProgramResolver {
  private readonly reporter: Reporter;
  private readonly topLevel: TopLevel;
  private readonly names: Names;
  private readonly expressions: ExpressionResolver;
  private readonly definitions = new Map<string, TopLevelDefinition>();

  constructor(
    private readonly tokens: Tokens,
    private readonly syntax: Syntax,
    private readonly expanded: Expanded,
    private readonly options: ResolveOptions,
  ) {
    const { session, home, trace } = options;
    const { grammar, possiblyDefinedNames } = syntax;
    const imports = new ImportTable(tokens.source, [...(session?.imports ?? []), ...syntax.imports], !!session);
    this.reporter = new Reporter(tokens.source, possiblyDefinedNames);
    this.topLevel = new TopLevel(home, imports);
    this.names = new Names(this.topLevel, this.reporter, { isSession: !!session, input: tokens, grammar, trace });
    this.expressions = new ExpressionResolver(this.names, this.reporter);
    for (const name of session?.names ?? []) {
      const isImportedAnew = imports.find(name)?.some(({ declaration }) => imports.isOwn(declaration));
      if (!isImportedAnew) this.topLevel.own.set(name, { name, place: { offset: 0 }, scope: "session" });
    }
    for (const { entry, variable } of imports.listed) {
      trace?.occurrences.push({ span: entry.localSpan, target: variable, role: "import" });
      if (entry.nameSpan.start !== entry.localSpan.start)
        trace?.occurrences.push({ span: entry.nameSpan, target: variable, role: "export" });
    }
  }

  run(): Resolution {
    const { reporter, expressions, topLevel, expanded } = this;
    const { source } = this.tokens;
    const patterns = expanded.forms.map((form) => this.declare(form));
    reporter.mode = "sample";
    for (const sample of expanded.samples) complete(expressions.expression(sample));
    const forms = expanded.forms.map((form, index) => this.form(form, patterns[index]));
    reporter.mode = "code";
    expressions.arities.checkCalls(reporter);

    const isSession = this.options.session !== undefined;
    const definitions = [...this.definitions.values()];
    const rules = isSession ? [] : this.syntax.rules;
    const forTemplates = templateExports(rules, topLevel, expressions.assignedByTemplates);
    const exports = [...publicExports(isSession ? [] : definitions, reporter), ...forTemplates.hidden];
    const entry = isSession ? undefined : this.entry();
    const awaits =
      expressions.mentionsAwait || topLevel.imports.declarations.some((declaration) => moduleOf(declaration)?.awaits);
    const arities = new Map<string, number>();
    for (const { name, variable } of exports) {
      const count = expressions.arities.known(variable);
      if (count !== undefined) arities.set(name, count);
    }
    const payload: ModuleSyntax = { language: "prostets", rules, templateNames: forTemplates.templateNames };
    return {
      program: {
        source,
        imports: topLevel.imports.imports(),
        forms: [...forTemplates.forms, ...forms],
        exports,
        entry,
        awaits: awaits && maySuspend(forms),
      },
      module: { source, exports, awaits, arities, payload },
      topLevel,
      definitions,
      diagnostics: [...topLevel.imports.diagnostics, ...reporter.diagnostics],
    };
  }

  private declare(form: TopLevelForm): Pattern | undefined {
    const { node, isBroken } = form;
    if (node.kind !== "define") return undefined;
    const { reporter, topLevel } = this;
    const isSession = this.options.session !== undefined;
    reporter.mode = isBroken ? "broken" : "code";
    const pattern = patternOf(this.expanded.expand(node.parts[0], form), reporter);
    const comment = commentAbove(this.tokens, form.span.start);
    for (const name of pattern.kind === "single" ? [pattern.name] : pattern.names) {
      const earlier = this.definitions.get(name.name);
      if (earlier && !isSession) reporter.report(name, (span) => messages.definedTwice(span, name.name, earlier.span));
      const variable = earlier?.variable ?? {
        name: name.name,
        place: reporter.place(name),
        scope: isSession ? "session" : "module",
      };
      const span = name.expansion?.site ?? reporter.written(name);
      if (!earlier) this.definitions.set(name.name, { variable, node: name, span, form: form.span, comment });
      // A name defined twice counts as assigned, so that its calls are not checked against either definition.
      else this.expressions.arities.assigned.add(variable);
      topLevel.own.set(name.name, variable);
      this.names.note(name, variable, "definition");
    }
    return pattern;
  }

  private form(form: TopLevelForm, pattern: Pattern | undefined): Form {
    const { expressions, reporter, expanded } = this;
    const { node, isBroken } = form;
    reporter.mode = isBroken ? "broken" : "code";
    if (!pattern) return complete(expressions.effect(expanded.expand(node, form)));
    const formula = expanded.expand(node.parts[1], form);
    const variableOf = (name: Name): Variable => this.topLevel.own.get(name.name)!;
    if (pattern.kind === "single") {
      return {
        kind: "define",
        definitions: [complete(expressions.definition(variableOf(pattern.name), pattern, formula))],
      };
    }
    const place = reporter.place(node);
    const value = complete(expressions.value(pattern, formula, place));
    return { kind: "unpack", place, variables: pattern.names.map(variableOf), value };
  }

  private entry(): Variable | undefined {
    const [first, second] = ENTRY_NAMES.flatMap((name) => this.definitions.get(name) ?? []).sort(
      (a, b) => a.span.start - b.span.start,
    );
    if (!first) return undefined;
    const { variable, node } = first;
    if (second) this.reporter.report(second.node, (span) => messages.twoEntries(span, first.span));
    if ((this.expressions.arities.defined.get(variable) ?? 0) > 1)
      this.reporter.report(node, (span) => messages.entryParameters(span, variable.name));
    return variable;
  }
}
