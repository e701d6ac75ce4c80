/** The library's names for output, input and files, whose code is in `input-output.ts`. */
import type { LibraryDefinition } from "./entry.ts";

export const INPUT_OUTPUT: readonly LibraryDefinition[] = [
  {
    signature: "print(v, ···)",
    russian: "печать",
    runtime: "print",
    convention: "primitive",
    result: "none",
    summary: {
      en: "Prints the values with nothing between them, then a newline.",
      ru: "Печатает значения без разделителей и переводит строку.",
    },
  },
  {
    signature: "write(v, ···)",
    russian: "вывод",
    runtime: "write",
    convention: "primitive",
    result: "none",
    summary: {
      en: "Prints the values with nothing between or after them.",
      ru: "Печатает значения без разделителей и без перевода строки.",
    },
  },
  {
    signature: "read line()",
    russian: "прочитать строку",
    runtime: "readLine",
    convention: "primitive",
    result: ["sequence", "logical"],
    summary: {
      en: "The next line of input without its line end, or `'0` at the end of input.",
      ru: "Очередная строка ввода без знака конца строки или `'0` в конце ввода.",
    },
  },
  {
    signature: "read file(path, encoding?)",
    russian: "прочитать файл",
    runtime: "readFile",
    convention: "primitive",
    result: ["string"],
    summary: {
      en: "The text of a file, in UTF-8 unless an encoding is named.",
      ru: "Текст файла в UTF-8 или в названной кодировке.",
    },
  },
  {
    signature: "write file(path, s)",
    russian: "записать файл",
    runtime: "writeFile",
    convention: "primitive",
    result: "none",
    summary: {
      en: "Replaces a file's contents with a string, in UTF-8.",
      ru: "Заменяет содержимое файла строкой в UTF-8.",
    },
  },
];
