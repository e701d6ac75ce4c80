/** Error recovery: chooses where parsing goes on after a syntax error. */
import type { SourceFile } from "../../../base/source-file.ts";
import { CLOSING_BRACKET, isClosingBracket, type Token } from "../2-tokens/token.ts";
import type { Grammar } from "./grammar.ts";
import { IMPORT_KEYWORDS } from "./imports.ts";

/** Finds where the next top-level form starts after a syntax error, by brackets where they pair and else by layout. */
export class Recovery {
  /** For each opening bracket that is closed, the index of its partner. */
  private readonly partners = new Map<number, number>();

  constructor(
    private readonly source: SourceFile,
    private readonly tokens: readonly Token[],
    private readonly grammar: Grammar,
  ) {
    const open: number[] = [];
    tokens.forEach(({ text }, index) => {
      if (CLOSING_BRACKET.has(text)) open.push(index);
      else if (isClosingBracket(text) && open.length > 0) this.partners.set(open.pop()!, index);
      else if (text === "::+") open.length = 0;
    });
  }

  /** `first` is the index of the broken form's first token, `failed` that of the token that did not fit. */
  nextForm(first: number, failed: number): number {
    const { tokens } = this;
    const indent = this.column(first);
    /** Whether a `;` may belong to a block or an unclosed bracket, rather than end the form. */
    let mayBeInside = false;
    let index = first;
    for (; tokens[index].kind !== "end"; index++) {
      const token = tokens[index];
      if (index > first && index >= failed) {
        if (tokens[index + 1].text === "::+" || (IMPORT_KEYWORDS.has(token.text) && this.startsLine(index))) break;
        const previous = tokens[index - 1];
        const isAligned = this.startsLine(index) && this.column(index) <= indent;
        const afterEnd = previous.text === ";" || (previous.kind === "faulty" && previous.text.endsWith(";"));
        if (afterEnd && this.mayStartForm(token) && (isAligned || (!mayBeInside && !this.startsLine(index)))) break;
      }
      const partner = this.partners.get(index);
      if (partner !== undefined) index = partner;
      else if (token.kind === "keyword" || token.text === "->" || CLOSING_BRACKET.has(token.text)) mayBeInside = true;
    }
    return index;
  }

  /**
   * A bracket or block that is never closed swallows the forms after it. The first of them is the first line that
   * is indented no further than the broken form, provided that a `;` comes before it.
   */
  swallowedForm(first: number, opener: Token): number | undefined {
    const { tokens } = this;
    const indent = this.column(first);
    for (let index = first + 1; tokens[index].kind !== "end"; index++) {
      const token = tokens[index];
      if (!this.startsLine(index) || this.column(index) > indent || !this.mayStartForm(token)) continue;
      return tokens[index - 1].text === ";" && token.start > opener.start ? index : undefined;
    }
    return undefined;
  }

  private startsLine(index: number): boolean {
    return index === 0 || this.source.lineAt(this.tokens[index - 1].end) < this.source.lineAt(this.tokens[index].start);
  }

  private column(index: number): number {
    const { start } = this.tokens[index];
    return start - this.source.lineStart(this.source.lineAt(start));
  }

  private mayStartForm(token: Token): boolean {
    return token.kind === "keyword"
      ? this.grammar.opening(token.text) !== undefined
      : !isClosingBracket(token.text) && token.text !== ";";
  }
}
