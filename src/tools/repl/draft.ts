/** Gathers lines until they make an entry. */
import type { SourceFile } from "../../base/source-file.ts";
import type { LineSyntax } from "../../core/repl-session.ts";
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

  constructor(private readonly syntax: LineSyntax) {}

  add({ text, number }: Line): void {
    this.first ||= number;
    this.lines++;
    this.text += `${text}\n`;
    this.openBrackets += this.syntax.bracketBalance(text);
  }

  isWorthReading(unread: string): boolean {
    return this.lines <= MOST_LINES_READ_AGAIN || (this.openBrackets <= 0 && !this.goesOnIn(unread));
  }

  source(path: string): SourceFile {
    return new EntrySource(path, this.text, this.first - 1);
  }

  /** Whether the first line of code in `text`, by its look, is still a part of the same form. */
  goesOnIn(text: string): boolean {
    return this.syntax.continues(this.text, text);
  }
}
