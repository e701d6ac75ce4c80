/** What can be wrong with the names and the imports of a NewLang source. */
import { defineError } from "../../../base/diagnostic.ts";
import type { Span } from "../../../base/source-file.ts";
import { didYouMean, quote, say } from "../../../base/wording.ts";

export const unknownName = defineError("newlang-unknown-name", (name: string, near: readonly string[]) => ({
  message: say(`${quote(name)} is not defined`, `имя ${quote(name)} не определено`),
  hint: didYouMean(near),
}));

export const notImported = defineError("newlang-not-imported", (name: string) => ({
  message: say(`${quote(name)} is not defined`, `имя ${quote(name)} не определено`),
  hint: say(
    `The C library has it: write ${quote(`${name} := @import('${name}(...)');`)} first.`,
    `Оно есть в библиотеке C: сначала напишите ${quote(`${name} := @import('${name}(...)');`)}.`,
  ),
}));

export const assignsMissing = defineError("newlang-assigns-missing", (name: string, sign: string) => ({
  message: say(
    `${quote(name)} does not exist here, so ${quote(sign)} cannot assign it`,
    `${quote(name)} здесь не существует, поэтому ${quote(sign)} не может присвоить значение`,
  ),
  hint: say("`:=` creates a variable.", "Переменную создаёт `:=`."),
}));

export const unknownType = defineError("newlang-unknown-type", (name: string, near: readonly string[]) => ({
  message: say(`there is no type ${quote(name)}`, `типа ${quote(name)} нет`),
  hint: didYouMean(near),
}));

export const typeExists = defineError("newlang-type-exists", (name: string, first: Span | undefined) => ({
  message: say(`the name of the type ${quote(name)} is taken`, `имя типа ${quote(name)} уже занято`),
  related: first && [{ span: first, message: say("it is defined here", "он определён здесь") }],
}));

export const noSuchArgument = defineError("newlang-no-such-argument", (name: string) => ({
  message: say(`there is no parameter ${quote(name)} here`, `параметра ${quote(name)} здесь нет`),
  hint: say("A function counts its parameters from 1.", "Параметры функции нумеруются с 1."),
}));

export const impureMention = defineError("newlang-impure-mention", (name: string) => ({
  message: say(
    `a pure function cannot use ${quote(name)}, which is neither its own nor a pure function`,
    `чистая функция не может обращаться к ${quote(name)}: это не её переменная и не чистая функция`,
  ),
  hint: say(
    "Pass it as an argument, or define the function with `:=`.",
    "Передайте это аргументом или определите функцию через `:=`.",
  ),
}));

export const unknownCFunction = defineError("newlang-unknown-c-function", (name: string, near: readonly string[]) => ({
  message: say(
    `the C library here has no function ${quote(name)}`,
    `в здешней библиотеке C нет функции ${quote(name)}`,
  ),
  hint:
    didYouMean(near) ??
    say(
      "To import from a module, give its path as the second argument.",
      "Для импорта из модуля укажите его путь вторым аргументом.",
    ),
}));

export const unknownExport = defineError(
  "newlang-unknown-export",
  (path: string, name: string, near: readonly string[]) => ({
    message: say(`${quote(path)} has no export ${quote(name)}`, `${quote(path)} не экспортирует ${quote(name)}`),
    hint: didYouMean(near),
  }),
);

export const cannotImport = defineError("newlang-cannot-import", () => ({
  message: say("modules cannot be imported here", "здесь нельзя импортировать модули"),
}));
