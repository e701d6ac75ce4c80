/**
 * Renames a variable or a keyword. The edits follow the compiler's own resolution, so they respect hygiene. Then the
 * edited files are analysed again, and the rename is refused unless every word still means what it meant.
 */
import { SourceFile } from "../../../base/source-file.ts";
import type { Edit } from "../../../core/assist.ts";
import { firstFrom, type Token } from "../2-tokens/token.ts";
import { tokenise } from "../2-tokens/tokenise.ts";
import { isStandardSyntax } from "../3-syntax/standard.ts";
import { ENTRY_NAMES } from "../5-resolve/resolve.ts";
import type { SourceIndex } from "../5-resolve/source-index.ts";
import { hasErrors } from "../../../base/diagnostic.ts";
import { textOf } from "./describe.ts";
import { factsOf } from "./facts.ts";
import { fieldsOf } from "./fields.ts";
import { keyOf, type Meanings, type Mention, placeKey, type Subject } from "./meanings.ts";
import { distinctPlaces } from "./references.ts";
import * as refuse from "./refusals.ts";
import { checkSameMeaning, type Files } from "./same-meaning.ts";

/** Analyses the same files in the same order, some with new texts. */
export type Reanalyse = (texts: ReadonlyMap<SourceFile, string>) => Files;

/** What the word means. Throws a `Refusal` if that cannot be renamed, whatever the new name. */
export function renamable(index: SourceIndex, word: Token, meanings: Meanings): Subject[] {
  const subjects = meanings.mentionsOf(index, word).map(({ subject }) => subject);
  if (subjects.length === 0) throw refuse.meaningless(word.text);
  for (const subject of subjects) checkOwned(subject, word.text);
  return subjects;
}

/** `before` holds every file that may mention the word. Throws a `Refusal` rather than change what any of them does. */
export function rename(index: SourceIndex, word: Token, given: string, before: Files, reanalyse: Reanalyse): Edit[] {
  const { files, meanings } = before;
  const subjects = renamable(index, word, meanings);
  const name = validWord(given, word.kind === "keyword");
  const mentions = linkedMentions(
    subjects,
    files.flatMap((file) => [...meanings.mentionsIn(file.index)]),
  );
  for (const { subject } of mentions) checkOwned(subject, word.text);
  for (const subject of subjects) checkEntry(subject, name);
  for (const file of files) if (hasErrors(file.diagnostics)) checkAllRead(file.index, word, subjects[0]);

  const edits = distinctPlaces(mentions).flatMap((mention) => {
    const text = respelled(mention, name);
    return text === textOf(mention.span) ? [] : { span: mention.span, text };
  });
  const keys = new Set(files.flatMap((file) => file.index.fields.map(({ span }) => placeKey(span))));
  const field = edits.find(({ span }) => keys.has(placeKey(span)));
  if (field) throw refuse.alsoAField(field.span);
  checkSameMeaning(before, reanalyse(editedTexts(edits)), name);
  return edits;
}

function checkOwned(subject: Subject, spelling: string): void {
  if (subject.kind === "library") throw refuse.libraryName(spelling);
  if (subject.kind === "external") throw refuse.foreignName(spelling, subject.origin.declaration.path);
  const { source } = subject.kind === "keyword" ? subject.rule.span : subject.span;
  if (isStandardSyntax(source)) throw refuse.standardWord(spelling);
}

function validWord(given: string, isKeyword: boolean): string {
  const text = given.trim().normalize();
  const [token] = tokenise(new SourceFile("", text), [{ start: 0, end: text.length }]).tokens;
  if (token.text === text && token.kind === (isKeyword ? "keyword" : "name")) return text;
  throw isKeyword ? refuse.notAKeyword(text) : refuse.notAName(text);
}

