/** Gives each mention of a name its meaning, and explains those that have none. */
import type { Span } from "../1-source/source-file.ts";
import type { Grammar } from "../3-syntax/grammar.ts";
import type { Node } from "../3-syntax/tree.ts";
import type { LibraryEntry } from "../core/library-entry.ts";
import type { Variable } from "../core/tree.ts";
import * as messages from "../diagnostics/messages/names.ts";
import { nearWords } from "../support/spelling.ts";
import type { Name } from "./patterns.ts";
import type { Reporter } from "./reporter.ts";
import { type Binding, markOf, Scope, visibleFrom } from "./scope.ts";
import type { Meaning, TopLevel } from "./top-level.ts";

/** A name in the text. One in a template has an occurrence for each expansion, all with the same span. */
export interface Occurrence {
  readonly span: Span;
  readonly target: Variable | LibraryEntry;
  /** `export` is the right side of `local = name` in an import list. */
  readonly role: "definition" | "use" | "assignment" | "import" | "export";
}

/** What editors need, gathered only on request. */
export interface Trace {
  /** In the order of resolution, with the names that other files' templates write. */
  readonly occurrences: Occurrence[];
  /** The parameters of each label, and of each variable that is defined as a function. */
  readonly functions: Map<Variable, readonly Variable[]>;
  readonly parameters: Set<Variable>;
  /** The local names in scope at each operand that the user wrote. */
  readonly scopes: { readonly start: number; readonly end: number; readonly innermost: Binding | undefined }[];
}

export interface NameOptions {
  readonly isSession: boolean;
  readonly grammar: Grammar;
  readonly doubtfulNames: ReadonlySet<string>;
  readonly trace?: Trace;
}

/** Looking for near names costs a walk over all names, so only this many errors get them. */
const HINTED_ERRORS = 20;

export type Found = Exclude<Meaning, { kind: "ambiguous" }>;

export class Names {
  readonly scope = new Scope();
  /** How many functions enclose the code being resolved. */
  functionDepth = 0;
  /** Names that a REPL function mentions before any entry defines them. */
  private readonly awaited = new Map<string, Variable>();
  /** The last local of each name, to explain a mention outside its scope. */
  private readonly lastLocals = new Map<string, Name>();

  constructor(
    readonly topLevel: TopLevel,
    private readonly reporter: Reporter,
    private readonly options: NameOptions,
  ) {}

  bind(node: Name): Variable {
    const variable: Variable = { name: node.name, place: this.reporter.place(node), scope: "local" };
    this.scope.bind(node, variable);
    if (!node.expansion) this.lastLocals.set(node.name, node);
    this.note(node, variable, "definition");
    return variable;
  }

  note(node: Name, target: Occurrence["target"], role: Occurrence["role"]): void {
    this.options.trace?.occurrences.push({ span: this.reporter.written(node), target, role });
  }

  noteFunction(variable: Variable, parameters: readonly Variable[]): void {
    this.options.trace?.functions.set(variable, parameters);
  }

  bindParameter(node: Name): Variable {
    const variable = this.bind(node);
    this.options.trace?.parameters.add(variable);
    return variable;
  }

  noteScope({ start, end, expansion }: Node): void {
    if (!expansion && this.reporter.mode !== "sample")
      this.options.trace?.scopes.push({ start, end, innermost: this.scope.innermost });
  }

  /** Reports the name if it has no meaning. */
  find(node: Name, role: "use" | "assignment"): Found | undefined {
    const meaning = this.meaningOf(node);
    if (meaning?.kind === "ambiguous") {
      const imports = meaning.origins.map(({ declaration }) => declaration.pathSpan);
      this.reporter.report(node, (span) => messages.ambiguousImport(span, node.name, imports));
      return undefined;
    }
    if (meaning) this.note(node, meaning.kind === "library" ? meaning.entry : meaning.variable, role);
    return meaning;
  }

  private meaningOf(node: Name): Meaning | undefined {
    const { name } = node;
    const { topLevel, reporter, scope } = this;
    const local = scope.find(node);
    if (local) return { kind: "variable", variable: local };
    // Only the place of use can say what such a name means.
    if (reporter.mode === "sample" && name[0] === "_") return undefined;
    const home = markOf(node)?.rule.home ?? topLevel.home;
    const isForeign = home !== topLevel.home;
    const similar = scope.findLookAlike(node);
    const global = isForeign ? topLevel.findForeign(home, name) : topLevel.find(name);
    if (global) return global;

    const twin = similar?.name ?? (isForeign ? undefined : topLevel.lookAlikeOf(name));
    if (twin !== undefined) {
      if (!isForeign) reporter.report(node, (span) => messages.lookAlikeName(span, name, twin));
      return similar ? { kind: "variable", variable: similar } : topLevel.find(twin);
    }
    if (this.options.isSession && (this.functionDepth > 0 || reporter.mode === "sample")) {
      const variable = this.awaited.get(name) ?? { name, place: reporter.place(node), scope: "session" };
      this.awaited.set(name, variable);
      return { kind: "variable", variable };
    }
    if (!topLevel.imports.isIncomplete && !this.options.doubtfulNames.has(name)) {
      reporter.report(node, (span) => messages.unboundName(span, name, this.causeOf(node)));
    }
    return undefined;
  }

  private causeOf(node: Name): messages.UnboundCause {
    if (this.reporter.diagnostics.length >= HINTED_ERRORS) return { kind: "near", names: [] };
    const { name } = node;
    const mark = markOf(node);
    const known = new Set([
      ...[...visibleFrom(this.scope.innermost, mark)].map((variable) => variable.name),
      ...this.topLevel.names(),
    ]);
    const words = name.split(" ");
    const near = nearWords(name, known);
    for (let split = 1; split < Math.min(words.length, 20) && near.length === 0; split++) {
      const [left, right] = [words.slice(0, split).join(" "), words.slice(split).join(" ")];
      if (known.has(left) && (known.has(right) || /^\d+$/.test(right))) return { kind: "joined", left, right };
    }
    const keywords = this.options.grammar.keywords();
    const keyword = words.find((word) => keywords.has(word.toUpperCase()));
    if (keyword && (near.length === 0 || words.length === 1)) return { kind: "keyword", word: keyword };
    for (const prefix of ["let", "var", "const", "def", "function", "return"]) {
      if (words[0] === prefix || known.has(`${prefix} ${name}`)) return { kind: "foreign word", word: prefix };
    }
    for (let binding = this.scope.innermost; binding; binding = binding.outer) {
      if (binding.variable.name === name) return { kind: mark ? "hidden from template" : "hidden in template" };
    }
    const local = this.lastLocals.get(name);
    return local && near.length === 0
      ? { kind: "out of scope", definition: this.reporter.written(local) }
      : { kind: "near", names: near };
  }
}
