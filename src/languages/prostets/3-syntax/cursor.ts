/** The parser's position among the tokens, and its record of the first syntax error in a form. */
import type { SourceFile, Span } from "../../../base/source-file.ts";
import type { Token } from "../2-tokens/token.ts";
import type { Diagnostic } from "../../../base/diagnostic.ts";

/** What the parser was reading when it met a token that does not fit. `mistakes/` turns it into words. */
export type Expectation =
  | { readonly kind: "formula" | "name" | "form end" }
  /** The key after a `.`, or the `key =` of a record's entry. */
  | { readonly kind: "field" | "entry" }
  /** One of these signs or keywords. In a block, the flags tell what kind of slot came before. */
  | {
      readonly kind: "token";
      readonly choices: readonly string[];
      readonly afterName?: boolean;
      readonly afterCommand?: boolean;
    }
  /** The `;` and the rest of a command, which starts at the offset `start`. */
  | { readonly kind: "definition body" | "alternative"; readonly start: number; readonly sign: Token }
  /** The `:` after `f(x = 1)`. */
  | { readonly kind: "label"; readonly sign: Token }
  | { readonly kind: "diagnosed"; readonly diagnostic: Diagnostic };

export interface Failure {
  readonly expected: Expectation;
  /** The index of the token that does not fit. */
  readonly index: number;
  /** The brackets and blocks that are open, outermost first. */
  readonly open: readonly Token[];
  /** If the innermost is a block, the keywords that it waits for. */
  readonly closers: readonly string[];
}

/**
 * A position among the tokens. After a failure it shows only the end of input, so the parser winds up by its ordinary
 * paths and gives the tree of what it has read: an editor still gets the names in scope in a half-typed form.
 */
export class Cursor {
  token: Token;
  index = 0;
  failure: Failure | undefined;
  readonly open: Token[] = [];
  /** For each open block, by its index in `open`: the keywords that it waits for. */
  private readonly closers: (() => string[])[] = [];
  /** The index at which the input seems to end. */
  private limit = Infinity;

  constructor(
    readonly source: SourceFile,
    readonly tokens: readonly Token[],
  ) {
    this.token = tokens[0];
  }

  /** Where the last token taken ends. */
  get end(): number {
    return this.tokens[this.index - 1]?.end ?? 0;
  }

  at(text: string): boolean {
    return this.token.text === text;
  }

  next(): Token {
    const token = this.token;
    if (token.kind !== "end") this.token = this.tokens[++this.index < this.limit ? this.index : this.tokens.length - 1];
    return token;
  }

  accept(text: string): Token | undefined {
    return this.token.text === text ? this.next() : undefined;
  }

  /** `others` could have come here too. */
  expect(text: string, ...others: string[]): void {
    if (!this.accept(text)) this.fail({ kind: "token", choices: [...others, text] });
  }

  /** Says what would end the slot that the innermost block is reading. */
  waitFor(keywords: () => string[]): void {
    this.closers[this.open.length - 1] = keywords;
  }

  fail(expected: Expectation): void {
    const { index, open } = this;
    this.failure ??= {
      expected,
      index,
      open: [...open],
      closers: open.at(-1)?.kind === "keyword" ? (this.closers[open.length - 1]?.() ?? []) : [],
    };
    this.token = this.tokens[this.tokens.length - 1];
  }

  refuse(diagnostic: Diagnostic): void {
    this.fail({ kind: "diagnosed", diagnostic });
  }

  resume(index: number, limit = Infinity): void {
    this.limit = limit;
    this.failure = undefined;
    this.index = index;
    this.token = this.tokens[index];
  }

  span(extent: { readonly start: number; readonly end: number } = this.token): Span {
    return this.source.span(extent.start, extent.end);
  }
}
