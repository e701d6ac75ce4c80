/**
 * Hands a file's tokens to the formatter in their order, each with the comments and the prose that stand before it.
 * The formatter chooses only what goes between tokens, so it can neither lose nor respell one.
 */
import type { Region } from "../1-literate/literate.ts";
import { firstFrom, type Token } from "../2-tokens/token.ts";
import type { Tokens } from "../2-tokens/tokenise.ts";
import { builders, type Doc } from "./layout.ts";
import { alignComments, COMMENT_GAP } from "./trailing-comments.ts";

const { breakParent, hardline, indent, lineSuffix } = builders;

/** A comment or a run of prose, with its fences. */
interface Trivia {
  readonly start: number;
  readonly end: number;
  readonly isProse: boolean;
}

/** Stands in the layout for a text that must come out as it went in. No source holds this character. */
const PLACEHOLDER = "\0";
/** Prose takes the place of a whole line. The rest of a token that has several lines follows its first one. */
const PLACEHOLDERS = /^ *\0\n|\0/gm;
const LINE_END = /\r\n?|\n/g;

export class TokenStream {
  private index = 0;
  private readonly text: string;
  private readonly trivia: readonly Trivia[];
  private readonly verbatim: string[] = [];
  /** Whether the gap before the next token has been laid out. */
  private isGapDone = false;
  /** How many tokens in a row, up to the last one, are the same sign with nothing between them. */
  private repeats = 0;

  constructor(
    private readonly input: Tokens,
    regions: readonly Region[],
  ) {
    this.text = input.source.text;
    const comments = input.comments.map((comment) => ({ ...comment, isProse: false }));
    this.trivia = [...comments, ...proseAround(regions, this.text)].sort((a, b) => a.start - b.start);
  }

  get next(): Token {
    return this.input.tokens[this.index];
  }

  /** The next token, after `separator`. */
  token(separator: Doc = ""): Doc {
    const { text, start, end } = this.next;
    const joins = separator === "" && !this.isGapDone;
    const gap = joins ? indent(this.gap(this.mustStandApart() ? " " : "")) : this.gap(separator);
    this.repeats = text === this.input.tokens[this.index - 1]?.text && this.repeats < 2 ? this.repeats + 1 : 1;
    this.index++;
    this.isGapDone = false;
    const written = this.text.slice(start, end);
    const lineEnd = written.search(LINE_END);
    return [gap, lineEnd < 0 ? written : [written.slice(0, lineEnd), this.hold(written.slice(lineEnd))]];
  }

  /** The next token if it is this sign, and otherwise nothing. */
  optional(sign: string): Doc {
    return this.next.text === sign ? this.token() : "";
  }

  /** What stands before the next token: `separator`, or else comments and the line ends that they need. */
  gap(separator: Doc): Doc {
    const found = this.takeTrivia();
    return found.length === 0 ? separator : [this.lines(found), this.lineEnds(found.at(-1))];
  }

  /** The gap between two commands or forms, where a blank line is kept. */
  paragraphGap(separator: Doc): Doc {
    const found = this.takeTrivia();
    if (found.length > 0) return [this.lines(found, true), this.lineEnds(found.at(-1))];
    return this.hasBlankLine(this.previousEnd, this.next.start) ? [hardline, hardline] : separator;
  }

  /** The gap before a closing bracket or keyword. Its comments are indented with the contents that they end. */
  closingGap(separator: Doc): Doc {
    const found = this.takeTrivia();
    return found.length === 0 ? separator : [indent(this.lines(found, true)), hardline];
  }

  /** The gap before a keyword such as ELSE. A comment there ends the clause above, if it was written deeper. */
  clauseGap(separator: Doc): Doc {
    const found = this.takeTrivia();
    if (found.length === 0) return separator;
    const isDeeper = ({ start }: Trivia): boolean => this.columnAt(start) > this.columnAt(this.next.start);
    const count = found.findLastIndex(isDeeper) + 1;
    const lines = this.lines(found, true);
    return [indent(lines.slice(0, count)), lines.slice(count), hardline];
  }

  /** What stands before the first token, or after the last. A file with no token has only a start. */
  edge(): Doc {
    const found = this.takeTrivia();
    if (this.index > 0) return [this.lines(found, true), hardline];
    return found.map((each, index) => [this.spelling(each), this.lineEnds(each, found[index + 1])]);
  }

