/** A person at a terminal. The line editor gets the keys one line at a time, so pasted text reads as if typed. */
import { type CompleterResult, createInterface, type Interface } from "node:readline";
import { PassThrough } from "node:stream";
import type { Language } from "../../base/diagnostic.ts";
import { writeNow } from "../terminal.ts";
import { addToHistory, HISTORY_SIZE, historyFile, readHistory } from "./history.ts";
import type { Input, Line } from "./input.ts";
import { Interrupts } from "./interrupts.ts";
import type { Runtime } from "./runtime.ts";
import { readNow } from "./standard-input.ts";
import { TEXT } from "./wording.ts";

export interface TerminalOptions {
  readonly language: Language;
  complete(beforeCursor: string): CompleterResult;
  /** Ctrl-C has stopped the running code. */
  onInterrupt(): void;
}

const CTRL_C = "\x03";
const CTRL_D = "\x04";
/** The editor takes a Tab for text unless it ends a run of keys. One before a Tab or Enter was typed fast. */
const LAST_OF_RUN = new RegExp(`[\n${CTRL_C}]|\t(?=\t?\n|\t$)`);
/** A terminal that is asked to marks the ends of a paste, so none of it runs before all of it has come. */
const PASTE = { on: "\x1b[?2004h", off: "\x1b[?2004l", start: "\x1b[200~", end: "\x1b[201~" };
/** Input that comes this soon after code has run was typed while it ran. */
const TYPED_AHEAD_MS = 100;

export class Terminal implements Input {
  readonly name = "<repl>";
  private readonly screen = process.stdout.isTTY ? process.stdout : process.stderr;
  private readonly keys = Object.assign(new PassThrough(), { setRawMode: (isRaw: boolean) => this.setRaw(isRaw) });
  private readonly editor: Interface;
  private readonly interrupts: Interrupts;
  /** Keys that the editor has not had yet. */
  unread = "";
  /** A paste that has not come whole yet. */
  private pasted = "";
  private afterCarriageReturn = false;
  private rawSince = 0;
  private lines = 0;
  /** Set while there is a prompt. */
  private answer: ((line: Line | "dropped" | "end") => void) | undefined;
  private continues = false;
  private promptIsHidden = false;
  /** The program's output has not ended its line. */
  private lineIsOpen = false;
  private isClosed = false;

  constructor(
    runtime: Runtime,
    private readonly options: TerminalOptions,
  ) {
    const file = historyFile();
    const history = file ? readHistory(file) : [];
    let latest = history[0];
    this.editor = createInterface({
      input: this.keys,
      output: this.screen,
      terminal: true,
      history,
      historySize: HISTORY_SIZE,
      completer: (text: string): CompleterResult => (text.trim() ? options.complete(text) : [[`${text}  `], text]),
    });
    this.editor
      .on("line", (text) => {
        if (file && text.trim() && text !== latest) addToHistory(file, (latest = text));
        this.give({ text, number: ++this.lines });
      })
      .on("SIGINT", () => this.dropLine())
      .on("SIGCONT", () => this.editor.prompt(true))
      .on("close", () => {
        this.isClosed = true;
        this.screen.write("\n");
        this.give("end");
      });
    this.interrupts = new Interrupts(
      runtime,
      (isRaw) => this.setRaw(isRaw),
      () => {
        // The terminal has echoed the key.
        this.lineIsOpen = true;
        this.unread = "";
        options.onInterrupt();
      },
    );
    process.stdin.setEncoding("utf8").on("data", (keys: string) => this.receive(keys));
    for (const event of ["end", "error"]) process.stdin.on(event, () => this.editor.close());
    process.on("SIGINT", () => this.receive(CTRL_C)).on("exit", () => this.answer && this.askForPasteMarks(false));
    runtime.redirectInput(() => this.lineForProgram());
    runtime.redirectOutput((text) => {
      this.hidePrompt();
      writeNow(1, text);
      if (text !== "" && process.stdout.isTTY) this.lineIsOpen = !text.endsWith("\n");
    });
  }

