/** What can be wrong with the order of tokens. */
import { defineError, type Wording } from "../../../base/diagnostic.ts";
import { MAX_NESTING } from "../../../base/limits.ts";
import type { Span } from "../../../base/source-file.ts";
import { quote, say } from "../../../base/wording.ts";

/** The things that the parser may be waiting for, other than one sign or keyword. */
export const WANTED = {
  name: say("a name", "имя"),
  type: say("a type", "тип"),
  expression: say("an expression", "выражение"),
  path: say("a path in quotes", "путь в кавычках"),
  declaration: say("a declaration", "описание"),
  component: say("`структ` or `перечисление`", "`структ` или `перечисление`"),
  loop: say("a loop", "цикл"),
  end: say("the end of the file", "конец файла"),
};

/** `found` is empty at the end of the file. */
export const unexpected = defineError("enot-unexpected", (wanted: Wording, found: string, mended?: string) => ({
  message: found
    ? say(
        `expected ${wanted.en}, but found ${quote(found)}`,
        `здесь должно стоять ${wanted.ru}, а стоит ${quote(found)}`,
      )
    : say(`expected ${wanted.en}, but the file has ended`, `здесь должно стоять ${wanted.ru}, но файл кончился`),
  hint: mended === undefined ? undefined : say(`It is written ${quote(mended)}.`, `Это пишется так: ${quote(mended)}.`),
}));

export const keywordAsName = defineError("enot-keyword-as-name", (word: string) => ({
  message: say(
    `${quote(word)} is a keyword, and cannot be a name`,
    `${quote(word)} — ключевое слово, оно не может быть именем`,
  ),
  hint: say(
    `Choose another name, such as ${quote(`${word}_`)}.`,
    `Выберите другое имя, например ${quote(`${word}_`)}.`,
  ),
}));

export const missingSemicolon = defineError("enot-missing-semicolon", () => ({
  message: say("a `;` is missing here", "здесь пропущена `;`"),
}));

export const unclosedBlock = defineError("enot-unclosed-block", (opening: Span) => ({
  message: say("the file ends before a `}`", "файл кончился раньше, чем встретилась `}`"),
  related: [{ span: opening, message: say("this `{` is still open", "эта `{` осталась открытой") }],
}));

export const statementAtTopLevel = defineError("enot-statement-at-top-level", () => ({
  message: say("only declarations can stand outside a function", "вне функции могут стоять только описания"),
  hint: say(
    "Move the statement into `шапка фун главная() : ничего { … }`.",
    "Перенесите оператор в `шапка фун главная() : ничего { … }`.",
  ),
}));

export const nestedTooDeeply = defineError("enot-nested-too-deeply", () => ({
  message: say(
    `this is nested more than ${MAX_NESTING} levels deep`,
    `вложенность здесь больше ${MAX_NESTING} уровней`,
  ),
  hint: say("Give some of the inner parts names of their own.", "Дайте внутренним частям собственные имена."),
}));

export const postfixStep = defineError("enot-postfix-step", (sign: string, operand: string) => ({
  message: say(
    `${quote(sign)} stands before a value, and assigns nothing`,
    `${quote(sign)} ставится перед значением и ничего не присваивает`,
  ),
  hint: say(`Write ${quote(`${operand} ${sign[0]}= 1`)}.`, `Напишите ${quote(`${operand} ${sign[0]}= 1`)}.`),
}));

export const foreignSpelling = defineError("enot-foreign-spelling", (found: string, own: string) => ({
  message: say(`Енот has no ${quote(found)}`, `в Еноте нет ${quote(found)}`),
  hint: say(`Write ${quote(own)}.`, `Напишите ${quote(own)}.`),
}));

export const arrayLiteral = defineError("enot-array-literal", () => ({
  message: say("an array cannot be written out", "массив нельзя записать перечнем элементов"),
  hint: say(
    "Declare it, and assign its elements: `а[0] = 1`.",
    "Опишите его и присвойте значения элементам: `а[0] = 1`.",
  ),
}));
