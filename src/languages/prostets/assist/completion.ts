/** What may be typed at the cursor. */
import type { Completion, NameClass } from "../../../core/assist.ts";
import { firstFrom } from "../2-tokens/token.ts";
import { IMPORT_KEYWORDS } from "../3-syntax/imports.ts";
import { type ImportOrigin, importableNames } from "../5-resolve/imports.ts";
import type { SourceIndex } from "../5-resolve/source-index.ts";
import type { LibraryEntry } from "../../../core/library-entry.ts";
import type { Variable } from "../../../core/tree.ts";
import { classOfName } from "./classes.ts";
import { keysIn, wantsKey } from "./fields.ts";
import { keyText } from "../unparse/literals.ts";
import { type Meanings, rulesByKeyword, type Subject } from "./meanings.ts";
import { typedPrefix } from "../lexis/prefix.ts";

/** A completion with what it means, from which its description can be made. */
interface Candidate extends Omit<Completion, "describe"> {
  readonly subject?: Subject;
  /** For a field. */
  readonly key?: string;
}

/**
 * The nearest names come first. Editors match a single word themselves, each in its own loose way, so every name is
 * offered for one. They know nothing of names with spaces, so after a space only those that go on are offered.
 * `files` holds the file itself, and then those that it imports.
 */
export function completionsAt(files: readonly SourceIndex[], offset: number, meanings: Meanings): Candidate[] {
  const [index] = files;
  if (!isInCode(index, offset)) return [];
  const { source } = index;
  const typed = typedPrefix(source.text.slice(source.lineStart(source.lineAt(offset)), offset));
  const from = offset - typed.length;
  const isKeyword = /^\p{Lu}/u.test(typed);
  const listed = importListAt(index, offset);
  const fits = (name: string): boolean => !typed.includes(" ") || name.startsWith(typed.normalize());
  const isBeingDefined = (subject: Subject): boolean =>
    subject.kind === "variable" && subject.span.source === source && subject.span.start === from;

  if (wantsKey(index, from)) {
    // A dot after a digit is most likely the point of a real.
    if (/(?<![\p{L}\d_] ?)\d+\.$/u.test(source.text.slice(Math.max(0, offset - 40), offset))) return [];
    const fields = [...keysIn(files, from)].map((key): Candidate => ({
      text: keyText(key),
      from,
      class: "field",
      key,
    }));
    return fields.filter(({ text }) => fits(text));
  }

  const completions: Candidate[] = [];
  const names: Iterable<[string, Variable | LibraryEntry | ImportOrigin]> = listed ?? index.namesAt(offset);
  for (const [text, target] of isKeyword ? [] : names) {
    if (!fits(text)) continue;
    const subject = meanings.subjectOf(target, index);
    if (!isBeingDefined(subject))
      completions.push({ text, from, class: classOfName(target, index) ?? "variable", subject });
  }
  if (listed) return completions;
  const offered = new Set(completions.map(({ text }) => text));
  for (const [text, kind] of isKeyword ? [] : swallowedDefinitions(index, offset))
    if (fits(text) && !offered.has(text)) completions.push({ text, from, class: kind });

  const rules = rulesByKeyword(index, offset);
  const lastWord = from + typed.lastIndexOf(" ") + 1;
  for (const keyword of index.keywordsAt(offset)) {
    const rule = rules.get(keyword);
    const subject: Subject | undefined = rule && { kind: "keyword", keyword, rule };
    completions.push({ text: keyword, from: lastWord, class: "keyword", subject });
  }
  return completions;
}

/** An unfinished form takes the definitions below it for its own text. They still start their lines. */
function swallowedDefinitions({ source, tokens, brokenForms }: SourceIndex, offset: number): Map<string, NameClass> {
  const names = new Map<string, NameClass>();
  const form = brokenForms.find(({ start, end }) => start <= offset && offset <= end);
  for (let at = firstFrom(tokens, offset + 1); form && tokens[at + 1] && tokens[at].start < form.end; at++) {
    const [{ kind, text, start }, next] = [tokens[at], tokens[at + 1].text];
    if (kind === "name" && start === source.lineStart(source.lineAt(start)) && (next === "(" || next === "="))
      names.set(text, next === "(" ? "function" : "variable");
  }
  return names;
}

/** Not in prose, a comment or a literal. */
function isInCode({ source, regions, comments, tokens }: SourceIndex, offset: number): boolean {
  const isInRegion = regions.some(
    ({ start, end }) => start <= offset && (offset < end || (offset === end && end === source.text.length)),
  );
  const comment = comments[firstFrom(comments, offset) - 1];
  if (!isInRegion || (comment && offset <= comment.end)) return false;
  const token = tokens[firstFrom(tokens, offset) - 1];
  if (token?.kind === "faulty") return offset > token.end || !/^["«'‹]/.test(token.text);
  return token?.kind !== "literal" || offset > token.end;
}

/** Between the brackets of `IMPORT (…) FROM`: the module's exports. */
function importListAt({ imports, tokens }: SourceIndex, offset: number): Map<string, ImportOrigin> | undefined {
  const declaration = imports.find(({ pathSpan }) => offset < pathSpan.start);
  if (!declaration?.names) return undefined;
  const closing = firstFrom(tokens, declaration.pathSpan.start) - 2;
  let opening = closing;
  while (!IMPORT_KEYWORDS.has(tokens[opening - 1].text)) opening--;
  if (offset < tokens[opening].end || offset > tokens[closing].start) return undefined;
  return new Map(importableNames(declaration).map(([local, name]) => [local, { declaration, name }]));
}
