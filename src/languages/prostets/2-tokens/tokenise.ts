/** Code → tokens. The longest token wins. A fault is reported and reading goes on. */
import { MAX_DIAGNOSTICS, MAX_NESTING, MAX_TOKENS } from "../../../base/limits.ts";
import type { Region } from "../1-literate/literate.ts";
import type { SourceFile } from "../../../base/source-file.ts";
import { OPERATORS } from "../../../core/operators.ts";
import type { Literal } from "../../../core/tree.ts";
import type { Diagnostic } from "../../../base/diagnostic.ts";
import * as messages from "./messages.ts";
import { readNumber } from "./numbers.ts";
import { readCharacter, readCurlyString, readString } from "./quoted.ts";
import { Scanner } from "./scanner.ts";
import { CLOSING_BRACKET, type Comment, isClosingBracket, type Token } from "./token.ts";
import { WORD_PART, WORD_START } from "./words.ts";

export interface Tokens {
  readonly source: SourceFile;
  readonly tokens: readonly Token[];
  readonly comments: readonly Comment[];
  readonly diagnostics: readonly Diagnostic[];
  /** Where the errors are, in order. */
  readonly faults: readonly { readonly start: number }[];
  readonly endsInLiteral: boolean;
}

const PUNCTUATION = "( ) [ ] { } , ; : = := -> <: :> => & | ... ::+ ==>".split(" ");
const SIGN = new RegExp(
  [...PUNCTUATION, ...Object.values(OPERATORS).map((operator) => operator.sign)]
    .sort((a, b) => b.length - a.length)
    .map((sign) => sign.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&"))
    .join("|"),
  "y",
);
const BLANKS = /[ \t\f\u00a0\u2007\u202f]+/y;
const REST_OF_LINE = /[^\r\n]*/y;
const SPLICE = /\\[ \t\u00a0]*(?=[!\r\n]|$)/y;
/** One word of a name. Its length is bounded, because matching millions of letters overflows the stack. */
const WORD = new RegExp(`${WORD_START}${WORD_PART}{0,100000}`, "vy");
const DIGITS = /\d+/y;
const KEYWORD = /\p{Lu}[\p{Lu}\p{Mn}]{0,100000}/uy;
const METANAME = /<([a-zа-яё]+)(?: \d+)?>/iy;
const RULE_SIGN_AHEAD = /(?:[\s\\]|![^\r\n]*[\r\n]){0,1000}::\+/y;
/** How other languages open a comment, where no sound code could have the same marks, and how they close it. */
const FOREIGN_OPENING = /\/[/*]|\(\*(?!\))/y;
const FOREIGN_OPENING_AT_START = /#+|%/y;
const FOREIGN_CLOSINGS: ReadonlyMap<string, string> = new Map([
  ["/*", "*/"],
  ["(*", "*)"],
]);
const LONGEST_FOREIGN_COMMENT = 5000;
/** The grammar's elements. In a template, any other `<word>` is two comparisons. */
export const ELEMENT_NAME = /^([эзусморкдна]ф|[зусморкдна]оп|формула|команда|выражение|блок|итд|имя)$/;

export function tokenise(source: SourceFile, regions: readonly Region[]): Tokens {
  return new Tokeniser(source, regions).run();
}

/** Text of ASCII and the main Cyrillic letters is in NFC already, and testing for that is much quicker than normalising. */
function inNfc(text: string): string {
  return /[^ -~Ѐ-џ]/.test(text) ? text.normalize() : text;
}

class Tokeniser extends Scanner {
  private readonly tokens: Token[] = [];
  private readonly comments: Comment[] = [];
  private depth = 0;
  /** Metanames exist only inside rules: elsewhere `a <имя> b` compares. */
  private rulePart: "pattern" | "template" | undefined;
  private ruleDepth = 0;
  /** The metanames of the last pattern. A faulty one counts in the template too, so that it is reported once. */
  private readonly metanames = new Set<string>();

  run(): Tokens {
    // Past either bound the file is refused anyway, so the rest need not fill the heap.
    while (this.skipSpace() && this.depth <= 2 * MAX_NESTING && this.faults.length <= 100 * MAX_DIAGNOSTICS) {
      const token = this.readToken();
      this.tokens.push(token);
      this.follow(token.text);
      if (this.tokens.length > MAX_TOKENS) {
        const diagnostics = [messages.tooManyTokens(this.source.span(token.start, token.end))];
        return { ...tokenise(this.source, []), diagnostics };
      }
    }
    const end = this.tokens.at(-1)?.end ?? this.position;
    this.tokens.push({ kind: "end", text: "", start: end, end });
    const { source, tokens, comments, diagnostics, faults, endsInLiteral } = this;
    return { source, tokens, comments, diagnostics, faults, endsInLiteral };
  }