  /** Whether a comment or prose stands just before the token at an offset. */
  hasTriviaBefore(offset: number): boolean {
    const { tokens } = this.input;
    const previousEnd = tokens[firstFrom(tokens, offset) - 1].end;
    return this.trivia[firstFrom(this.trivia, previousEnd)]?.start < offset;
  }

  /** Gives the printed layout the file's own line ends, and the texts that were held back. */
  restore(printed: string): string {
    const lineEnd = this.text.match(LINE_END)?.[0] ?? "\n";
    const pieces = alignComments(printed).split(PLACEHOLDERS);
    return pieces.map((piece, index) => piece.replaceAll("\n", lineEnd) + (this.verbatim[index] ?? "")).join("");
  }

  /** Three dots in a row would be one token, three tildes a fence, and a dot after an integer a part of it. */
  private mustStandApart(): boolean {
    const { text } = this.next;
    const previous = this.input.tokens[this.index - 1];
    if (text.startsWith(".") && previous?.literal?.type === "integer") return text === ".";
    if (text === "..." && previous?.text === ".") return true;
    return (text === "." || text === "~") && previous?.text === text && this.repeats === 2;
  }

  private get previousEnd(): number {
    return this.input.tokens[this.index - 1]?.end ?? 0;
  }

  /** The trivia before the next token, unless that gap has been laid out. */
  private takeTrivia(): readonly Trivia[] {
    if (this.isGapDone) return [];
    this.isGapDone = true;
    const end = this.next.kind === "end" ? Infinity : this.next.start;
    return this.trivia.slice(firstFrom(this.trivia, this.previousEnd), firstFrom(this.trivia, end));
  }

  /** Lays trivia out from the last token on. A comment on that token's line stays there. */
  private lines(found: readonly Trivia[], keepsFirstBlank = false): Doc[] {
    return found.map((each, index) => {
      if (index > 0) return [this.lineEnds(found[index - 1], each), this.spelling(each)];
      if (each.isProse) return [hardline, this.spelling(each)];
      if (this.lineEndsBetween(this.previousEnd, each.start) === 0)
        return lineSuffix([COMMENT_GAP, this.spelling(each)]);
      const isApart = keepsFirstBlank && this.hasBlankLine(this.previousEnd, each.start);
      return [hardline, isApart ? hardline : "", this.spelling(each)];
    });
  }

  /** The line end after some trivia, and the blank line that may follow it. Code leaves none beside a fence. */
  private lineEnds(before: Trivia | undefined, after?: Trivia): Doc {
    const keepsBlank = before && !before.isProse && !after?.isProse && (after || this.next.kind !== "end");
    return keepsBlank && this.hasBlankLine(before.end, (after ?? this.next).start) ? [hardline, hardline] : hardline;
  }

  private spelling({ start, end, isProse }: Trivia): Doc {
    const written = this.text.slice(start, end);
    return isProse ? this.hold(written) : written.replace(/(?<![ \t])[ \t]+$/, "");
  }

  private hold(text: string): Doc {
    this.verbatim.push(text);
    return [PLACEHOLDER, breakParent];
  }

  private hasBlankLine(start: number, end: number): boolean {
    return this.lineEndsBetween(start, end) > 1;
  }

  private lineEndsBetween(start: number, end: number): number {
    return this.text.slice(start, end).match(LINE_END)?.length ?? 0;
  }

  private columnAt(offset: number): number {
    const { source } = this.input;
    return offset - source.lineStart(source.lineAt(offset));
  }
}

/** All that is not code, in whole lines: the prose and the fences of a literate file, or a first line with `#!`. */
function proseAround(regions: readonly Region[], text: string): Trivia[] {
  const code = regions.filter(({ start, end }) => start < end);
  return [...code, { start: text.length }].flatMap((region, index) => {
    const start = code[index - 1]?.end ?? 0;
    // The code after `#!` starts with that line's end.
    const isMidLine = region.start > 0 && !/[\r\n]/.test(text[region.start - 1]);
    const end = region.start + (isMidLine ? (/^(\r\n?|\n)?/.exec(text.slice(region.start))?.[0].length ?? 0) : 0);
    return start < end ? [{ start, end, isProse: true }] : [];
  });
}
