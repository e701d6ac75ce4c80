/** The state of the checker: the names in scope, the function that it is in, and what it has found. */
import type { Diagnostic } from "../../../base/diagnostic.ts";
import { MAX_DIAGNOSTICS } from "../../../base/limits.ts";
import { complete, type Recursion } from "../../../base/recursion.ts";
import type { SourceFile, Span, Stretch } from "../../../base/source-file.ts";
import { nearWords } from "../../../base/spelling.ts";
import type { ImportResolver } from "../../../core/module-interface.ts";
import { KEYWORDS } from "../1-tokens/token.ts";
import type * as syntax from "../2-syntax/tree.ts";
import { FOREIGN_NAMES } from "../habits.ts";
import { declaredLater, declaredTwice, unknownName } from "./messages/names.ts";
import { PREDECLARED } from "./predeclared.ts";
import type { Body, Expression, FunctionSymbol, Loop, ModuleSymbol, Symbol, Variable } from "./tree.ts";
import type { Component, Field, Type } from "./types.ts";

export interface Scope extends Stretch {
  readonly names: Map<string, Symbol>;
  /** The declarations that the block has, by name, whether or not they have been reached. */
  readonly declarations: Map<string, syntax.Declaration>;
  /** The names in text that could not be read. */
  readonly doubtful: Set<string>;
}

/** A mention of a name, for editors. */
export interface Occurrence extends Stretch {
  readonly meaning: Symbol | Field;
  readonly isDefinition: boolean;
}

/** The parts of the checker that call one another. They meet here, so that their files import in one direction. */
export interface Checkers {
  /** `hint` is the type that the place needs. Only literals heed it, and the caller must still convert. */
  expression(context: Context, node: syntax.Expression, hint?: Type): Recursion<Expression>;
  /** Checks the items of a block in the current scope. */
  items(context: Context, block: syntax.Block): Body;
  type(context: Context, node: syntax.TypeSyntax): Type;
}

/** A checker that stops at this many errors has found more than will be shown. */
export const TOO_MANY_ERRORS = Symbol("too many errors");

export class Context {
  readonly diagnostics: Diagnostic[] = [];
  readonly scopes: Scope[] = [];
  /** Only kept for editors. */
  readonly index: { readonly occurrences: Occurrence[]; readonly scopes: Scope[] } | undefined;
  readonly modules: ModuleSymbol[] = [];
  readonly functions: FunctionSymbol[] = [];
  main: FunctionSymbol | undefined;
  /** Set if an import has failed, which another module's diagnostics may explain. */
  hasFailedImport = false;
  function: FunctionSymbol | undefined;
  /** The loops of the current function that are open, the innermost last. */
  loops: Loop[] = [];
  /** The variables of the `для` loops that are open. */
  readonly counters = new Set<Variable>();
  /** For each open branch of a `разбор` whose subject is no variable's name: the subject's text, and its component. */
  readonly knownComponents: { readonly subject: string; readonly component: Component }[] = [];
  /** Completes the types that are being declared. It is called before anything needs to look inside one. */
  settleTypes: () => void = () => {};
  /** Set while a type's definition is read. Gives a stand-in for a type that the block declares later. */
  forwardType: ((name: string) => Symbol | undefined) | undefined;
  private errorCount = 0;
  private readonly warned = new Set<string>();

  constructor(
    readonly source: SourceFile,
    private readonly checkers: Checkers,
    readonly resolveImport: ImportResolver | undefined,
    isIndexed: boolean,
  ) {
    this.index = isIndexed ? { occurrences: [], scopes: [] } : undefined;
  }

  *expression(node: syntax.Expression, hint?: Type): Recursion<Expression> {
    return (yield this.checkers.expression(this, node, hint)) as Expression;
  }

  check(node: syntax.Expression, hint?: Type): Expression {
    return complete(this.expression(node, hint));
  }

  type(node: syntax.TypeSyntax): Type {
    return this.checkers.type(this, node);
  }

  /** Checks a block in a scope of its own, to which `prepare` adds the first names. */
  block(block: syntax.Block, prepare?: () => void): Body {
    const scope: Scope = {
      start: block.start,
      end: block.end,
      names: new Map(),
      declarations: new Map(),
      doubtful: new Set(),
    };
    this.scopes.push(scope);
    this.index?.scopes.push(scope);
    prepare?.();
    const body = this.checkers.items(this, block);
    if (this.scopes.length > 1) this.scopes.pop();
    return body;
  }

  get scope(): Scope {
    return this.scopes.at(-1)!;
  }

  span({ start, end }: Stretch): Span {
    return this.source.span(start, end);
  }

  textOf({ start, end }: Stretch): string {
    return this.source.text.slice(start, end);
  }

  /** Records a diagnostic. Each kind of warning is given once in a file. */
  report(diagnostic: Diagnostic): void {
    if (diagnostic.severity !== "error") {
      if (this.warned.has(diagnostic.code)) return;
      this.warned.add(diagnostic.code);
    }
    this.diagnostics.push(diagnostic);
    if (diagnostic.severity === "error" && ++this.errorCount > MAX_DIAGNOSTICS) throw TOO_MANY_ERRORS;
  }

  /** Reports an error, and gives the expression that stands for what drew it. */
  refuse(diagnostic: Diagnostic): Expression {
    this.report(diagnostic);
    return { kind: "invalid", type: { kind: "invalid" }, at: diagnostic.span.start };
  }

  note({ start, end }: Stretch, meaning: Occurrence["meaning"], isDefinition = false): void {
    this.index?.occurrences.push({ start, end, meaning, isDefinition });
  }

  declare(symbol: Symbol & { readonly span: Span }): void {
    const earlier = this.scope.names.get(symbol.name);
    this.note(symbol.span, symbol, true);
    if (earlier?.span) this.report(declaredTwice(symbol.span, symbol.name, earlier.span));
    this.scope.names.set(
      symbol.name,
      earlier?.span ? { kind: "invalid", name: symbol.name, span: earlier.span } : symbol,
    );
  }

  find(name: string): Symbol | undefined {
    return this.scopes.findLast(({ names }) => names.has(name))?.names.get(name) ?? PREDECLARED.get(name);
  }

  /** The meaning of a name that is used. An unknown one is reported once in its block. */
  resolve(word: syntax.Word): Symbol {
    const { text: name } = word;
    const symbol = this.forwardType?.(name) ?? this.find(name);
    if (symbol) {
      this.note(word, symbol);
      return symbol;
    }
    if (!this.scopes.some(({ doubtful }) => doubtful.has(name))) this.reportUnknown(word);
    this.scope.doubtful.add(name);
    return { kind: "invalid", name };
  }

  private reportUnknown(word: syntax.Word): void {
    const later = this.scopes.findLast(({ declarations }) => declarations.has(word.text))?.declarations.get(word.text);
    if (later)
      return this.report(declaredLater(this.span(word), word.text, this.span(later), later.kind === "function"));
    const known = [...this.scopes.flatMap(({ names }) => [...names.keys()]), ...PREDECLARED.keys(), ...KEYWORDS.keys()];
    const own = FOREIGN_NAMES.get(word.text.toLowerCase());
    this.report(unknownName(this.span(word), word.text, own ? [own] : nearWords(word.text, known)));
  }
}