  private follow(text: string): void {
    if (CLOSING_BRACKET.has(text)) this.depth++;
    else if (isClosingBracket(text)) this.depth--;
    if (text === "::+") {
      this.rulePart = "pattern";
      this.metanames.clear();
    } else if (text === "==>") [this.rulePart, this.ruleDepth] = ["template", this.depth];
    else if (this.rulePart === "template" ? this.depth <= this.ruleDepth : text === ";") this.rulePart = undefined;
  }

  /** Skips white space and comments, and tells whether a token follows. */
  private skipSpace(): boolean {
    while (!this.atEnd) {
      const character = this.text[this.position];
      if (character === " ") this.position++;
      else if (this.atLineEnd) this.passLineEnd();
      else if (character === "!") this.skipComment();
      else if ("/(#%".includes(character) && this.skipForeignComment()) continue;
      else if (!(character === "\\" ? this.take(SPLICE) : this.take(BLANKS))) return true;
    }
    return false;
  }

  private skipComment(): void {
    const start = this.position;
    this.take(REST_OF_LINE);
    this.comments.push({ start, end: this.position });
  }

  /** Reports a comment in another language's style, and skips it so that its prose causes no further errors. */
  private skipForeignComment(): boolean {
    const start = this.position;
    const startsCommand = (this.tokens.at(-1)?.text ?? ";") === ";";
    const marks = this.take(FOREIGN_OPENING) ?? (startsCommand ? this.take(FOREIGN_OPENING_AT_START) : undefined);
    if (!marks) return false;
    this.report(messages.foreignComment, start, this.position, marks.slice(0, 2));
    const closing = FOREIGN_CLOSINGS.get(marks);
    const ahead = this.text.slice(this.position, Math.min(this.regionEnd, start + LONGEST_FOREIGN_COMMENT));
    const length = closing ? ahead.indexOf(closing) : -1;
    if (length < 0) this.take(REST_OF_LINE);
    else this.position += length + closing!.length;
    return true;
  }

  private readToken(): Token {
    const start = this.position;
    const character = this.text[start];
    if (character >= "0" && character <= "9") return this.literal(start, readNumber(this));
    if (character === '"' || character === "«") return this.literal(start, readString(this));
    if (character === "'" || character === "‹") return this.literal(start, readCharacter(this));
    const metaname = character === "<" && this.readMetaname();
    if (metaname) return this.token("metaname", metaname, start);
    const sign = this.take(SIGN);
    if (sign) return this.token("sign", sign, start);
    const word = this.take(WORD);
    if (word) return this.readName(word, start);
    const keyword = this.take(KEYWORD);
    if (keyword) return this.token("keyword", inNfc(keyword), start);
    const curly = readCurlyString(this);
    if (curly) return this.literal(start, curly);

    const stray = this.character;
    this.position += stray.length;
    const previous = this.tokens.at(-1);
    if (previous?.kind !== "faulty" || previous.end !== start)
      this.report(messages.strayCharacter, start, this.position, stray);
    return this.token("faulty", stray, start);
  }

  private token(kind: Token["kind"], text: string, start: number, end = this.position): Token {
    return { kind, text, start, end };
  }

  private literal(start: number, literal: Literal | undefined): Token {
    const text = this.text.slice(start, this.position);
    return literal ? { kind: "literal", text, start, end: this.position, literal } : this.token("faulty", text, start);
  }

  private readMetaname(): string | undefined {
    const match = this.look(METANAME);
    if (!match) return undefined;
    const end = this.position + match[0].length;
    if (this.rulePart === "pattern") this.metanames.add(match[0]);
    const inRule = this.rulePart !== undefined && (ELEMENT_NAME.test(match[1]) || this.metanames.has(match[0]));
    if (!inRule && !this.look(RULE_SIGN_AHEAD, end)) return undefined;
    this.position = end;
    return match[0];
  }

  private readName(first: string, start: number): Token {
    let name = first;
    let end = this.position;
    while (this.passOneSpace()) {
      const word = this.take(WORD) ?? this.take(DIGITS);
      if (!word) break;
      name += ` ${word}`;
      end = this.position;
    }
    return this.token("name", inNfc(name), start, end);
  }

  /** A line splice counts as one space. */
  private passOneSpace(): boolean {
    if (this.text[this.position] === " ") this.position++;
    else if (this.text[this.position] === "\\" && this.take(SPLICE)) {
      if (!this.atLineEnd) this.skipComment();
      this.passLineEnd();
    } else return false;
    return true;
  }
}
