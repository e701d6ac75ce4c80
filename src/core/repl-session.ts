/**
 * The contract between the REPL and a language. The REPL reads lines, loads imports and runs core trees. The language
 * says where an entry ends, what it means after the earlier ones, and how its results are shown.
 */
import type { Diagnostic, Language, Wording } from "../base/diagnostic.ts";
import type { SourceFile, Span } from "../base/source-file.ts";
import type { Description } from "./assist.ts";
import type { Lexis } from "./lexis.ts";
import type { ImportResolver, ResolvedImport } from "./module-interface.ts";
import type { Program } from "./tree.ts";

export interface ReplSession {
  /** The opening of `:help`, which says what may be typed. */
  readonly introduction: Wording;
  readonly lines: LineSyntax;
  /** Analyses an entry. It changes nothing, so it may be tried on each line of an unfinished one. */
  read(source: SourceFile, options: ReadOptions): ReplEntry;
  /** The names that the user has defined. */
  definedNames(): string[];
  /** The names and keywords that could replace the last `typed` characters of an unfinished entry. */
  wordsInScope(text: string, typed: number, resolveImport: ImportResolver): string[];
  /** The help on a name or a keyword. It is empty if the word means nothing here. */
  describe(word: string, language: Language, resolveImport: ImportResolver): Description[];
}

export interface ReadOptions {
  readonly resolveImport: ImportResolver;
  /** The text is a loaded file, which runs as a whole and shows no results. */
  readonly isFile?: boolean;
  /** Nothing suggests that more lines will follow, so the last form needs no terminator. */
  readonly mayEndHere?: boolean;
}

export interface ReplEntry {
  readonly diagnostics: readonly Diagnostic[];
  /** The only fault is that the text stops in the middle of a form, so more lines may complete it. */
  readonly endsEarly?: boolean;
  /** After a syntax error, the lines that follow may be the rest of the same entry. */
  readonly hasSyntaxError?: boolean;
  /** Absent if anything failed. */
  readonly runnable?: RunnableEntry;
}

export interface RunnableEntry {
  /** The host loads these before `commit`, so that a failure has a place and does not stay in the session. */
  readonly imports: readonly EntryImport[];
  /** Makes the entry a part of the session, and gives the programs that carry it out, in the order to run them. */
  commit(): Promise<Program[]>;
}

export interface EntryImport {
  /** The path as written. */
  readonly path: string;
  readonly pathSpan: Span;
  readonly resolved: ResolvedImport;
}

/** Judges lines by their look, before they are parsed. */
export interface LineSyntax extends Pick<Lexis, "typedPrefix"> {
  /** Set if a complete entry ends with its line even in piped input, as it always does at a terminal. */
  readonly needsNoTerminator?: boolean;
  /** Whether a line that starts with a colon is code, and not a command of the REPL. */
  isCode?(line: string): boolean;
  /** How many more brackets a line opens than it closes. */
  bracketBalance(line: string): number;
  /** Whether a line is worth starting an entry with: it is not blank, a comment or a stray terminator. */
  startsEntry(line: string): boolean;
  /** Whether the first line of code in `following` is still a part of `entry`. */
  continues(entry: string, following: string): boolean;
  /** Recognises the fences of a literate text that is pasted or piped. */
  fence?(line: string): "opening" | "closing" | undefined;
}

/** What the REPL does for a session. Values are the runtime's, and a language only passes them on. */
export interface ReplHost {
  /** The box that holds the core variable with this name and the scope `session`. */
  variable(name: string): { value?: unknown };
  /** A live view of an export of a module that an entry has imported. */
  importedVariable(from: EntryImport, name: string): Promise<{ readonly value?: unknown }>;
  /** Sets a session variable to a procedure that hands its arguments to `receive` and returns no values. */
  defineProcedure(name: string, receive: (values: unknown[]) => void): void;
  /** A value as the runtime's `show` spells it. */
  spell(value: unknown): string;
  /** Shows the user one line of results. */
  show(results: string): void;
}
