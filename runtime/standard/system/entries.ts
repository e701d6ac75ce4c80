/** The names of `prostets:system`: the process and its files. */
import type { LibraryDefinition } from "../../library/entry.ts";
import { internal } from "../internal.ts";

export const SYSTEM: readonly LibraryDefinition[] = [
  {
    signature: "print error(v, ···)",
    russian: "печать ошибки",
    runtime: "printError",
    convention: "primitive",
    result: "none",
    summary: {
      en: "Like `print`, but to standard error.",
      ru: "Как `печать`, но в стандартный поток ошибок.",
    },
  },
  {
    signature: "environment(name)",
    russian: "окружение",
    runtime: "environment",
    convention: "primitive",
    result: ["sequence", "logical"],
    summary: {
      en: "The value of an environment variable, or `'0`.",
      ru: "Значение переменной окружения или `'0`.",
    },
  },
  {
    signature: "read input()",
    russian: "прочитать ввод",
    runtime: "readInput",
    convention: "primitive",
    result: ["string"],
    summary: {
      en: "All that is left of standard input.",
      ru: "Весь остаток стандартного ввода.",
    },
  },
  {
    signature: "file exists(path)",
    russian: "файл существует",
    runtime: "fileExists",
    convention: "primitive",
    result: ["logical"],
    summary: {
      en: "Whether there is a file or a folder at a path.",
      ru: "Есть ли по этому пути файл или папка.",
    },
  },
  {
    signature: "is folder(path)",
    russian: "это папка",
    runtime: "isFolder",
    convention: "primitive",
    result: ["logical"],
    summary: {
      en: "Whether there is a folder at a path.",
      ru: "Есть ли по этому пути папка.",
    },
  },
  {
    signature: "list folder(path)",
    russian: "содержимое папки",
    runtime: "listFolder",
    convention: "primitive",
    result: ["sequence"],
    summary: {
      en: "The names in a folder, in set order.",
      ru: "Имена в папке в порядке множеств.",
    },
  },
  {
    signature: "make folder(path)",
    russian: "создать папку",
    runtime: "makeFolder",
    convention: "primitive",
    result: "none",
    summary: {
      en: "Makes a folder, and those above it, unless it is there.",
      ru: "Создаёт папку вместе с объемлющими, если её ещё нет.",
    },
  },
  {
    signature: "append file(path, s)",
    russian: "дописать файл",
    runtime: "appendFile",
    convention: "primitive",
    result: "none",
    summary: {
      en: "Adds a string to the end of a file, in UTF-8; makes the file if need be.",
      ru: "Дописывает строку в конец файла в UTF-8; при надобности создаёт файл.",
    },
  },
  {
    signature: "remove file(path)",
    russian: "удалить файл",
    runtime: "removeFile",
    convention: "primitive",
    result: "none",
    summary: {
      en: "Removes a file.",
      ru: "Удаляет файл.",
    },
  },
  {
    signature: "sleep(seconds)",
    russian: "подождать",
    runtime: "sleep",
    convention: "function",
    result: "none",
    control: "awaits",
    summary: {
      en: "Suspends the chain for a time, as `await` does.",
      ru: "Приостанавливает цепочку на время, как это делает `дождаться`.",
    },
  },
  internal("_timer(seconds)", "timer", ["other"]),
];
