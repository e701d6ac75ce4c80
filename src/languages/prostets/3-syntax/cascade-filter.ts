/**
 * Suppresses cascading syntax errors. The filter records what earlier errors have left unknown, such as the keywords
 * of a faulty rule, and a failure that may follow from that is not reported.
 */
import { firstFrom, isClosingBracket } from "../2-tokens/token.ts";
import type { Tokens } from "../2-tokens/tokenise.ts";
import type { Failure } from "./cursor.ts";
import type { Grammar } from "./grammar.ts";
import { IMPORT_KEYWORDS } from "./imports.ts";

export class CascadeFilter {
  /** The names that unread text may define. */
  readonly names = new Set<string>();
  /** The keywords of faulty rules. */
  readonly keywords = new Set<string>();
  /** An import that might have brought rules has failed, so an unknown keyword may be one of theirs. */
  lacksImportedRules = false;
  /** An earlier form broke off inside a block or a bracket, whose end may still turn up. */
  private mayBeInside = false;
  private lastRule: number | undefined;

  constructor(
    private readonly input: Tokens,
    private readonly grammar: Grammar,
    private readonly isSession: boolean,
  ) {}

  /** Whether another diagnostic accounts for the failure of the form that starts at the token `first`. */
  isCausedByEarlierError(first: number, { index, open, expected }: Failure): boolean {
    const { tokens, faults } = this.input;
    const found = tokens[index];
    const fault = faults[firstFrom(faults, tokens[first].start)];
    if (fault && (fault.start < found.end || found.kind === "end")) return true;
    const isKeyword = found.kind === "keyword";
    const isStray = isKeyword && !this.grammar.opening(found.text);
    if (isKeyword && this.keywords.has(found.text)) return true;
    if (open.some((opener) => this.keywords.has(opener.text))) return true;
    if (isStray && this.lacksImportedRules) return true;
    if (expected.kind === "token" && expected.choices.length === 0 && this.willLackRules(first)) return true;
    if (!this.mayBeInside || open.length > 0) return false;
    return isClosingBracket(found.text) || (isStray && this.grammar.keywords().has(found.text));
  }

  /**
   * Whether no rule follows this form. An `<итд N>` left without rules is then reported at the rule that mentions
   * it.
   */
  private willLackRules(first: number): boolean {
    if (this.isSession || this.keywords.size > 0) return false;
    this.lastRule ??= this.input.tokens.findLastIndex(({ text }) => text === "::+");
    return this.lastRule < first;
  }

  /** Records what a broken form leaves unknown. The form runs from the token `first` up to `next`. */
  noteFailure(first: number, next: number, { index, open, expected }: Failure): void {
    const { tokens } = this.input;
    this.lacksImportedRules ||= IMPORT_KEYWORDS.has(tokens[first].text) && expected.kind === "diagnosed";
    this.mayBeInside ||= open.length > 0 || tokens[index].kind === "keyword";
    this.noteSkippedDefinitions(first, next);
  }

  /** Notes what the tokens of a broken form or rule might have defined. */
  noteSkippedDefinitions(first: number, next: number): void {
    let inPattern = false;
    for (const { kind, text } of this.input.tokens.slice(first, next)) {
      if (text === "::+" || text === "==>" || text === "(") inPattern = text === "::+";
      if (kind === "keyword" && inPattern) this.keywords.add(text);
      if (kind === "name") for (const name of [text, ...partsOf(text)]) this.names.add(name);
    }
  }
}

/** Lists each word, start and end of a name. Where a sign is missing, names run together, and any part may be one. */
function partsOf(name: string): string[] {
  const words = name.split(" ", 20);
  return words.flatMap((word, index) => [word, words.slice(0, index + 1).join(" "), words.slice(index).join(" ")]);
}
