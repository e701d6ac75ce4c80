/** Gives each mention of a name its meaning. */
import type { Span } from "../../../base/source-file.ts";
import type { Tokens } from "../2-tokens/tokenise.ts";
import type { Grammar } from "../3-syntax/grammar.ts";
import type { Node } from "../3-syntax/tree.ts";
import type { LibraryEntry } from "../../../core/library-entry.ts";
import type { Variable } from "../../../core/tree.ts";
import { ambiguousImport } from "./messages/exports.ts";
import * as messages from "./messages/names.ts";
import type { Name } from "./patterns.ts";
import type { Reporter } from "./reporter.ts";
import { type Binding, markOf, Scope } from "./scope.ts";
import type { Meaning, TopLevel } from "./top-level.ts";
import { causeOf } from "./unbound.ts";

/** A name in the text. One in a template has an occurrence for each expansion, all with the same span. */
export interface Occurrence {
  readonly span: Span;
  readonly target: Variable | LibraryEntry;
  /** `export` is the right side of `local = name` in an import list. */
  readonly role: "definition" | "use" | "assignment" | "import" | "export";
}

/** A key in a record literal or after a `.`. */
export interface FieldMention {
  readonly span: Span;
  readonly key: string;
  /** Whether the field gets a value here. */
  readonly isWritten: boolean;
}

/** What editors need, gathered only on request. */
export interface Trace {
  /** In the order of resolution, with the names that other files' templates write. */
  readonly occurrences: Occurrence[];
  readonly fields: FieldMention[];
  /** The parameters of each label, and of each variable that is defined as a function. */
  readonly functions: Map<Variable, readonly Variable[]>;
  readonly parameters: Set<Variable>;
  /** The local names in scope at each operand that the user wrote. */
  readonly scopes: { readonly start: number; readonly end: number; readonly innermost: Binding | undefined }[];
}

export interface NameOptions {
  readonly isSession: boolean;
  readonly input: Tokens;
  readonly grammar: Grammar;
  readonly trace?: Trace;
}

export type Found = Exclude<Meaning, { kind: "ambiguous" }>;

export class Names {
  readonly scope = new Scope();
  /** How many functions enclose the code being resolved. */
  functionDepth = 0;
  /** The commands of each chain that encloses it. */
  readonly chains: (readonly Node[])[] = [];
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

  noteField(node: Node, key: string, isWritten: boolean): void {
    this.options.trace?.fields.push({ span: this.reporter.written(node), key, isWritten });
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

  /** Finds what a name means, and reports it if it has no meaning. */
  find(node: Name, role: "use" | "assignment"): Found | undefined {
    const meaning = this.meaningOf(node, role);
    if (meaning?.kind === "ambiguous") {
      const imports = meaning.origins.map(({ declaration }) => declaration.pathSpan);
      this.reporter.report(node, (span) => ambiguousImport(span, node.name, imports));
      return undefined;
    }
    if (meaning) this.note(node, meaning.kind === "library" ? meaning.entry : meaning.variable, role);
    return meaning;
  }

  private meaningOf(node: Name, role: "use" | "assignment"): Meaning | undefined {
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
    if (topLevel.imports.isIncomplete || reporter.possiblyDefinedNames.has(name)) return undefined;
    reporter.report(node, (span) => {
      const { lastLocals, chains } = this;
      const cause = causeOf(node, role, {
        scope,
        topLevel,
        reporter,
        lastLocals,
        chains,
        grammar: this.options.grammar,
        input: this.options.input,
      });
      if (cause.kind === "assigned") reporter.possiblyDefinedNames.add(name);
      return messages.unboundName(span, name, cause);
    });
    return undefined;
  }
}
