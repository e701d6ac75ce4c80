/** The REPL's view of its input, which a terminal and a pipe both provide. */

export interface Line {
  readonly text: string;
  /** Counted from 1, with the lines that `read line` took. */
  readonly number: number;
}

/** Where entries come from: a terminal or a pipe. */
export interface Input {
  /** What diagnostics call it. */
  readonly name: string;
  /** `dropped` means that the user gave up the unfinished entry. */
  next(continues: boolean): Promise<Line | "dropped" | "end">;
  /** What has come after the latest line, as far as it is known without waiting. */
  readonly unread: string;
  /** Gets ready for a message of the REPL's own. */
  makeRoom(): void;
}
