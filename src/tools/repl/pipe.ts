/** Input that is not a terminal. The entries and `read line` take their lines from it in turn. */
import { MAX_SOURCE_SIZE } from "../../base/limits.ts";
import { fs } from "../../project/disk.ts";
import { FAILURE, Problem } from "../../project/problem.ts";
import type { Input, Line } from "./input.ts";
import type { Runtime } from "./runtime.ts";
import { readNow } from "./standard-input.ts";

const decoder = new TextDecoder("utf-8", { fatal: true });

export class Pipe implements Input {
  readonly name = "<stdin>";
  /** One character for each byte. */
  unread = "";
  private afterCarriageReturn = false;
  private hasEnded = false;
  private lines = 0;
  private wholeLines = 0;
  /** Lets timers run while the writer is silent. A file never keeps us waiting, and its stream would read ahead. */
  private readonly stream = isPipe() ? process.stdin : undefined;
  private wake = (): void => {};

  constructor(runtime: Runtime) {
    runtime.redirectInput(() => {
      runtime.flushOutput();
      while (!this.hasLine()) this.add((this.stream?.read() as Buffer | null) ?? readNow());
      return this.take();
    });
    this.stream?.on("readable", () => this.wake());
    for (const event of ["end", "error"]) this.stream?.on(event, () => ((this.hasEnded = true), this.wake()));
  }

  async next(): Promise<Line | "end"> {
    while (!this.hasLine()) {
      const chunk = this.stream ? (this.stream.read() as Buffer | null) : readNow();
      if (chunk) this.add(chunk);
      else await new Promise<void>((wake) => (this.wake = wake));
    }
    const text = this.take();
    return text === undefined ? "end" : { text, number: this.lines };
  }

  makeRoom(): void {}

  private add(chunk: Buffer): void {
    this.hasEnded ||= chunk.length === 0;
    const text = chunk.toString("latin1");
    const lines = text.slice(this.afterCarriageReturn && text[0] === "\n" ? 1 : 0).split(/\r\n?|\n/);
    this.unread += lines.join("\n");
    this.wholeLines += lines.length - 1;
    this.afterCarriageReturn = text.endsWith("\r");
    if (this.unread.length <= MAX_SOURCE_SIZE || this.hasLine()) return;
    this.unread = "";
    this.hasEnded = true;
    throw new Problem("input-too-long", FAILURE, {
      en: `line ${this.lines + 1} of standard input is longer than a source may be`,
      ru: `строка ${this.lines + 1} стандартного ввода длиннее, чем может быть исходный текст`,
    });
  }

  private hasLine(): boolean {
    return this.hasEnded || this.wholeLines > 0;
  }

  private take(): string | undefined {
    if (this.unread === "") return undefined;
    const [line] = this.unread.split("\n", 1);
    this.unread = this.unread.slice(line.length + 1);
    this.lines++;
    this.wholeLines--;
    try {
      return decoder.decode(Buffer.from(line, "latin1"));
    } catch {
      throw new Problem("input-encoding", FAILURE, {
        en: `line ${this.lines} of standard input is not valid UTF-8`,
        ru: `строка ${this.lines} стандартного ввода — не в кодировке UTF-8`,
      });
    }
  }
}

function isPipe(): boolean {
  const kind = fs.fstatSync(0);
  return kind.isFIFO() || kind.isSocket();
}
