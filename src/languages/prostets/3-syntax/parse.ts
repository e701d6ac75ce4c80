/** Tokens → top-level forms. Rules and imports change the grammar as they are read. */
import { MAX_DIAGNOSTICS } from "../../../base/limits.ts";
import type { Span } from "../../../base/source-file.ts";
import type { Tokens } from "../2-tokens/tokenise.ts";
import type { ImportResolver } from "../../../core/module-interface.ts";
import { type Diagnostic, hasErrors } from "../../../base/diagnostic.ts";
import { suspiciousComment } from "./messages/habits.ts";
import * as ruleMessages from "./messages/rules.ts";
import * as messages from "./messages/syntax.ts";
import { complete } from "../../../base/recursion.ts";
import { jump } from "./commands.ts";
import { resolveStandard } from "../standard-modules.ts";
import { Cursor, type Failure } from "./cursor.ts";
import { CascadeFilter } from "./cascade-filter.ts";
import { ExpressionParser, type KeywordUse } from "./expressions.ts";
import { Grammar } from "./grammar.ts";
import { IMPORT_KEYWORDS, type ImportDeclaration, readImport } from "./imports.ts";
import { explain } from "./mistakes/explain.ts";
import { notEqualComments } from "./mistakes/signs.ts";
import { syntaxOf } from "./module-syntax.ts";
import { readRule, signAfterTemplate } from "./read-rule.ts";
import { Recovery } from "./recovery.ts";
import { keywordsOf, type Rule, type RuleHome } from "./rule.ts";
import type { Node, TopLevelForm } from "./tree.ts";

export interface ParseOptions {
  readonly home: RuleHome;
  readonly inherited: readonly Rule[];
  readonly resolveImport?: ImportResolver;
  /** More entries may follow, with the rules that a `<итд N>` still lacks. */
  readonly isSession?: boolean;
  readonly lastSemicolonOptional?: boolean;
}

export interface Syntax {
  readonly forms: readonly TopLevelForm[];
  readonly rules: readonly Rule[];
  readonly imports: readonly ImportDeclaration[];
  readonly grammar: Grammar;
  readonly keywordUses: readonly KeywordUse[];
  readonly diagnostics: readonly Diagnostic[];
  /** Names that text which could not be read may define, so that their uses are no further errors. */
  readonly possiblyDefinedNames: ReadonlySet<string>;
  /** Something failed, perhaps with no diagnostic here: the host may report a broken import elsewhere. */
  readonly hasFailed: boolean;
  /** Some tokens fit nowhere, perhaps with no diagnostic here: they may belong to the rules of a broken import. */
  readonly hasUnreadText: boolean;
  /** The only fault is that the input stops in the middle of a form. */
  readonly endsEarly: boolean;
}

/**
 * How many forms with an unclosed bracket are parsed again. Finding each one costs a pass over the rest of the
 * file.
 */
const MOST_REREADINGS = 10;

export function parse(input: Tokens, options: ParseOptions): Syntax {
  return new ProgramParser(input, options).run();
}

class ProgramParser {
  private readonly cursor: Cursor;
  private readonly grammar: Grammar;
  private readonly expressions: ExpressionParser;
  private readonly forms: TopLevelForm[] = [];
  private readonly rules: Rule[] = [];
  private readonly imports: ImportDeclaration[] = [];
  private readonly diagnostics: Diagnostic[] = [];
  private readonly cascadeFilter: CascadeFilter;
  private hasFailed = false;
  private hasUnreadText = false;
  private endsEarly = false;
  private rereadings = 0;
  private lazyRecovery: Recovery | undefined;

  constructor(
    private readonly input: Tokens,
    private readonly options: ParseOptions,
  ) {
    this.cursor = new Cursor(input.source, input.tokens);
    this.grammar = new Grammar(options.inherited);
    this.expressions = new ExpressionParser(this.cursor, this.grammar);
    this.cascadeFilter = new CascadeFilter(input, this.grammar, options.isSession ?? false);
  }

  run(): Syntax {
    const { cursor, diagnostics } = this;
    while (cursor.token.kind !== "end" && diagnostics.length <= MAX_DIAGNOSTICS) {
      const first = cursor.index;
      const { kind, text, start } = cursor.token;
      const uses = this.expressions.keywordUses.length;
      let node: Node | undefined;
      this.expressions.cost = 0;
      this.expressions.inTemplate = kind === "metaname";
      if (kind === "metaname") this.readRule();
      else if (IMPORT_KEYWORDS.has(text) && !this.grammar.opening(text)) this.readImport();
      else node = this.readForm();

      const swallowed = node && cursor.failure && this.swallowedForm(first, cursor.failure);
      if (swallowed) {
        // An unclosed bracket ran over the forms below. They will be read on their own, so read this form without them.
        this.expressions.keywordUses.length = uses;
        cursor.resume(first, swallowed);
        node = this.readForm();
      }
      const { failure } = cursor;
      if (failure) this.recover(first, failure, swallowed);
      const end = failure && cursor.at("") ? cursor.source.text.length : cursor.end;
      if (node)
        this.forms.push({ node, span: cursor.span({ start, end }), isBroken: !!failure, cost: this.expressions.cost });
    }
    if (!this.options.isSession && this.cascadeFilter.keywords.size === 0 && !this.endsEarly) this.checkContinuations();
    const explained = new Set(diagnostics.map((diagnostic) => diagnostic.span.start));
    for (const span of notEqualComments(this.input, 0, Infinity).slice(0, MAX_DIAGNOSTICS)) {
      if (!explained.has(span.start)) diagnostics.push(suspiciousComment(span));
    }
    // Whatever is left unread may define any of its names.
    for (const token of cursor.tokens.slice(cursor.index))
      if (token.kind === "name") this.cascadeFilter.names.add(token.text);
    const { forms, rules, imports, grammar, hasFailed, hasUnreadText, endsEarly } = this;
    return {
      forms,
      rules,
      imports,
      grammar,
      keywordUses: this.expressions.keywordUses,
      diagnostics,
      possiblyDefinedNames: this.cascadeFilter.names,
      hasFailed,
      hasUnreadText,
      endsEarly,
    };
  }