/** One place can stand for several variables, as a template's `_name` does. They can only be renamed together. */
function linkedMentions(subjects: readonly Subject[], all: readonly Mention[]): Mention[] {
  const linked = new Map<string, Mention[]>();
  const keysOf = ({ subject, span }: Mention): string[] => [keyOf(subject), placeKey(span)];
  for (const mention of all) {
    for (const key of keysOf(mention)) {
      if (!linked.has(key)) linked.set(key, []);
      linked.get(key)!.push(mention);
    }
  }
  const found = new Set<Mention>();
  // The loop also visits the keys that it adds.
  const keys = new Set(subjects.map(keyOf));
  for (const key of keys) {
    for (const mention of linked.get(key) ?? []) {
      found.add(mention);
      for (const next of keysOf(mention)) keys.add(next);
    }
  }
  return [...found];
}

function checkEntry(subject: Subject, name: string): void {
  if (subject.kind !== "variable" || subject.variable.scope !== "module") return;
  const old = subject.variable.name;
  if (ENTRY_NAMES.includes(old) !== ENTRY_NAMES.includes(name))
    throw refuse.entryName(ENTRY_NAMES.includes(old) ? old : name);
}

/** The parser skips the rest of a form after a syntax error. A mention there would keep the old name. */
function checkAllRead(index: SourceIndex, word: Token, subject: Subject): void {
  const { source, tokens, occurrences } = index;
  const [start, end] = reach(subject, index);
  const others = [...factsOf(index).keywords.keys(), ...fieldsOf(index).keys()];
  const read = new Set([...occurrences.map(({ span }) => span.start), ...others]);
  const unread = tokens
    .slice(firstFrom(tokens, start), firstFrom(tokens, end))
    .find((token) => token.text === word.text && !read.has(token.start));
  if (unread) throw refuse.unreadMention(word.text, source.span(unread.start));
}

/** The stretch of a file in which a mention could stand. */
function reach(subject: Subject, index: SourceIndex): [number, number] {
  if (subject.kind !== "variable" && subject.kind !== "keyword") return [0, 0];
  const home = subject.kind === "keyword" ? subject.rule.span : subject.span;
  if (subject.kind === "variable" && subject.variable.scope === "local" && !subject.variable.name.startsWith("_")) {
    if (home.source !== index.source) return [0, 0];
    const starts = index.definitions.map(({ form }) => form.start);
    return [starts.findLast((at) => at <= home.start) ?? 0, starts.find((at) => at > home.start) ?? Infinity];
  }
  // By its strings and not by its imports, since the error may be in the IMPORT.
  const { fileName } = home.source;
  const namesHome = ({ literal }: Token): boolean => literal?.type === "string" && literal.value.endsWith(fileName);
  return home.source === index.source || index.tokens.some(namesHome) ? [0, Infinity] : [0, 0];
}

function respelled({ span, role, subject }: Mention, name: string): string {
  const old = textOf(span);
  if (isStandardSyntax(span.source)) throw refuse.standardWord(old);
  if (role === "export" && /^["«]/.test(old)) return old[0] + name + old.at(-1);
  if (/!|~~~/.test(old)) throw refuse.textInsideName(span);
  if (role !== "import" || subject.kind !== "variable" || subject.variable.scope !== "imported") return name;
  // JavaScript's export keeps its name, so the list has to give both.
  const isBare = subject.index.imports.some(({ names }) =>
    names?.some(({ nameSpan }) => nameSpan.start === span.start),
  );
  return isBare && name !== subject.variable.name ? `${name} = ${old}` : name;
}

/** `edits` are in order of position. */
function editedTexts(edits: readonly Edit[]): Map<SourceFile, string> {
  const texts = new Map<SourceFile, string>();
  const ends = new Map<SourceFile, number>();
  for (const { span, text } of edits) {
    const { source, start, end } = span;
    texts.set(source, (texts.get(source) ?? "") + source.text.slice(ends.get(source) ?? 0, start) + text);
    ends.set(source, end);
  }
  for (const [source, end] of ends) texts.set(source, texts.get(source) + source.text.slice(end));
  return texts;
}
