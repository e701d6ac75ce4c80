/** What can be wrong with the syntax of a NewLang source. */
import { defineError, type Wording } from "../../../base/diagnostic.ts";
import { MAX_PARAMETERS } from "../../../base/limits.ts";
import type { Span } from "../../../base/source-file.ts";
import { quote, say } from "../../../base/wording.ts";

export const A_VALUE = say("a value", "значение");
export const A_NAME = say("a name", "имя");
export const A_TYPE = say("the name of a type", "имя типа");
export const A_STRING = say("a string in quotes", "строка в кавычках");
export const THE_END = say("the end of the signature", "конец сигнатуры");

/** `found` is empty at the end of the text. */
export const unexpected = defineError("newlang-unexpected", (wanted: Wording, found: string, opening?: Span) => ({
  message: found
    ? say(`expected ${wanted.en}, but found ${quote(found)}`, `здесь нужно ${wanted.ru}, а стоит ${quote(found)}`)
    : say(`expected ${wanted.en}, but the text ends`, `здесь нужно ${wanted.ru}, а текст закончился`),
  related: opening && [{ span: opening, message: say("the bracket opens here", "скобка открыта здесь") }],
}));

export const missingComma = defineError("newlang-missing-comma", (bracket: string) => ({
  message:
    bracket === "]"
      ? say("a tensor needs a comma before its `]`", "в тензоре перед `]` нужна запятая")
      : say("a dictionary needs a comma before its `)`", "в словаре перед `)` нужна запятая"),
  hint:
    bracket === "]"
      ? say(
          "Write `[1, 2,]` for a tensor, or `[test] -> action` for a condition.",
          "Тензор пишется `[1, 2,]`, а условие — `[проверка] -> действие`.",
        )
      : undefined,
}));

export const numberOutOfRange = defineError("newlang-number-out-of-range", (type: string) => ({
  message: say(`this number passes the range of :${type}`, `это число выходит за пределы :${type}`),
}));

export const notAssignable = defineError("newlang-not-assignable", (sign: string) => ({
  message: say(
    `${quote(sign)} needs a variable, an element or a field on its left`,
    `слева от ${quote(sign)} нужна переменная, элемент или поле`,
  ),
}));

export const misplacedEllipsis = defineError("newlang-misplaced-ellipsis", () => ({
  message: say(
    "this `...` fills a tensor, so it must come last in a call such as `:Int[3](0, ...)`",
    "это `...` заполняет тензор и потому должно стоять последним в вызове вроде `:Int[3](0, ...)`",
  ),
}));

export const repeatedName = defineError("newlang-repeated-name", (name: string) => ({
  message: say(`${quote(name)} stands twice in this list`, `${quote(name)} встречается в этом списке дважды`),
}));

export const defaultMissing = defineError("newlang-default-missing", (name: string) => ({
  message: say(
    `${quote(name)} needs a default value, because a parameter before it has one`,
    `параметру ${quote(name)} нужно значение по умолчанию: оно есть у предыдущего`,
  ),
}));

export const tooManyParameters = defineError("newlang-too-many-parameters", () => ({
  message: say(
    `a function has at most ${MAX_PARAMETERS} parameters`,
    `у функции не больше ${MAX_PARAMETERS} параметров`,
  ),
}));

export const insertSyntax = defineError("newlang-insert-syntax", (reason: string) => ({
  message: say(`this insert is not valid JavaScript: ${reason}`, `эта вставка — не правильный JavaScript: ${reason}`),
}));

export const insertAssigns = defineError("newlang-insert-assigns", (name: string) => ({
  message: say(`an insert can only read ${quote(name)}`, `вставка может только читать ${quote(name)}`),
  hint: say(
    "Give the value back with `return`, and assign it outside.",
    "Верните значение через `return` и присвойте его снаружи.",
  ),
}));
