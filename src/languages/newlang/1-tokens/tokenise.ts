/** Cuts a NewLang text into tokens, and pairs its brackets so that the parser can look past them. */
import type { Diagnostic } from "../../../base/diagnostic.ts";
import { MAX_DIAGNOSTICS, MAX_NESTING, MAX_TOKENS } from "../../../base/limits.ts";
import type { SourceFile, Stretch } from "../../../base/source-file.ts";
import * as messages from "./messages.ts";
import { CLOSING_BRACKET, SIGNS, type Token, WORD } from "./token.ts";

export interface Tokens {
  readonly source: SourceFile;
  /** The last is of the kind `end`. */
  readonly tokens: readonly Token[];
  readonly comments: readonly Stretch[];
  readonly diagnostics: readonly Diagnostic[];
  /** Set if the text stops inside a comment or an insert. */
  readonly endsEarly: boolean;
}

const BLANKS = /\s+/y;
const LINE_COMMENT = /#[^\r\n]*/y;
const NAME = new RegExp(String.raw`[$@]?${WORD}|\$\d+`, "uy");
const NUMBER = /0[xX][\da-fA-F]+|\d[\d_]*(?:\.\d[\d_]*)?(?:[eE][-+]?\d+)?j?/y;
const REST_OF_WORD = /[\p{L}\p{M}\p{Nd}_]{0,1000}/uy;
const SIGN = new RegExp(
  SIGNS.toSorted((a, b) => b.length - a.length)
    .map((sign) => sign.replace(/[$(-+.?[-^{-}]/g, "\\$&"))
    .join("|"),
  "y",
);
const PLAIN_CHARACTERS = /[^'"\\\r\n]*/y;
const ESCAPES: Readonly<Record<string, string>> = { n: "\n", t: "\t", r: "\r", "\\": "\\", "'": "'", '"': '"' };

/** In an insert: its end, and what may hold `%}` without ending it. A quote that its line does not close is no string. */
const IN_INSERT = /%\}|\/\/(?:(?!%\}).)*|\/\*[^]*?(?:\*\/|$)|(["'`])(?:\\.|(?!\1)[^\\\r\n]){0,2000}\1/g;

class Tokeniser {
  readonly tokens: Token[] = [];
  readonly comments: Stretch[] = [];
  readonly diagnostics: Diagnostic[] = [];
  endsEarly = false;
  private readonly text: string;
  private readonly openBrackets: Token[] = [];
  private at: number;

  constructor(
    private readonly source: SourceFile,
    { start, end }: Stretch,
  ) {
    this.text = source.text.slice(0, end);
    this.at = start;
  }

  run(): void {
    while (this.at < this.text.length) {
      const { at, source, tokens, openBrackets } = this;
      const isTooDeep = openBrackets.length > MAX_NESTING;
      if (!isTooDeep && tokens.length <= MAX_TOKENS) this.step();
      else {
        const { start, end } = tokens.at(-1)!;
        this.report((isTooDeep ? messages.nestedTooDeeply : messages.tooManyTokens)(source.span(start, end)));
        this.add("invalid", this.text.length, { text: this.text[at] });
      }
    }
    const end = this.tokens.at(-1)?.end ?? this.at;
    this.tokens.push({ kind: "end", text: "", start: end, end });
  }

  private step(): void {
    const { text, at } = this;
    let end: number | undefined;
    if ((end = this.match(BLANKS))) this.at = end;
    else if ((end = this.match(NAME))) this.add("name", end, { text: text.slice(at, end).normalize() });
    else if ((end = this.match(NUMBER))) this.number(end);
    else if ((end = this.match(LINE_COMMENT))) this.comment(end);
    else if (text.startsWith("/*", at)) this.blockComment();
    else if (text.startsWith("%{", at)) this.insert();
    else if (text[at] === '"' || text[at] === "'") this.string(text[at]);
    else if ((end = this.match(SIGN))) this.sign(end);
    else {
      const character = String.fromCodePoint(text.codePointAt(at)!);
      // A run of such characters, as in a binary file, is one mistake.
      const previous = this.tokens.at(-1);
      if (previous?.kind !== "invalid" || previous.end < at) {
        this.report(messages.strayCharacter(this.source.span(at, at + character.length), character));
      }
      this.add("invalid", at + character.length);
    }
  }

  private match(pattern: RegExp, at: number = this.at): number | undefined {
    pattern.lastIndex = at;
    return pattern.test(this.text) ? pattern.lastIndex : undefined;
  }

  private add(kind: Token["kind"], end: number, { text, value }: Partial<Token> = {}): Token {
    const token = { kind, text: text ?? this.text.slice(this.at, end), start: this.at, end, value, partner: undefined };
    this.tokens.push(token);
    this.at = end;
    return token;
  }

  private report(diagnostic: Diagnostic): void {
    if (this.diagnostics.length <= MAX_DIAGNOSTICS) this.diagnostics.push(diagnostic);
  }

  private comment(end: number): void {
    this.comments.push({ start: this.at, end });
    this.at = end;
  }

  private blockComment(): void {
    const closing = this.text.indexOf("*/", this.at + 2);
    if (closing >= 0) this.comment(closing + 2);
    else this.runsToTheEnd("/*", "*/");
  }

  private insert(): void {
    IN_INSERT.lastIndex = this.at + 2;
    let found: RegExpExecArray | null;
    do found = IN_INSERT.exec(this.text);
    while (found && found[0] !== "%}");
    if (found) this.add("insert", IN_INSERT.lastIndex);
    else this.runsToTheEnd("%{", "%}");
  }

  private runsToTheEnd(opening: string, closing: string): void {
    this.report(messages.unclosedText(this.source.span(this.at, this.at + 2), opening, closing));
    this.endsEarly = true;
    this.add("invalid", this.text.length);
  }

  private number(end: number): void {
    const wordEnd = this.match(REST_OF_WORD, end)!;
    const text = this.text.slice(this.at, wordEnd);
    const isSound = wordEnd === end && !/_(?!\d)/.test(text);
    if (!isSound) this.report(messages.malformedNumber(this.source.span(this.at, wordEnd), text));
    this.add(isSound ? "number" : "invalid", wordEnd);
  }

  private string(mark: string): void {
    const { text, source } = this;
    let value = "";
    for (let at = this.at + 1; ; at++) {
      const stop = this.match(PLAIN_CHARACTERS, at)!;
      value += text.slice(at, stop);
      at = stop;
      if (text[at] === mark) return void this.add("string", at + 1, { value });
      if (at === text.length || text[at] === "\r" || text[at] === "\n") {
        this.report(messages.unclosedText(source.span(this.at, this.at + 1), mark, mark));
        return void this.add("invalid", at);
      }
      if (text[at] !== "\\") value += text[at];
      else if (Object.hasOwn(ESCAPES, text[at + 1])) value += ESCAPES[text[++at]];
      else {
        const escape = /^\\.?/u.exec(text.slice(at, at + 3))![0];
        this.report(messages.unknownEscape(source.span(at, at + escape.length), escape));
      }
    }
  }

  private sign(end: number): void {
    const token = this.add("sign", end, this.text[this.at] === "…" ? { text: "..." } : {});
    const open = this.openBrackets.at(-1);
    if (CLOSING_BRACKET.has(token.text)) this.openBrackets.push(token);
    else if (open && CLOSING_BRACKET.get(open.text) === token.text)
      this.openBrackets.pop()!.partner = this.tokens.length - 1;
  }
}

/** Tokenises a text, or a part of it such as the signature in an `@import`. */
export function tokenise(source: SourceFile, part: Stretch = { start: 0, end: source.text.length }): Tokens {
  const tokeniser = new Tokeniser(source, part);
  tokeniser.run();
  const { tokens, comments, diagnostics, endsEarly } = tokeniser;
  return { source, tokens, comments, diagnostics, endsEarly };
}
