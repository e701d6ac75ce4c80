/** What can be wrong with names, declarations and imports. */
import { defineError } from "../../../../base/diagnostic.ts";
import type { Span } from "../../../../base/source-file.ts";
import { didYouMean, quote, say } from "../../../../base/wording.ts";

export const unknownName = defineError("enot-unknown-name", (name: string, near: readonly string[]) => ({
  message: say(`${quote(name)} is not declared`, `имя ${quote(name)} не описано`),
  hint: didYouMean(near),
}));

export const declaredLater = defineError(
  "enot-declared-later",
  (name: string, declaration: Span, isFunction: boolean) => ({
    message: say(
      `${quote(name)} is used before it is declared`,
      `имя ${quote(name)} использовано раньше своего описания`,
    ),
    hint: isFunction
      ? say(
          `Put its header first: ${quote(`фун ${name}(…) : тип;`)}.`,
          `Поставьте выше её заголовок: ${quote(`фун ${name}(…) : тип;`)}.`,
        )
      : say("Move the declaration up.", "Перенесите описание выше."),
    related: [
      { span: { ...declaration, end: declaration.start }, message: say("it is declared here", "оно описано здесь") },
    ],
  }),
);

export const declaredTwice = defineError("enot-declared-twice", (name: string, earlier: Span) => ({
  message: say(`${quote(name)} stands here a second time`, `имя ${quote(name)} стоит здесь второй раз`),
  related: [{ span: earlier, message: say("this is the first", "первый раз — здесь") }],
}));

const KINDS = {
  variable: say("a variable", "переменная"),
  constant: say("a constant", "константа"),
  function: say("a function", "функция"),
  library: say("a function", "функция"),
  module: say("a module", "модуль"),
  type: say("a type", "тип"),
  value: say("a value", "значение"),
};
type Kind = keyof typeof KINDS;

export const wrongKindOfName = defineError("enot-wrong-kind-of-name", (name: string, found: Kind, wanted: Kind) => ({
  message: say(
    `${quote(name)} is ${KINDS[found].en}, and not ${KINDS[wanted].en}`,
    `${quote(name)} — это ${KINDS[found].ru}, а не ${KINDS[wanted].ru}`,
  ),
}));

export const onlyAtTopLevel = defineError("enot-only-at-top-level", (word: "*" | "импорт") => ({
  message:
    word === "*"
      ? say(
          "only a name of the module's top level can be exported",
          "экспортировать можно только имя верхнего уровня модуля",
        )
      : say(
          "`импорт` can stand only at the top level of a module",
          "`импорт` может стоять только на верхнем уровне модуля",
        ),
}));

export const headerWithoutBody = defineError("enot-header-without-body", (name: string) => ({
  message: say(
    `${quote(name)} has a header, but no definition follows in this block`,
    `у функции ${quote(name)} есть заголовок, но дальше в этом блоке нет определения`,
  ),
}));

export const headerMismatch = defineError("enot-header-mismatch", (header: string, span: Span) => ({
  message: say("this definition differs from its header", "это определение расходится со своим заголовком"),
  hint: say(`The header is ${quote(header)}.`, `Заголовок такой: ${quote(header)}.`),
  related: [{ span, message: say("the header", "заголовок") }],
}));

export const notExported = defineError(
  "enot-not-exported",
  (module: string, name: string, near: readonly string[]) => ({
    message: say(`${quote(module)} does not export ${quote(name)}`, `${quote(module)} не экспортирует ${quote(name)}`),
    hint:
      didYouMean(near) ??
      (/[./:]/.test(module)
        ? undefined
        : say(
            `A module exports a name by a star: ${quote(`${name}*`)}.`,
            `Модуль экспортирует имя звёздочкой: ${quote(`${name}*`)}.`,
          )),
  }),
);

export const noImports = defineError("enot-no-imports", () => ({
  message: say("nothing can be imported here", "здесь ничего нельзя импортировать"),
  hint: say("Give `compile` the option `resolveImport`.", "Передайте функции `compile` параметр `resolveImport`."),
}));

export const importOfOtherLanguage = defineError("enot-import-of-other-language", (path: string) => ({
  message: say("`импорт` takes only a module in Енот", "`импорт` принимает только модуль на Еноте"),
  hint: say(
    `Declare each function with its types: ${quote(`фун имя(x : R) : R из ${path}`)}.`,
    `Опишите каждую функцию с её типами: ${quote(`фун имя(x : R) : R из ${path}`)}.`,
  ),
}));

export const foreignReference = defineError("enot-foreign-reference", () => ({
  message: say(
    "a function of another language cannot take a `ссылочка`",
    "функция на другом языке не может принимать `ссылочка`",
  ),
  hint: say("Have it return the new value.", "Пусть она возвращает новое значение."),
}));
