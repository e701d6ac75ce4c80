/** Where a thing is defined, and where it is mentioned. */
import type { DefinitionLink } from "../../../core/assist.ts";
import type { Token } from "../2-tokens/token.ts";
import type { SourceIndex } from "../5-resolve/source-index.ts";
import { keyOf, type Meanings, type Mention, offeredAs, placeKey, type Subject, wordAt } from "./meanings.ts";

export function definitionAt(index: SourceIndex, offset: number, meanings: Meanings): DefinitionLink | undefined {
  const declaration = index.imports.find(({ pathSpan }) => pathSpan.start <= offset && offset < pathSpan.end);
  if (declaration) return { from: declaration.pathSpan, to: { importPath: declaration.pathSpan } };

  const word = wordAt(index, offset);
  const subject = word && meanings.likelySubject(index, word);
  if (!subject) return undefined;
  const from = index.source.span(word.start, word.end);
  const original = meanings.original(subject);
  switch (original.kind) {
    case "variable":
      return { from, to: original.span };
    case "keyword":
      return { from, to: original.rule.span };
    case "external":
      // First to the import list, and from there to the file.
      return subject.kind === "variable" && subject.span.start !== from.start
        ? { from, to: subject.span }
        : { from, to: offeredAs(original.origin)?.span ?? { importPath: original.origin.declaration.pathSpan } };
    case "library":
      return undefined;
  }
}

/** Whether other files may mention what this word means. A template's `_name` is looked up where the rule is used. */
export function reachesOtherFiles(index: SourceIndex, word: Token, meanings: Meanings): boolean {
  const isLocal = ({ subject }: Mention): boolean => subject.kind === "variable" && subject.variable.scope === "local";
  return word.text.startsWith("_") || !meanings.mentionsOf(index, word).every(isLocal);
}

/** The mentions in `files` of what the word means, under any name: one for each place. */
export function referencesTo(
  index: SourceIndex,
  word: Token,
  files: readonly SourceIndex[],
  meanings: Meanings,
): Mention[] {
  const identify = (subject: Subject): string => keyOf(meanings.original(subject));
  const wanted = new Set(meanings.mentionsOf(index, word).map(({ subject }) => identify(subject)));
  return distinctPlaces(
    files.flatMap((file) => [...meanings.mentionsIn(file)].filter(({ subject }) => wanted.has(identify(subject)))),
  );
}

/** In order of file and position. Of the mentions at one place, one that does more than read wins. */
export function distinctPlaces(mentions: Iterable<Mention>): Mention[] {
  const places = new Map<string, Mention>();
  for (const mention of mentions) {
    const key = placeKey(mention.span);
    if ((places.get(key)?.role ?? "use") === "use") places.set(key, mention);
  }
  return [...places.values()].sort(({ span: a }, { span: b }) =>
    a.source.path === b.source.path ? a.start - b.start : a.source.path < b.source.path ? -1 : 1,
  );
}
