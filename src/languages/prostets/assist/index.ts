/** The editor support of ПРОСТЕЦ: answers each question of `Assist` from the indexes of the files. */
import type { SourceFile } from "../../../base/source-file.ts";
import type { AnalysedFile, Assist, AssistContext, FileSearch, Reference } from "../../../core/assist.ts";
import { findCode } from "../1-literate/literate.ts";
import { unclosedFence } from "../1-literate/messages.ts";
import type { Token } from "../2-tokens/token.ts";
import { isStandardSyntax } from "../3-syntax/standard.ts";
import type { SourceIndex } from "../5-resolve/source-index.ts";
import type { Analysis } from "../analyse.ts";
import { classifyByLine } from "./classes.ts";
import { completionsAt } from "./completion.ts";
import { textOf } from "./describe.ts";
import { describeField, fieldAt, fieldOrigin, fieldReferences } from "./fields.ts";
import { describeSubject, hoverAt } from "./hover.ts";
import { Meanings, type Mention, wordAt } from "./meanings.ts";
import { outline } from "./outline.ts";
import { definitionAt, reachesOtherFiles, referencesTo } from "./references.ts";
import * as refuse from "./refusals.ts";
import { renamable, rename } from "./rename.ts";
import type { Files } from "./same-meaning.ts";
import { signatureAt } from "./signature.ts";

type Context = AssistContext<Analysis>;
type File = AnalysedFile<Analysis>;

export const assist: Assist<Analysis> = {
  hover(context, offset) {
    const field = fieldAt(indexOf(context), offset);
    if (field) return { span: field.span, ...describeField(field.key, inSight(context), context.language) };
    return hoverAt(indexOf(context), offset, context.language, meaningsOf(context));
  },

  completions(context, offset) {
    const meanings = meaningsOf(context);
    const files = inSight(context);
    return completionsAt(files, offset, meanings).map(({ subject, key, ...completion }) => ({
      ...completion,
      describe: () =>
        key === undefined
          ? subject && describeSubject(subject, completion.text, context.language, meanings)
          : describeField(key, files, context.language),
    }));
  },

  signature: (context, offset) => signatureAt(indexOf(context), offset, context.language, meaningsOf(context)),

  definition(context, offset) {
    const field = fieldAt(indexOf(context), offset);
    if (!field) return definitionAt(indexOf(context), offset, meaningsOf(context));
    const origin = fieldOrigin(field.key, inSight(context));
    return origin && { from: field.span, to: origin[1].span };
  },

  references(context, offset, search) {
    const field = fieldAt(indexOf(context), offset);
    if (field) return fieldReferences(field.key, indexesOf(search.around()));
    const word = wordAt(indexOf(context), offset);
    if (!word) return undefined;
    const { files, meanings } = indexed(filesToSearch(context, word, search));
    const indexes = files.map(({ index }) => index);
    return referencesTo(indexOf(context), word, indexes, meanings).map(asReference);
  },

  highlights(context, offset) {
    const index = indexOf(context);
    const field = fieldAt(index, offset);
    if (field) return fieldReferences(field.key, [index]);
    const word = wordAt(index, offset);
    if (!word) return undefined;
    const mentions = referencesTo(index, word, [index], meaningsOf(context));
    return mentions.filter(({ span }) => span.source === index.source).map(asReference);
  },

  outline: (context) => outline(indexOf(context)),

  classify: (context) => classifyByLine(indexOf(context)),

  prepareRename(context, offset) {
    const { start, end, text } = renamableWord(context, offset);
    return { span: context.source.span(start, end), text };
  },

  rename(context, offset, newName, search) {
    const word = renamableWord(context, offset);
    const files = filesToSearch(context, word, search);
    const edits = rename(indexOf(context), word, newName, indexed(files), (texts) =>
      indexed(search.withTexts(files, texts)),
    );
    const edited = [...new Set(edits.map(({ span }) => span.source))];
    for (const file of files) checkLegible(file, word, edited);
    return edits;
  },

  distributedName: (source) => (isStandardSyntax(source) ? "standard.prost" : undefined),
};

function indexOf({ analysis }: Context): SourceIndex {
  return analysis.index!;
}

function indexesOf(files: readonly File[]): SourceIndex[] {
  return files.flatMap(({ analysis }) => analysis.index ?? []);
}

/** The file itself, and then those that it imports. */
function inSight(context: Context): SourceIndex[] {
  return [...new Set([indexOf(context), ...indexesOf(context.withImports)])];
}

function meaningsOf({ withImports }: Context): Meanings {
  return indexed(withImports).meanings;
}

/** The indexes of these files, less any that could not be decoded. The files must include all that they import. */
function indexed(analysed: readonly File[]): Files {
  const files = analysed.flatMap(({ analysis: { index, diagnostics } }) => (index ? { index, diagnostics } : []));
  const indexes = new Map(files.map(({ index }) => [index.source, index]));
  return { files, meanings: new Meanings((source) => indexes.get(source)) };
}

/** The files in which the word's meaning may be mentioned, with all that they import. */
function filesToSearch(context: Context, word: Token, search: FileSearch<Analysis>): readonly File[] {
  return reachesOtherFiles(indexOf(context), word, meaningsOf(context)) ? search.around() : context.withImports;
}

function asReference({ span, role }: Mention): Reference {
  return { span, role: role === "definition" || role === "assignment" ? role : "use" };
}

function renamableWord(context: Context, offset: number): Token {
  const field = fieldAt(indexOf(context), offset);
  if (field) throw refuse.fieldName(textOf(field.span));
  const word = wordAt(indexOf(context), offset);
  if (!word) throw refuse.nothingHere();
  renamable(indexOf(context), word, meaningsOf(context));
  return word;
}

/**
 * Refuses a rename if a file may hide a mention of the word. That is so if the file cannot be decoded or has a faulty
 * fence, because its code is then not even cut into tokens.
 */
function checkLegible({ source, analysis }: File, word: Token, edited: readonly SourceFile[]): void {
  if (analysis.program || (analysis.index && !source.text.includes(word.text))) return;
  const faults = analysis.index ? findCode(source).diagnostics : analysis.diagnostics;
  const fault = faults.find(({ severity, code }) => severity === "error" && code !== unclosedFence.code);
  if (fault && edited.some((file) => file === source || source.text.includes(file.fileName)))
    throw refuse.unreadMention(word.text, fault.span);
}
