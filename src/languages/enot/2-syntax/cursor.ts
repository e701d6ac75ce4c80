/** The parser's place among the tokens, and what it knows of the text so far. */
import type { Diagnostic, Wording } from "../../../base/diagnostic.ts";
import { MAX_DIAGNOSTICS, MAX_NESTING } from "../../../base/limits.ts";
import type { SourceFile, Span, Stretch } from "../../../base/source-file.ts";
import { quote, say } from "../../../base/wording.ts";
import type { Token } from "../1-tokens/token.ts";
import { keywordAsName, nestedTooDeeply, unexpected, WANTED } from "./messages.ts";
import type { Word } from "./tree.ts";

/** Abandons the declaration or statement that is being read. The diagnostic has been recorded. */
export const SYNTAX_FAULT = Symbol("syntax fault");

export class Cursor {
  index = 0;
  /** How many brackets and blocks are open. */
  depth = 0;
  readonly diagnostics: Diagnostic[] = [];
  /** For each open block, whether each name that it declares is a variable. That tells `x = y` from a type's definition. */
  readonly scopes: Map<string, boolean>[] = [];

  constructor(
    readonly source: SourceFile,
    readonly tokens: readonly Token[],
  ) {}

  peek(ahead = 0): Token {
    return this.tokens[Math.min(this.index + ahead, this.tokens.length - 1)];
  }

  get previous(): Token {
    return this.tokens[Math.max(this.index - 1, 0)];
  }

  next(): Token {
    const token = this.peek();
    if (token.kind !== "end") this.index++;
    return token;
  }

  /** Whether a token is this sign or keyword. No name or literal has such a text. */
  at(text: string, ahead = 0): boolean {
    return this.peek(ahead).text === text;
  }

  startsLine(): boolean {
    return this.source.lineAt(this.peek().start) > this.source.lineAt(this.previous.end);
  }

  accept(text: string): Token | undefined {
    return this.at(text) ? this.next() : undefined;
  }

  /** `form` shows how the whole construct is written. */
  expect(text: string, form?: string): Token {
    return this.accept(text) ?? this.failWanting(say(quote(text), quote(text)), form);
  }

  name(): Word {
    const token = this.peek();
    if (token.kind === "keyword") this.fail(keywordAsName(this.span(token), this.textOf(token)));
    return token.kind === "name" ? this.next() : this.failWanting(WANTED.name);
  }

  /** Reads items with a separator between them. */
  list<Item>(separator: string, item: () => Item): Item[] {
    const items = [item()];
    while (this.accept(separator)) items.push(item());
    return items;
  }

  /** The stretch from a start to the end of the last token that was read. */
  since({ start }: Stretch): Stretch {
    return { start, end: this.previous.end };
  }

  span({ start, end }: Stretch): Span {
    return this.source.span(start, end);
  }

  textOf({ start, end }: Stretch): string {
    return this.source.text.slice(start, end);
  }

  enter(): void {
    if (++this.depth > MAX_NESTING) this.fail(nestedTooDeeply(this.span(this.previous)));
  }

  leave(): void {
    this.depth--;
  }

  declare({ text }: Word, isVariable: boolean): void {
    this.scopes.at(-1)!.set(text, isVariable);
  }

  isVariable(name: string): boolean {
    return this.scopes.findLast((scope) => scope.has(name))?.get(name) ?? false;
  }

  /** Records a diagnostic, unless it only follows from a faulty token or from the one before. */
  report(diagnostic: Diagnostic): void {
    const isEcho = this.peek().kind === "fault" || (this.peek().kind === "end" && this.previous.kind === "fault");
    if (isEcho || this.diagnostics.at(-1)?.span.start === diagnostic.span.start) return;
    if (this.diagnostics.length <= MAX_DIAGNOSTICS) this.diagnostics.push(diagnostic);
  }

  fail(diagnostic: Diagnostic): never {
    this.report(diagnostic);
    throw SYNTAX_FAULT;
  }

  failWanting(wanted: Wording, form?: string): never {
    const token = this.peek();
    const span = token.kind === "end" ? this.source.span(this.previous.end) : this.span(token);
    this.fail(unexpected(span, wanted, this.textOf(token), form));
  }
}
