/** The library's names for conversions, whose code is in `conversion.ts`. */
import type { LibraryDefinition } from "./entry.ts";

export const CONVERSION: readonly LibraryDefinition[] = [
  {
    signature: "show(v)",
    russian: "изобразить",
    runtime: "showValue",
    convention: "primitive",
    result: ["string"],
    summary: {
      en: "A value written as source text.",
      ru: "Значение, записанное как текст программы.",
    },
  },
  {
    signature: "inspect(v)",
    russian: "осмотреть",
    runtime: "inspectValue",
    convention: "primitive",
    result: ["string"],
    summary: {
      en: "Like `show`, with the contents of arrays, tables and JavaScript objects.",
      ru: "Как `изобразить`, но с содержимым массивов, таблиц и объектов JavaScript.",
    },
  },
  {
    signature: "text(v, ···)",
    russian: "текст",
    runtime: "textOfAll",
    byCount: { 1: { runtime: "text" } },
    convention: "primitive",
    result: ["string"],
    summary: {
      en: "The values as one string, written as `print` writes them.",
      ru: "Значения одной строкой, в том виде, в каком их выводит `печать`.",
    },
  },
  {
    signature: "number(s)",
    russian: "число",
    runtime: "parseNumber",
    convention: "primitive",
    result: ["number", "logical"],
    summary: {
      en: "The numeric constant that a string spells, with an optional sign, or else `'0`.",
      ru: "Число, записанное в строке, возможно со знаком, а иначе `'0`.",
    },
  },
  {
    signature: "code(c)",
    russian: "код",
    runtime: "characterCode",
    givesCount: true,
    convention: "primitive",
    result: ["safe integer"],
    summary: {
      en: "A character's Unicode code point.",
      ru: "Код литеры в Юникоде.",
    },
  },
  {
    signature: "char(n)",
    russian: "литера",
    runtime: "characterOfCode",
    convention: "primitive",
    result: ["character"],
    summary: {
      en: "The character with a Unicode code point.",
      ru: "Литера с данным кодом в Юникоде.",
    },
  },
  {
    signature: "real(x)",
    russian: "вещественное",
    runtime: "toReal",
    convention: "primitive",
    result: ["real"],
    summary: {
      en: "The real nearest to a number.",
      ru: "Ближайшее к числу вещественное.",
    },
  },
];
