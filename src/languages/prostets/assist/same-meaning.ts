/** Proves that a rename has changed only spellings. */
import type { Span } from "../../../base/source-file.ts";
import type { Occurrence } from "../5-resolve/names.ts";
import type { SourceIndex } from "../5-resolve/source-index.ts";
import type { Diagnostic } from "../../../base/diagnostic.ts";
import { keyOf, type Meanings } from "./meanings.ts";
import * as refuse from "./refusals.ts";

export interface Files {
  readonly files: readonly { readonly index: SourceIndex; readonly diagnostics: readonly Diagnostic[] }[];
  readonly meanings: Meanings;
}

/** A word, and its meaning in terms that no rename changes. */
interface Word {
  readonly span: Span;
  readonly meaning: string;
}

/** Throws a `Refusal` at the first new error, or else at the first word that means something else. */
export function checkSameMeaning(before: Files, after: Files, name: string): void {
  after.files.forEach(({ diagnostics }, file) => {
    const error = newError(before.files[file].diagnostics, diagnostics);
    if (error) throw refuse.wouldBreak(name, error);
  });
  const [oldWords, newWords] = [before, after].map(({ meanings }) => new Words(meanings));
  after.files.forEach(({ index }, file) => {
    const [old, now] = [oldWords.of(before.files[file].index), newWords.of(index)];
    const longer = now.length > old.length ? now : old;
    const changed = longer.find((_, at) => old[at]?.meaning !== now[at]?.meaning);
    if (changed) throw refuse.wouldCapture(name, changed.span);
  });
}

function newError(before: readonly Diagnostic[], after: readonly Diagnostic[]): Diagnostic | undefined {
  const [old, now] = [before, after].map((all) => all.filter(({ severity }) => severity === "error"));
  const keyOfError = ({ code, span }: Diagnostic): string => `${code} ${span.source.lineAt(span.start)}`;
  const known = new Set(old.map(keyOfError));
  return now.length > old.length ? (now.find((error) => !known.has(keyOfError(error))) ?? now.at(-1)) : undefined;
}

class Words {
  private readonly numbers = new Map<SourceIndex, Map<Occurrence["target"], number>>();

  constructor(private readonly meanings: Meanings) {}

  /** The names after expansion, so that one which a template captures, or loses, shows too. Then the keywords. */
  of(index: SourceIndex): Word[] {
    const { meanings } = this;
    const names = index.expandedOccurrences
      .filter(({ role }) => role !== "export")
      .map(({ span, target }): Word => {
        const subject = meanings.original(meanings.subjectOf(target, index));
        if (subject.kind !== "variable") return { span, meaning: keyOf(subject) };
        return { span, meaning: `${this.numbered(subject.index).get(subject.variable)} ${subject.index.source.path}` };
      });
    const keywords = index.keywordUses.map(({ span, rule }): Word => {
      const { source, start } = rule.span;
      return { span, meaning: `rule ${meanings.indexOf(source)?.rules.indexOf(rule) ?? start} ${source.path}` };
    });
    return [...names, ...keywords];
  }

  /** A file's variables in the order of their definitions. */
  private numbered(index: SourceIndex): Map<Occurrence["target"], number> {
    if (!this.numbers.has(index)) {
      const definitions = index.expandedOccurrences.filter(({ role }) => role === "definition");
      this.numbers.set(index, new Map(definitions.map(({ target }, number) => [target, number])));
    }
    return this.numbers.get(index)!;
  }
}
