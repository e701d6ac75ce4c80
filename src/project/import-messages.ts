/** Faults in finding and loading the modules that a file imports. */
import { defineError, defineWarning, type Wording } from "../base/diagnostic.ts";

export const importNotFound = defineError("import-not-found", (path: string, near: string | undefined) => ({
  message: { en: `cannot find the file "${path}"`, ru: `файл "${path}" не найден` },
  hint: near
    ? { en: `Did you mean "${near}"?`, ru: `Может быть, "${near}"?` }
    : {
        en: "A path is relative to the importing file, and includes the extension.",
        ru: "Путь отсчитывается от импортирующего файла и включает расширение.",
      },
}));

export const importUnreadable = defineError("import-unreadable", (path: string, reason: Wording) => ({
  message: { en: `cannot read "${path}": ${reason.en}`, ru: `не удаётся прочесть "${path}": ${reason.ru}` },
}));

export const importCycle = defineError("import-cycle", (files: readonly string[]) => ({
  message: {
    en: `the imports form a cycle: ${files.join(" -> ")}`,
    ru: `импорты образуют цикл: ${files.join(" -> ")}`,
  },
  hint: {
    en: "Move what the modules share into a module of its own.",
    ru: "Вынесите общую часть этих модулей в отдельный модуль.",
  },
}));

export const packageNotFound = defineWarning("package-not-found", (specifier: string) => ({
  message: {
    en: `Node cannot find the module "${specifier}" from this file`,
    ru: `Node не находит модуль "${specifier}" из этого файла`,
  },
  hint: {
    en: 'Install the package. The path of a file starts with "./" or "../".',
    ru: 'Установите пакет. Путь к файлу начинается с "./" или "../".',
  },
}));

export const javascriptSyntax = defineError("javascript-syntax", (reason: string) => ({
  message: { en: `JavaScript syntax error: ${reason}`, ru: `синтаксическая ошибка JavaScript: ${reason}` },
}));

export const importFailed = defineError("import-failed", (specifier: string, reason: string, where?: string) => ({
  message: {
    en: `cannot load "${specifier}": ${reason}`,
    ru: `не удаётся загрузить "${specifier}": ${reason}`,
  },
  hint: where ? { en: `The error arose at ${where}.`, ru: `Ошибка возникла в ${where}.` } : undefined,
}));

export const notInPlayground = defineError("not-in-playground", (path: string, modules: readonly string[]) => ({
  message: { en: `the playground has no module "${path}"`, ru: `в песочнице нет модуля "${path}"` },
  hint: {
    en: `It can import only "${modules.join('" and "')}". For files, packages and Node, use \`prostets run\`.`,
    ru: `Здесь есть только "${modules.join('" и "')}". Для файлов, пакетов и Node нужна команда \`prostets run\`.`,
  },
}));
