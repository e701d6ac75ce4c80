/**
 * The editor's view of fields. A record has no declared type, so a field is known by its key alone: all mentions of a
 * key count as one thing, which has nothing to do with a variable of the same spelling.
 */
import type { Language } from "../../../base/diagnostic.ts";
import { quote, say } from "../../../base/wording.ts";
import type { Description, Reference } from "../../../core/assist.ts";
import { camelCase } from "../../../core/javascript-names.ts";
import { keyTokens, precedesKey } from "../2-tokens/keys.ts";
import { firstFrom } from "../2-tokens/token.ts";
import { commentAbove } from "../5-resolve/exports.ts";
import type { FieldMention } from "../5-resolve/names.ts";
import type { SourceIndex } from "../5-resolve/source-index.ts";
import { keyText } from "../unparse/literals.ts";

const known = new WeakMap<SourceIndex, ReadonlyMap<number, FieldMention>>();

/** A file's fields by offset and in order, with those that a syntax error kept from the parser. */
export function fieldsOf(index: SourceIndex): ReadonlyMap<number, FieldMention> {
  if (known.has(index)) return known.get(index)!;
  const { source, tokens, occurrences } = index;
  const variables = new Set(occurrences.map(({ span }) => span.start));
  const unread = [...keyTokens(tokens)]
    .filter(({ start }) => !variables.has(start))
    .map(({ text, literal, start, end }) => ({
      span: source.span(start, end),
      key: literal?.type === "string" ? literal.value : camelCase(text),
      isWritten: ["=", ":="].includes(tokens[firstFrom(tokens, end)].text),
    }));
  const all = [...unread, ...index.fields].sort((a, b) => a.span.start - b.span.start);
  const fields = new Map(all.map((field) => [field.span.start, field]));
  known.set(index, fields);
  return fields;
}

/** The field that the cursor is in, or touches. A word that a rule uses as a variable too counts as the variable. */
export function fieldAt(index: SourceIndex, offset: number): FieldMention | undefined {
  const { tokens, occurrences } = index;
  const next = firstFrom(tokens, offset + 1);
  const word = [tokens[next - 1], tokens[next - 2]].find(
    (token) => token && token.end >= offset && token.kind !== "sign" && token.kind !== "end",
  );
  const field = word && fieldsOf(index).get(word.start);
  return field && !occurrences.some(({ span }) => span.start === word.start) ? field : undefined;
}

export function fieldReferences(key: string, files: readonly SourceIndex[]): Reference[] {
  return files.flatMap((index) =>
    [...fieldsOf(index).values()].flatMap((field) =>
      field.key === key ? { span: field.span, role: field.isWritten ? ("assignment" as const) : ("use" as const) } : [],
    ),
  );
}

/** The place that stands for a field's definition: the first record that has it, or else its first assignment. */
export function fieldOrigin(key: string, files: readonly SourceIndex[]): [SourceIndex, FieldMention] | undefined {
  const writes = files.flatMap((index) =>
    [...fieldsOf(index).values()]
      .filter((field) => field.key === key && field.isWritten)
      .map((field): [SourceIndex, FieldMention] => [index, field]),
  );
  return writes.find(([{ tokens }, { span }]) => tokens[firstFrom(tokens, span.end)].text === "=") ?? writes[0];
}

export function describeField(key: string, files: readonly SourceIndex[], language: Language): Description {
  const origin = fieldOrigin(key, files);
  const exact = quote(JSON.stringify(key));
  const summary = say(`A field, with the key ${exact}.`, `Поле с ключом ${exact}.`)[language];
  const comment = origin && commentAbove(origin[0], origin[1].span.start);
  return { code: `.${keyText(key)}`, prose: comment ? `${comment}\n\n${summary}` : summary };
}

/** Whether what is typed from this offset on can only be a key. */
export function wantsKey({ tokens }: SourceIndex, from: number): boolean {
  const before = Math.min(firstFrom(tokens, from), tokens.length - 1) - 1;
  return precedesKey(tokens, before);
}

/** The keys that these files mention, other than the one being typed at `from` in the first of them. */
export function keysIn(files: readonly SourceIndex[], from = -1): Set<string> {
  const mentions = files.flatMap((index, rank) =>
    [...fieldsOf(index).values()].filter(({ span }) => rank > 0 || span.start !== from),
  );
  return new Set(mentions.map(({ key }) => key));
}
