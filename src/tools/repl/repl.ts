/** `prostets repl`: reads entries, runs them and reports what went wrong, until the input ends. */
import { isatty } from "node:tty";
import type { LineSyntax, ReplSession } from "../../core/repl-session.ts";
import { oneOf } from "../../base/wording.ts";
import { type LanguageDescriptor, languageOf, LANGUAGES, MAIN_LANGUAGE } from "../../languages/descriptors.ts";
import { frontEndOf, loadFrontEnds } from "../../languages/index.ts";
import type { Reporter } from "../reporter.ts";
import { FAILURE, Problem, wrongUsage } from "../../project/problem.ts";
import { writeNow } from "../terminal.ts";
import { type CommandName, complete, help, parseCommand } from "./commands.ts";
import { Draft } from "./draft.ts";
import { type EntryWithImports, Evaluator } from "./evaluator.ts";
import { replHost } from "./host.ts";
import type { Input, Line } from "./input.ts";
import { Interrupted } from "./interrupts.ts";
import { Loader } from "./loader.ts";
import { Pipe } from "./pipe.ts";
import { loadRuntime, type Runtime } from "./runtime.ts";
import { Terminal } from "./terminal.ts";
import { TEXT } from "./wording.ts";

export interface ReplArguments {
  readonly file?: string;
  readonly encoding?: string;
  /** The name of the session's language. */
  readonly mode?: string;
}

const ASKS_FOR_HELP = /^(help|помощь|справка|\?);?$/;

/** The language that `mode` names, or else that of `file` if it has a REPL, or else the main one. */
function languageFor({ file, mode }: ReplArguments): LanguageDescriptor {
  const offered = LANGUAGES.filter(({ extension }) => frontEndOf(extension).session);
  const own = file === undefined ? undefined : languageOf(file);
  const chosen = offered.find((each) => (mode === undefined ? each === own : each.name === mode.toLowerCase()));
  if (!chosen && mode === undefined && own && own !== MAIN_LANGUAGE) {
    throw wrongUsage({ en: `the language of ${file} has no REPL`, ru: `для языка файла ${file} нет диалога` });
  }
  if (chosen || mode === undefined) return chosen ?? MAIN_LANGUAGE;
  const { en, ru } = oneOf(offered.map(({ name }) => name));
  throw wrongUsage({ en: `--mode must be ${en}`, ru: `после --mode должно стоять ${ru}` });
}

export async function startRepl({ file, encoding, mode }: ReplArguments, reporter: Reporter): Promise<undefined> {
  // An entry may import a file of any language.
  const [runtime] = await Promise.all([loadRuntime(reporter.language), loadFrontEnds()]);
  const { title, extension } = languageFor({ file, mode });
  const loader = new Loader({ encoding, language: reporter.language });
  const host = replHost(runtime, loader, (results) => repl.show(results));
  const session = await frontEndOf(extension).session!(host);
  const repl: Repl = new Repl(runtime, reporter, { title, session, loader, encoding });
  await repl.run(file);
}

interface ReplSetup {
  /** The name of the language, for the greeting. */
  readonly title: string;
  readonly session: ReplSession;
  readonly loader: Loader;
  readonly encoding: string | undefined;
}

class Repl {
  private readonly title: string;
  private readonly lines: LineSyntax;
  private readonly evaluator: Evaluator;
  private input!: Input;
  private terminal: Terminal | undefined;
  private draft: Draft;
  /** The latest entry, if it had a syntax error and more of it may follow. */
  private broken: Draft | undefined;
  private isInProse = false;
  private running = new AbortController();

  constructor(
    private readonly runtime: Runtime,
    private readonly reporter: Reporter,
    { title, session, loader, encoding }: ReplSetup,
  ) {
    this.title = title;
    this.lines = session.lines;
    this.draft = new Draft(this.lines);
    this.evaluator = new Evaluator(session, loader, encoding, (diagnostics) => {
      this.input.makeRoom();
      return reporter.report(diagnostics);
    });
  }

  /** Prints the results of one form. */
  show(results: string): void {
    this.input.makeRoom();
    this.runtime.print([this.runtime.fromString(results)], 0);
  }

  async run(file: string | undefined): Promise<void> {
    const loaded = file === undefined ? undefined : this.evaluator.readFile(file);
    this.open();
    const fail = (error: unknown): void => void this.fail(error);
    process.on("uncaughtException", fail).on("unhandledRejection", fail);
    if (loaded) await this.evaluate(loaded).catch(fail);
    for (let goesOn = true; goesOn;) {
      try {
        goesOn = await this.step();
      } catch (error) {
        this.draft = new Draft(this.lines);
        await this.fail(error);
      }
    }
    // With piped input, timers may still have work to do, as in a program.
    if (this.terminal) process.exit();
  }

