/** What the names and keywords of a file stand for, across modules. */
import type { SourceFile, Span } from "../../../base/source-file.ts";
import { firstFrom, type Token } from "../2-tokens/token.ts";
import { keywordsOf, type Rule } from "../3-syntax/rule.ts";
import { type ImportOrigin, moduleOf, standardEntryOf } from "../5-resolve/imports.ts";
import type { Occurrence } from "../5-resolve/names.ts";
import type { SourceIndex } from "../5-resolve/source-index.ts";
import type { LibraryEntry } from "../../../core/library-entry.ts";
import type { Export, Variable } from "../../../core/tree.ts";
import { factsOf } from "./facts.ts";

export type Subject =
  /**
   * `index` is the file whose code binds it. `span` is where it is written, which may be another file's template.
   * If its scope is `imported`, it is a name that an import list gives to something else.
   */
  | { readonly kind: "variable"; readonly variable: Variable; readonly index: SourceIndex; readonly span: Span }
  | { readonly kind: "library"; readonly entry: LibraryEntry }
  /** An export whose definition is out of sight: one of JavaScript, or of a missing file. */
  | { readonly kind: "external"; readonly origin: ImportOrigin }
  | { readonly kind: "keyword"; readonly keyword: string; readonly rule: Rule };

export interface Mention {
  readonly span: Span;
  readonly role: Occurrence["role"];
  readonly subject: Subject;
}

/** Equal for the same thing, whichever file mentions it. A keyword is one thing in all the rules of a file. */
export function keyOf(subject: Subject): string {
  switch (subject.kind) {
    case "variable":
      return `variable ${placeKey(subject.span)}`;
    case "library":
      return `library ${subject.entry.name}`;
    case "keyword":
      return `keyword ${subject.keyword} ${subject.rule.span.source.path}`;
    case "external": {
      const { resolved, path } = subject.origin.declaration;
      return `external ${subject.origin.name} ${resolved.language === "failed" ? path : resolved.specifier}`;
    }
  }
}

/** An `external` subject as its module offers it, if that is a source in another language. */
export function offeredAs({ declaration, name }: ImportOrigin): (Export & { readonly span: Span }) | undefined {
  const module = declaration.resolved.language === "javascript" ? declaration.resolved.foreign : undefined;
  const found = module?.exports.find((each) => each.javascriptName === name);
  if (!module || !found) return undefined;
  const { offset } = found.variable.place;
  const length = module.source.text.startsWith(found.name, offset) ? found.name.length : 0;
  return { ...found, span: module.source.span(offset, offset + length) };
}

export function placeKey({ source, start }: Span): string {
  return `${start} ${source.path}`;
}

/** The name or keyword that the cursor is in, or touches. */
export function wordAt({ tokens }: SourceIndex, offset: number): Token | undefined {
  const next = firstFrom(tokens, offset + 1);
  return [tokens[next - 1], tokens[next - 2]].find(
    (token) => token && token.end >= offset && (token.kind === "name" || token.kind === "keyword"),
  );
}

/** Holds for one state of a set of files, whose paths must differ. */
export class Meanings {
  private readonly exported = new Map<ImportOrigin, Subject>();

  /** Without `indexOf`, all that is imported is `external`. */
  constructor(readonly indexOf: (source: SourceFile) => SourceIndex | undefined = () => undefined) {}

  /** Every name and keyword that has a meaning, with the names that other files' templates write here. */
  *mentionsIn(index: SourceIndex): Generator<Mention> {
    for (const occurrence of index.expandedOccurrences) {
      const { span, target } = occurrence;
      // The template's own file tells what its free names mean, and by which name it imports them.
      if (span.source === index.source || ("scope" in target && target.scope !== "imported"))
        yield this.mention(occurrence, index);
    }
    yield* factsOf(index).keywords.values();
  }

  /** A word in a template, or in a rule's `<имя>` slot, can have several meanings. */
  mentionsOf(index: SourceIndex, { kind, start }: Token): Mention[] {
    if (kind === "keyword") return [factsOf(index).keywords.get(start) ?? []].flat();
    const { occurrences } = index;
    return occurrences.filter(({ span }) => span.start === start).map((each) => this.mention(each, index));
  }

  /** For a word that a syntax error kept from the parser, it is what the word would mean at that error. */
  likelySubject(index: SourceIndex, word: Token): Subject | undefined {
    const [mention] = this.mentionsOf(index, word);
    if (mention) return mention.subject;
    if (word.kind === "keyword") {
      const rule = rulesByKeyword(index, word.start).get(word.text);
      return rule && { kind: "keyword", keyword: word.text, rule };
    }
    const target = index.namesAt(word.start).get(word.text);
    return target && this.subjectOf(target, index);
  }

  subjectOf(target: Variable | LibraryEntry | ImportOrigin, index: SourceIndex): Subject {
    if ("declaration" in target) return this.exportOf(target);
    if (!("scope" in target)) return { kind: "library", entry: target };
    const span = factsOf(index).bindings.get(target);
    const origin = index.origins.get(target);
    if (origin && !span) return this.exportOf(origin);
    return { kind: "variable", variable: target, index, span: span ?? index.source.span(target.place.offset) };
  }

  /** Looks through the names that import lists give. */
  original(subject: Subject): Subject {
    const origin = subject.kind === "variable" && subject.index.origins.get(subject.variable);
    return origin ? this.original(this.exportOf(origin)) : subject;
  }

  private mention({ span, role, target }: Occurrence, index: SourceIndex): Mention {
    const origin = role === "export" && index.origins.get(target as Variable);
    return { span, role, subject: this.subjectOf(origin || target, index) };
  }

  private exportOf(origin: ImportOrigin): Subject {
    const entry = standardEntryOf(origin);
    if (entry) return { kind: "library", entry };
    let subject = this.exported.get(origin);
    if (!subject) {
      const module = moduleOf(origin.declaration);
      const index = module && this.indexOf(module.source);
      const variable = index && factsOf(index).exports.get(origin.name);
      subject = variable ? this.subjectOf(variable, index) : { kind: "external", origin };
      this.exported.set(origin, subject);
    }
    return subject;
  }
}

/** The rule that best explains each keyword in force: the first that it opens, else the first that has it. */
export function rulesByKeyword(index: SourceIndex, offset: number): Map<string, Rule> {
  const rules = index.rulesAt(offset).reverse();
  const inner = rules.flatMap((rule) => keywordsOf(rule).map((keyword) => [keyword, rule] as const));
  const opening = rules.filter((rule) => rule.kind !== "continuation").map((rule) => [rule.keyword, rule] as const);
  return new Map([...inner, ...opening]);
}
