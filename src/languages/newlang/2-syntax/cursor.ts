/** The parser's position among the tokens, and the way that it gives up on a statement. */
import type { Diagnostic, Wording } from "../../../base/diagnostic.ts";
import type { SourceFile, Span, Stretch } from "../../../base/source-file.ts";
import { oneOf } from "../../../base/wording.ts";
import { CLOSING_BRACKET, type Token } from "../1-tokens/token.ts";
import type { Tokens } from "../1-tokens/tokenise.ts";
import * as messages from "./messages.ts";
import type { Name, Sign } from "./tree.ts";

/** Abandons a statement. It has no diagnostic if the tokeniser has reported the cause. */
export class SyntaxFault extends Error {
  constructor(
    readonly diagnostic?: Diagnostic,
    readonly isAtEnd: boolean = false,
  ) {
    super();
  }
}

export class Cursor {
  readonly source: SourceFile;
  index = 0;
  /** How many expressions are being read, one inside another. */
  depth = 0;
  private readonly tokens: Token[];

  /** With `isQuoted`, the tokens are those inside a string, which no further line can complete. */
  constructor(
    { source, tokens }: Tokens,
    private readonly isQuoted: boolean = false,
  ) {
    this.source = source;
    this.tokens = [...tokens];
  }

  get token(): Token {
    return this.tokens[this.index];
  }

  /** Where the latest token that was taken ends. */
  get end(): number {
    return this.tokens[this.index - 1].end;
  }

  peek(ahead: number): Token {
    return this.tokens[this.index + ahead] ?? this.tokens.at(-1)!;
  }

  /** How far ahead the token is that follows the partner of the bracket `ahead` tokens from here. */
  pastBracket(ahead: number): number {
    return (this.peek(ahead).partner ?? Infinity) + 1 - this.index;
  }

  /** Whether the token so far ahead is this sign, or one of these. */
  is(signs: string | readonly string[], ahead: number = 0): boolean {
    const { kind, text } = this.peek(ahead);
    return kind === "sign" && (typeof signs === "string" ? text === signs : signs.includes(text));
  }

  next(): Token {
    const { token } = this;
    if (token.kind !== "end") this.index++;
    return token;
  }

  sign(): Sign {
    const { text, start } = this.next();
    return { text, at: start };
  }

  /** Takes the first half of a `--` that is two minuses. */
  firstMinus(): Sign {
    const { start, end } = this.token;
    this.tokens[this.index] = { kind: "sign", text: "-", start: start + 1, end };
    return { text: "-", at: start };
  }

  take(signs: string | readonly string[]): boolean {
    const isThere = this.is(signs);
    if (isThere) this.index++;
    return isThere;
  }

  expect(signs: string | readonly string[]): Token {
    return this.is(signs) ? this.next() : this.refuse(oneOf([signs].flat()));
  }

  /** Takes the bracket that closes `opening`. `others` are the signs that could also have stood here. */
  close(opening: Token, ...others: string[]): void {
    const closing = CLOSING_BRACKET.get(opening.text)!;
    if (!this.take(closing)) this.refuse(oneOf([...others, closing]), this.span(opening));
  }

  name(): Name {
    if (this.token.kind !== "name") this.refuse(messages.A_NAME);
    const { text, start, end } = this.next();
    const modifier = text[0] === "$" || text[0] === "@" ? text[0] : "";
    return { kind: "name", modifier, word: text.slice(modifier.length), start, end };
  }

  /** Takes `:Type` if it is next. */
  type(): Name | undefined {
    if (!this.is(":")) return undefined;
    const { start } = this.next();
    if (this.token.kind !== "name" || /^[$@]/.test(this.token.text)) this.refuse(messages.A_TYPE);
    return { ...this.name(), modifier: ":", start };
  }

  span({ start, end }: Stretch): Span {
    return this.source.span(start, end);
  }

  refuse(wanted: Wording, opening?: Span): never {
    const { token } = this;
    if (token.kind === "invalid") throw new SyntaxFault();
    throw new SyntaxFault(
      messages.unexpected(this.span(token), wanted, token.text, opening),
      token.kind === "end" && !this.isQuoted,
    );
  }

  fail(diagnostic: Diagnostic): never {
    throw new SyntaxFault(diagnostic);
  }
}