  private open(): void {
    const { language } = this.reporter;
    if (isatty(0)) {
      this.terminal = new Terminal(this.runtime, {
        language,
        complete: (line) => complete(this.evaluator, this.draft.text, line),
        onInterrupt: () => {
          this.terminal!.say(TEXT.interrupted[language]);
          this.running.abort(new Interrupted());
        },
      });
      this.terminal.say(TEXT.greeting(this.title)[language]);
    }
    this.input = this.terminal ?? new Pipe(this.runtime);
  }

  /** Takes one line. Gives `false` at the end of input. */
  private async step(): Promise<boolean> {
    // What a person types is never the rest of what was pasted.
    if (this.terminal?.unread === "") [this.broken, this.isInProse] = [undefined, false];
    const line = await this.input.next(this.draft.text !== "");
    if (line === "dropped") this.draft = new Draft(this.lines);
    else if (line !== "end") await this.take(line);
    else if (this.draft.text !== "") await this.submit(true, true);
    return line !== "end";
  }

  private async take(line: Line): Promise<void> {
    const text = this.codeIn(line);
    if (this.draft.text === "") {
      if (!this.lines.startsEntry(text) || this.broken?.goesOnIn(text)) return;
      this.broken = undefined;
      const command = this.lines.isCode?.(text) ? undefined : parseCommand(text);
      if (command) return this.obey(command.name, command.argument);
    }
    const { draft, input } = this;
    draft.add({ ...line, text });
    if (!draft.isWorthReading(input.unread)) return;
    const endsWithLine = this.terminal !== undefined || this.lines.needsNoTerminator === true;
    await this.submit(endsWithLine && !draft.goesOnIn(input.unread), false);
  }

  /** An entry needs no fence, but may have come with one. What follows a closing fence is prose. */
  private codeIn({ text, number }: Line): string {
    const fence = this.lines.fence?.(text);
    if (fence) this.isInProse = fence === "closing";
    else if (!this.isInProse && !(number === 1 && text.startsWith("#!"))) return text;
    return "";
  }

  private async submit(mayEndHere: boolean, isLast: boolean): Promise<void> {
    const { draft } = this;
    const entry = this.evaluator.read(draft.source(this.input.name), mayEndHere);
    const { endsEarly, hasSyntaxError, diagnostics } = entry;
    if (endsEarly && !isLast) return;
    this.draft = new Draft(this.lines);
    if (hasSyntaxError) this.broken = draft;
    // A newcomer's first word, unless it has been given a meaning.
    if (this.terminal && diagnostics.length > 0 && ASKS_FOR_HELP.test(draft.text.trim())) return this.obey("help", "");
    await this.evaluate(entry);
  }

  private async obey(command: CommandName, argument: string): Promise<void> {
    const print = (text: string): void => (this.terminal ? this.terminal.say(text) : writeNow(1, `${text}\n`));
    switch (command) {
      case "help":
        return print(help(this.evaluator, argument, this.reporter.language));
      case "names":
        return print(this.evaluator.session.definedNames().join(", "));
      case "load":
        return this.evaluate(this.evaluator.readFile(argument));
      case "quit":
        process.exit();
    }
  }

  private async evaluate(entry: EntryWithImports): Promise<void> {
    const running = (this.running = new AbortController());
    const { signal } = running;
    const stalled = (): void => {
      // Node ends unless something is left for it to do.
      setImmediate(() => running.abort(new Problem("never-settles", FAILURE, TEXT.neverSettles)));
    };
    const stopped = new Promise<never>((_, stop) =>
      signal.addEventListener("abort", () => stop(signal.reason as Error)),
    );
    process.on("beforeExit", stalled);
    try {
      if (!(await Promise.race([stopped, this.evaluator.run(entry, signal)]))) this.noteFailure();
    } finally {
      process.off("beforeExit", stalled);
    }
  }

  private async fail(error: unknown): Promise<void> {
    if (error instanceof Interrupted) return;
    this.noteFailure();
    this.input.makeRoom();
    if (error instanceof Problem) await this.reporter.report([], error);
    else this.runtime.writeError(`${this.runtime.formatError(error)}\n`);
  }

  /** A person has seen the error and gone on. A script has only the status to go by. */
  private noteFailure(): void {
    if (!this.terminal) process.exitCode = FAILURE;
  }
}