  next(continues: boolean): Promise<Line | "dropped" | "end"> {
    if (this.isClosed) return Promise.resolve("end");
    this.makeRoom();
    this.continues = continues;
    this.editor.setPrompt(continues ? "… " : "> ");
    this.editor.prompt();
    this.askForPasteMarks(true);
    return new Promise((answer) => {
      this.answer = answer;
      this.feed();
    });
  }

  makeRoom(): void {
    this.hidePrompt();
    if (this.lineIsOpen) this.screen.write("\n");
    this.lineIsOpen = false;
  }

  say(text: string): void {
    this.makeRoom();
    this.screen.write(`${text}\n`);
  }

  private setRaw(isRaw: boolean): void {
    process.stdin.setRawMode(isRaw);
    this.rawSince = performance.now();
  }

  private askForPasteMarks(wanted: boolean): void {
    if (process.env.TERM !== "dumb") this.screen.write(wanted ? PASTE.on : PASTE.off);
  }

  private receive(chunk: string): void {
    this.pasted += chunk;
    const isOpen = this.pasted.lastIndexOf(PASTE.start) > this.pasted.lastIndexOf(PASTE.end);
    if (isOpen && !chunk.includes(CTRL_C)) return;
    let received = this.pasted.replaceAll(PASTE.start, "").replaceAll(PASTE.end, "");
    // A pasted Tab must not complete anything.
    if (received !== this.pasted) received = received.replace(/\t+(?=[\r\n]|$)/g, " ");
    this.pasted = "";
    let keys = received.slice(this.afterCarriageReturn && received[0] === "\n" ? 1 : 0).replace(/\r\n?/g, "\n");
    this.afterCarriageReturn = received.endsWith("\r");
    // That is what a terminal makes of a Ctrl-D that it took before it became raw.
    if (performance.now() - this.rawSince < TYPED_AHEAD_MS) keys = keys.replaceAll("\0", CTRL_D);
    if (!this.answer && keys.includes(CTRL_C)) {
      this.screen.write("^C");
      this.interrupts.interrupt();
      keys = keys.slice(keys.lastIndexOf(CTRL_C) + 1);
    }
    this.unread += keys;
    this.feed();
  }

  private feed(): void {
    while (this.answer && this.unread !== "") {
      const end = this.unread.search(LAST_OF_RUN) + 1 || this.unread.length;
      const keys = this.unread.slice(0, end);
      this.unread = this.unread.slice(end);
      this.keys.emit("data", keys);
    }
  }

  private give(line: Line | "dropped" | "end"): void {
    const { answer } = this;
    this.answer = undefined;
    this.askForPasteMarks(false);
    answer?.(line);
  }

  private dropLine(): void {
    const wasEmpty = this.editor.line === "" && !this.continues;
    this.editor.write(null, { ctrl: true, name: "e" });
    this.screen.write(`^C\n${wasEmpty ? `${TEXT.howToLeave[this.options.language]}\n` : ""}`);
    // The editor has no call that forgets a line and leaves it on the screen.
    Object.assign(this.editor, { line: "", cursor: 0, prevRows: 0, historyIndex: -1 });
    this.give("dropped");
  }

  /** A timer may print while the user types. What was typed comes back below its output. */
  private hidePrompt(): void {
    if (!this.answer || this.promptIsHidden) return;
    const { rows } = this.editor.getCursorPos();
    this.screen.write(`${rows > 0 ? `\x1b[${rows}A` : ""}\r\x1b[J`);
    this.promptIsHidden = true;
    setImmediate(() => {
      this.makeRoom();
      this.promptIsHidden = false;
      Object.assign(this.editor, { prevRows: 0 });
      if (this.answer) this.editor.prompt(true);
    });
  }

  private lineForProgram(): string | undefined {
    this.hidePrompt();
    this.screen.write(this.unread.slice(0, this.unread.indexOf("\n") + 1 || undefined));
    while (!this.unread.includes("\n")) {
      const typed = readNow().toString();
      if (typed === "" && this.unread === "") return undefined;
      this.unread += typed.replace(/\r\n?/g, "\n") || "\n";
    }
    const [line] = this.unread.split("\n", 1);
    this.unread = this.unread.slice(line.length + 1);
    this.lineIsOpen = false;
    return line;
  }
}
