import { SourceFile } from "../../base/source-file.ts";
import { CLOSING_BRACKET, isClosingBracket } from "../../languages/prostets/2-tokens/token.ts";
import { tokenise } from "../../languages/prostets/2-tokens/tokenise.ts";
import { EntrySource } from "./entry-source.ts";
import type { Line } from "./input.ts";

/** Reading a longer entry again at each line would take quadratic time. */
const MOST_LINES_READ_AGAIN = 100;

/** The lines of an entry so far. */
export class Draft {
  text = "";
  private first = 0;
  private lines = 0;
  private openBrackets = 0;

  add({ text, number }: Line): void {
    this.first ||= number;
    this.lines++;
    this.text += `${text}\n`;
    for (const token of tokenise(new SourceFile("", text), [{ start: 0, end: text.length }]).tokens)
      this.openBrackets += CLOSING_BRACKET.has(token.text) ? 1 : isClosingBracket(token.text) ? -1 : 0;
  }

  isWorthReading(unread: string): boolean {
    return this.lines <= MOST_LINES_READ_AGAIN || (this.openBrackets <= 0 && !this.goesOnIn(unread));
  }

  source(path: string): SourceFile {
    return new EntrySource(path, this.text, this.first - 1);
  }

  /** Whether the first line of code in `text`, by its look, is still a part of the same form. */
  goesOnIn(text: string): boolean {
    const next = firstCode(text);
    if (!next) return false;
    const isDeeper = next.indent > (firstCode(this.text)?.indent ?? 0);
    return isDeeper || STARTS_NO_FORM.test(next.sign);
  }
}

const STARTS_NO_FORM = /[;,*/#&|=)\]}]/;

function firstCode(text: string): { indent: number; sign: string } | undefined {
  const match = /^([ \t]*)([^\s!])/m.exec(text);
  return match ? { indent: match[1].length, sign: match[2] } : undefined;
}

export function holdsCode(text: string): boolean {
  return firstCode(text) !== undefined;
}
