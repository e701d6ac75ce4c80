/** Options that several commands take. */
import type { Command } from "./command.ts";

type Options = NonNullable<Command["options"]>;

export const encodingOption: Options = {
  encoding: {
    type: "string",
    requiresArg: true,
    describe: {
      en: "The sources' encoding, such as windows-1251",
      ru: "Кодировка исходных файлов, например windows-1251",
    },
  },
};

export const jsonOption: Options = {
  json: { type: "boolean", describe: { en: "Print diagnostics as JSON", ru: "Выводить сообщения в формате JSON" } },
};

export const debugOption: Options = {
  debug: {
    type: "boolean",
    describe: {
      en: "Keep every variable and call, for a debugger",
      ru: "Сохранить все переменные и вызовы для отладчика",
    },
  },
};

export const rerunOption: Options = {
  watch: {
    alias: "w",
    type: "boolean",
    describe: { en: "Start again whenever a source changes", ru: "Запускать заново при каждом изменении" },
  },
};

export const pathsPositional: NonNullable<Command["positionals"]> = {
  paths: { type: "string", describe: { en: "Sources, or folders of them", ru: "Исходные файлы или папки с ними" } },
};
