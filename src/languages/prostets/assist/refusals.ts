/** Why a rename is not done. */
import type { Span } from "../../../base/source-file.ts";
import type { Diagnostic } from "../../../base/diagnostic.ts";
import { quote } from "../../../base/wording.ts";
import { Refusal } from "../../../core/assist.ts";

function lineOf({ source, start }: Span): string {
  return `${source.path}:${source.lineAt(start)}`;
}

export const nothingHere = (): Refusal =>
  new Refusal("There is no name or keyword here.", "Здесь нет ни имени, ни ключевого слова.");

export const meaningless = (word: string): Refusal =>
  new Refusal(`No definition of ${quote(word)} is known here.`, `Определение ${quote(word)} здесь неизвестно.`);

export const libraryName = (name: string): Refusal =>
  new Refusal(`${quote(name)} is a name of the library.`, `${quote(name)} — библиотечное имя.`);

export const standardWord = (word: string): Refusal =>
  new Refusal(`${quote(word)} belongs to the standard syntax.`, `${quote(word)} относится к стандартному синтаксису.`);

export const foreignName = (name: string, path: string): Refusal =>
  new Refusal(
    `${quote(name)} comes from ${quote(path)}, and cannot be renamed there.`,
    `${quote(name)} берётся из ${quote(path)}, а там его переименовать нельзя.`,
  );

export const fieldName = (name: string): Refusal =>
  new Refusal(
    `${quote(name)} is a field, which \`get\`, JSON and JavaScript may reach by its key, so no rename could be sure of all its uses.`,
    `${quote(name)} — поле: к нему могут обращаться по ключу \`получить\`, JSON и JavaScript, так что всех его употреблений не найти.`,
  );

export const alsoAField = (at: Span): Refusal =>
  new Refusal(
    `A rule also makes the name at ${lineOf(at)} a field, whose key would change.`,
    `Правило делает имя в ${lineOf(at)} ещё и полем, и его ключ изменился бы.`,
  );

export const notAName = (text: string): Refusal =>
  new Refusal(
    `${quote(text)} is not a name: write words of lower-case letters, digits and _, with one space between them.`,
    `${quote(text)} — не имя: нужны слова из строчных букв, цифр и _ через один пробел.`,
  );

export const notAKeyword = (text: string): Refusal =>
  new Refusal(
    `${quote(text)} is not a keyword: write one word of capital letters.`,
    `${quote(text)} — не ключевое слово: нужно одно слово из заглавных букв.`,
  );

export const entryName = (name: string): Refusal =>
  new Refusal(
    `${quote(name)} marks the entry procedure, so this would change what the program runs.`,
    `Имя ${quote(name)} отмечает входную процедуру, поэтому программа стала бы работать иначе.`,
  );

export const unreadMention = (word: string, at: Span): Refusal =>
  new Refusal(
    `An error may hide a mention of ${quote(word)}, at ${lineOf(at)}: mend it first.`,
    `Ошибка может скрывать упоминание ${quote(word)} в ${lineOf(at)}: сначала исправьте её.`,
  );

export const textInsideName = (at: Span): Refusal =>
  new Refusal(
    `The name at ${lineOf(at)} has a comment or prose between its words, which would be lost.`,
    `Между словами имени в ${lineOf(at)} есть комментарий или текст, и он бы пропал.`,
  );

export const wouldBreak = (name: string, { span, message }: Diagnostic): Refusal =>
  new Refusal(
    `${quote(name)} would cause an error at ${lineOf(span)}: ${message.en}.`,
    `${quote(name)} вызвало бы ошибку в ${lineOf(span)}: ${message.ru}.`,
  );

export const wouldCapture = (name: string, at: Span): Refusal =>
  new Refusal(
    `${quote(name)} is taken: a word at ${lineOf(at)} would change its meaning.`,
    `${quote(name)} занято: слово в ${lineOf(at)} изменило бы смысл.`,
  );
