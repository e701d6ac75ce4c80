/** A session of the REPL in NewLang: analyses each entry with the globals that the earlier ones have left. */
import type { Language } from "../../base/diagnostic.ts";
import { SourceFile } from "../../base/source-file.ts";
import { say } from "../../base/wording.ts";
import type { Description } from "../../core/assist.ts";
import type {
  EntryImport,
  LineSyntax,
  ReadOptions,
  ReplEntry,
  ReplHost,
  ReplSession,
} from "../../core/repl-session.ts";
import type { Program } from "../../core/tree.ts";
import { CLOSING_BRACKET, type Token } from "./1-tokens/token.ts";
import { tokenise } from "./1-tokens/tokenise.ts";
import type { Resolution } from "./3-resolve/bindings.ts";
import { PREDECLARED, TYPE_NAMES } from "./3-resolve/names.ts";
import { SHOW } from "./5-lower/program.ts";
import { analyse } from "./analyse.ts";
import { describeBinding, describeSupplied } from "./assist.ts";
import { lexis } from "./lexis.ts";

const STARTS_STATEMENT = ["(", "[", "{", ":", "-", "+", "!", "--"];

const tokensOf = (text: string): Token[] => tokenise(new SourceFile("", text)).tokens.slice(0, -1);

const lines: LineSyntax = {
  typedPrefix: lexis.typedPrefix,
  needsNoTerminator: true,

  bracketBalance(line) {
    const signs = tokensOf(line).map(({ text }) => text);
    const count = (brackets: string[]): number => signs.filter((sign) => brackets.includes(sign)).length;
    return count([...CLOSING_BRACKET.keys()]) - count([...CLOSING_BRACKET.values()]);
  },

  startsEntry: (line) => tokensOf(line).some(({ text }) => text !== ";"),

  // A line that starts with a type looks like a command. Commands are in lower case, and no bracket or sign follows.
  isCode: (line) => !/^\s*:\p{Ll}+(\s*;?\s*$|\s+(?![\s([~]|:*=))/u.test(line),

  continues(entry, following) {
    const [, indent, code] = /^([ \t]*)([^\s#].*)/m.exec(following) ?? [];
    if (code === undefined) return false;
    const [first] = tokensOf(code);
    const isDeeper = indent.length > /^[ \t]*/.exec(entry)![0].length;
    return isDeeper || (first?.kind === "sign" && !STARTS_STATEMENT.includes(first.text));
  },
};

interface Global {
  readonly declaredType?: string;
  readonly isPure?: boolean;
  /** Absent while the name is only mentioned. */
  readonly description?: Description;
}

export class NewLangSession implements ReplSession {
  readonly introduction = say(
    `Type a statement to see its value. What it creates is there for later entries.
An unfinished entry goes on in the next line. A complete one may leave out its last ";".`,
    `Введите оператор, чтобы увидеть его значение. То, что он создаст, доступно и дальше.
Незаконченный оператор продолжается на следующей строке. У законченного можно опустить последнюю ";".`,
  );
  readonly lines = lines;
  private readonly globals = new Map<string, Global>();

  constructor(private readonly host: ReplHost) {
    host.defineProcedure(SHOW, ([text]) => typeof text === "string" && host.show(text));
  }

  read(source: SourceFile, { resolveImport, isFile, mayEndHere }: ReadOptions): ReplEntry {
    const session = new Map([...this.globals].filter(([name]) => this.exists(name)));
    const { program, index, ...faults } = analyse(source, { resolveImport, session, shows: !isFile, index: true });
    const { resolution, tokens } = index!;
    const isOpen = !isFile && !mayEndHere && tokens.tokens.at(-2)?.text !== ";";
    if (isOpen && !faults.hasSyntaxError) return { diagnostics: [], endsEarly: true };
    if (!program) return faults;
    const imports = [...resolution.imports].flatMap(([node, resolved]): EntryImport[] =>
      node.kind === "import" && node.path ? [{ path: node.path.text, pathSpan: node.path.span, resolved }] : [],
    );
    const commit = (): Promise<Program[]> => {
      this.remember(source, resolution);
      return Promise.resolve([program]);
    };
    return { ...faults, runnable: { imports, commit } };
  }

  definedNames(): string[] {
    return [...this.globals.keys()].filter((name) => this.exists(name));
  }

  wordsInScope(text: string): string[] {
    const typed = tokensOf(text)
      .slice(0, -1)
      .flatMap(({ kind, text: word }) => (kind === "name" ? word.replace(/^[$@]/, "") : []));
    return [...new Set([...typed, ...this.definedNames(), ...PREDECLARED, ...TYPE_NAMES])];
  }

  describe(word: string, language: Language): Description[] {
    const found = this.globals.get(word)?.description ?? describeSupplied(word, language);
    return found ? [found] : [];
  }

  /** A variable holds `false` until a statement that creates it has run. */
  private exists(name: string): boolean {
    return this.host.variable(name).value !== false;
  }

  private remember(source: SourceFile, { module }: Resolution): void {
    for (const binding of module.bindings.values()) {
      const { name, stores, declaredType } = binding;
      const earlier = this.globals.get(name);
      this.host.variable(name).value ??= false;
      if (stores.length === 0) {
        this.globals.set(name, earlier ?? {});
        continue;
      }
      const isPure = stores.every(({ assignment: { value } }) => value.kind === "function" && value.isPure);
      const description = describeBinding(source, binding);
      this.globals.set(name, { declaredType: declaredType?.word, isPure, description });
    }
  }
}
