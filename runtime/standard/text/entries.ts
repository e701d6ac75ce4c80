/** The names of `prostets:text`: functions on strings. */
import type { LibraryDefinition } from "../../library/entry.ts";

export const TEXT: readonly LibraryDefinition[] = [
  {
    signature: "trim(s)",
    russian: "обрезать",
    runtime: "trim",
    convention: "primitive",
    result: ["string"],
    summary: {
      en: "A string without the white space at its ends.",
      ru: "Строка без пробельных литер по краям.",
    },
  },
  {
    signature: "trim left(s)",
    russian: "обрезать слева",
    runtime: "trimLeft",
    convention: "primitive",
    result: ["string"],
    summary: {
      en: "A string without the white space at its start.",
      ru: "Строка без пробельных литер в начале.",
    },
  },
  {
    signature: "trim right(s)",
    russian: "обрезать справа",
    runtime: "trimRight",
    convention: "primitive",
    result: ["string"],
    summary: {
      en: "A string without the white space at its end.",
      ru: "Строка без пробельных литер в конце.",
    },
  },
  {
    signature: "upper(s)",
    russian: "заглавными",
    runtime: "upper",
    convention: "primitive",
    result: ["string"],
    summary: {
      en: "A string in capital letters.",
      ru: "Строка заглавными буквами.",
    },
  },
  {
    signature: "lower(s)",
    russian: "строчными",
    runtime: "lower",
    convention: "primitive",
    result: ["string"],
    summary: {
      en: "A string in small letters.",
      ru: "Строка строчными буквами.",
    },
  },
  {
    signature: "capitalise(s)",
    russian: "с заглавной",
    runtime: "capitalise",
    convention: "primitive",
    result: ["string"],
    summary: {
      en: "A string with its first letter made a capital.",
      ru: "Строка с заглавной первой буквой.",
    },
  },
  {
    signature: "starts with(s, part)",
    russian: "начинается с",
    runtime: "startsWith",
    convention: "primitive",
    result: ["logical"],
    summary: {
      en: "Whether a string starts with another.",
      ru: "Начинается ли строка с другой строки.",
    },
  },
  {
    signature: "ends with(s, part)",
    russian: "кончается на",
    runtime: "endsWith",
    convention: "primitive",
    result: ["logical"],
    summary: {
      en: "Whether a string ends with another.",
      ru: "Кончается ли строка другой строкой.",
    },
  },
  {
    signature: "contains(s, part)",
    russian: "включает",
    runtime: "contains",
    convention: "primitive",
    result: ["logical"],
    summary: {
      en: "Whether one string stands inside another.",
      ru: "Входит ли одна строка в другую.",
    },
  },
  {
    signature: "index of(s, part)",
    russian: "место",
    runtime: "indexOf",
    convention: "primitive",
    result: ["safe integer", "logical"],
    summary: {
      en: "The index at which `part` first stands in a string, or `'0`.",
      ru: "Индекс первого вхождения `part` в строку или `'0`.",
    },
  },
  {
    signature: "last index of(s, part)",
    russian: "последнее место",
    runtime: "lastIndexOf",
    convention: "primitive",
    result: ["safe integer", "logical"],
    summary: {
      en: "The index at which `part` last stands in a string, or `'0`.",
      ru: "Индекс последнего вхождения `part` в строку или `'0`.",
    },
  },
  {
    signature: "replace(s, old, new)",
    russian: "заменить",
    runtime: "replace",
    convention: "primitive",
    result: ["string"],
    summary: {
      en: "A string with every `old` replaced by `new`.",
      ru: "Строка, в которой каждое `old` заменено на `new`.",
    },
  },
  {
    signature: "repeat(s, n)",
    russian: "повторить",
    runtime: "repeat",
    convention: "primitive",
    result: ["sequence"],
    summary: {
      en: "A string written `n` times over.",
      ru: "Строка, повторённая `n` раз.",
    },
  },
  {
    signature: "pad left(s, width, filler?)",
    russian: "дополнить слева",
    runtime: "padLeft",
    convention: "primitive",
    result: ["string"],
    summary: {
      en: "A string widened at its start, with spaces or the character `filler`.",
      ru: "Строка, дополненная в начале пробелами или литерой `filler`.",
    },
  },
  {
    signature: "pad right(s, width, filler?)",
    russian: "дополнить справа",
    runtime: "padRight",
    convention: "primitive",
    result: ["string"],
    summary: {
      en: "A string widened at its end, with spaces or the character `filler`.",
      ru: "Строка, дополненная в конце пробелами или литерой `filler`.",
    },
  },
  {
    signature: "lines(s)",
    russian: "строки",
    runtime: "lines",
    convention: "primitive",
    result: ["sequence"],
    summary: {
      en: "The lines of a text, without their ends: LF, CRLF or CR.",
      ru: "Строки текста без знаков конца: LF, CRLF или CR.",
    },
  },
  {
    signature: "words(s)",
    russian: "слова",
    runtime: "words",
    convention: "primitive",
    result: ["sequence"],
    summary: {
      en: "The pieces of a string between runs of white space.",
      ru: "Части строки между пробельными литерами.",
    },
  },
  {
    signature: "fixed(x, digits)",
    russian: "с точностью",
    runtime: "fixed",
    convention: "primitive",
    result: ["string"],
    summary: {
      en: "A number rounded to `digits` places after the point, as a string.",
      ru: "Запись числа, округлённого до `digits` знаков после точки.",
    },
  },
  {
    signature: "parse number(s)",
    russian: "разобрать число",
    runtime: "parseNumber",
    convention: "primitive",
    result: ["number", "logical"],
    summary: {
      en: "A number as people type it, such as `007`, `.5`, `10.` or `1 000`, or else `'0`.",
      ru: "Число, как его пишут люди, например `007`, `.5`, `10.` или `1 000`, а иначе `'0`.",
    },
  },
  {
    signature: "is digit(c)",
    russian: "это цифра",
    runtime: "isDigit",
    convention: "primitive",
    result: ["logical"],
    summary: {
      en: "Whether a character is one of `0` to `9`.",
      ru: "Является ли литера цифрой от `0` до `9`.",
    },
  },
  {
    signature: "is letter(c)",
    russian: "это буква",
    runtime: "isLetter",
    convention: "primitive",
    result: ["logical"],
    summary: {
      en: "Whether a character is a letter of any alphabet.",
      ru: "Является ли литера буквой какого-либо алфавита.",
    },
  },
  {
    signature: "is space(c)",
    russian: "это пробел",
    runtime: "isSpace",
    convention: "primitive",
    result: ["logical"],
    summary: {
      en: "Whether a character is white space.",
      ru: "Является ли литера пробельной.",
    },
  },
  {
    signature: "is upper(c)",
    russian: "это заглавная",
    runtime: "isUpper",
    convention: "primitive",
    result: ["logical"],
    summary: {
      en: "Whether a character is a capital letter.",
      ru: "Является ли литера заглавной буквой.",
    },
  },
  {
    signature: "is lower(c)",
    russian: "это строчная",
    runtime: "isLower",
    convention: "primitive",
    result: ["logical"],
    summary: {
      en: "Whether a character is a small letter.",
      ru: "Является ли литера строчной буквой.",
    },
  },
];