  private readForm(): Node {
    const { cursor } = this;
    let node = complete(this.expressions.formula());
    // The REPL accepts `value :> chain` without brackets, because resuming a chain is often a whole entry.
    if (this.options.isSession) node = complete(jump(this.expressions, node));
    const sign = cursor.accept("=") ?? cursor.accept(":=");
    if (sign) {
      const parts = [node, complete(this.expressions.formula())] as const;
      const { start } = node;
      node =
        sign.text === "="
          ? { kind: "define", start, end: cursor.end, parts }
          : { kind: "assign", start, end: cursor.end, parts };
    }
    this.readFormEnd();
    return node;
  }

  private readFormEnd(): void {
    const { cursor } = this;
    if (cursor.accept(";") || (this.options.lastSemicolonOptional && cursor.token.kind === "end")) return;
    cursor.fail({ kind: "form end" });
  }

  private readRule(): void {
    const first = this.cursor.index;
    const rule = readRule(this.cursor, this.expressions, this.options.home);
    if (!rule) return;
    if ("code" in rule) {
      this.diagnostics.push(rule);
      this.cascadeFilter.noteSkippedDefinitions(first, this.cursor.index);
    } else if (this.addRule(rule, rule.span)) this.rules.push(rule);
    const sign = signAfterTemplate(this.cursor);
    if (sign) this.diagnostics.push(ruleMessages.afterTemplate(this.cursor.span(sign), sign.text));
  }

  private addRule(rule: Rule, at: Span): boolean {
    const clash = this.grammar.add(rule);
    if (!clash) return true;
    this.diagnostics.push(
      ruleMessages.ruleClash(
        at,
        clash.kind,
        clash.keyword,
        clash.earlier.span,
        at === rule.span ? undefined : rule.span,
      ),
    );
    for (const keyword of keywordsOf(rule)) this.cascadeFilter.keywords.add(keyword);
    return false;
  }

  private readImport(): void {
    const syntax = readImport(this.cursor);
    if (!syntax) return;
    this.readFormEnd();
    const { path, pathSpan, names } = syntax;
    const resolved = resolveStandard(path, pathSpan) ??
      this.options.resolveImport?.(path, pathSpan) ?? {
        language: "failed",
        diagnostics: [messages.importUnavailable(pathSpan, path)],
      };
    this.imports.push({ ...syntax, resolved });
    if (resolved.language === "failed") {
      for (const diagnostic of resolved.diagnostics) this.diagnostics.push(diagnostic);
      this.hasFailed = true;
      this.cascadeFilter.lacksImportedRules ||= !names;
    } else if (resolved.language === "prostets" && !names) {
      for (const rule of syntaxOf(resolved.module).rules) this.addRule(rule, pathSpan);
    }
  }

  private checkContinuations(): void {
    const reported = new Set<number>();
    for (const rule of this.rules) {
      for (const element of rule.pattern) {
        if (element.kind !== "continuation" || reported.has(element.number)) continue;
        if (this.grammar.continuation(rule.home, element.number).size > 0) continue;
        reported.add(element.number);
        this.diagnostics.push(ruleMessages.continuationWithoutRules(rule.span, element.number));
      }
    }
  }

  private swallowedForm(first: number, { index, open }: Failure): number | undefined {
    const ranToEnd = open.length > 0 && this.cursor.tokens[index].kind === "end";
    if (!ranToEnd || this.options.isSession || ++this.rereadings > MOST_REREADINGS) return undefined;
    return this.recovery.swallowedForm(first, open[0]);
  }

  private get recovery(): Recovery {
    return (this.lazyRecovery ??= new Recovery(this.cursor.source, this.cursor.tokens, this.grammar));
  }

  private recover(first: number, failure: Failure, swallowed: number | undefined): void {
    const { cursor, input, grammar, imports } = this;
    const index = swallowed === undefined ? failure.index : cursor.tokens.length - 1;
    const found = cursor.tokens[index];
    let next = swallowed ?? this.recovery.nextForm(first, failure.index);
    if (!this.cascadeFilter.isCausedByEarlierError(first, failure)) {
      const nextForm = swallowed === undefined ? undefined : cursor.tokens[swallowed];
      const diagnostic = explain({ ...failure, index, first, input, grammar, imports, nextForm });
      this.endsEarly = found.kind === "end" && !nextForm && !hasErrors(this.diagnostics) && !this.hasFailed;
      this.diagnostics.push(diagnostic);
      const endsHere = diagnostic.code === messages.missingSemicolon.code;
      if (endsHere && failure.open.length === 0) next = failure.index;
    }
    this.hasFailed = this.hasUnreadText = true;
    this.cascadeFilter.noteFailure(first, next, failure);
    cursor.resume(next);
  }
}
