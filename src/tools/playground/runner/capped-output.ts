/** Passes a running program's output to the page, within limits. */
import { MOST_CHARACTERS, MOST_LINES } from "./protocol.ts";

/** A busy program runs no timer, so text cannot wait for one. After this many messages it waits for its line's end. */
const MOST_EAGER_MESSAGES = 10_000;

/** Bounds both the text and the number of messages that a program can send to the page. */
export class CappedOutput {
  private characters = 0;
  private lines = 0;
  private messages = 0;
  private waiting = "";

  constructor(private readonly send: (text: string) => void) {}

  /** Passes on as much as fits, and tells whether that was all. */
  write(text: string): boolean {
    const linesBefore = this.lines;
    let length = 0;
    for (const character of text) {
      if (this.characters === MOST_CHARACTERS || this.lines === MOST_LINES) break;
      this.characters++;
      if (character === "\n") this.lines++;
      length += character.length;
    }
    this.waiting += text.slice(0, length);
    if (this.messages < MOST_EAGER_MESSAGES || this.lines > linesBefore) this.flush();
    return length === text.length;
  }

  flush(): void {
    if (this.waiting === "") return;
    this.send(this.waiting);
    this.messages++;
    this.waiting = "";
  }
}
