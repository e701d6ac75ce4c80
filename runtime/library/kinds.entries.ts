/** The library's names for the tests of kind, whose code is in `kinds.ts`. */
import type { LibraryDefinition } from "./entry.ts";

export const KINDS: readonly LibraryDefinition[] = [
  {
    signature: "is integer(v)",
    russian: "это целое",
    runtime: "isInteger",
    tests: "integer",
    convention: "primitive",
    result: ["logical"],
    summary: {
      en: "Whether a value is an integer.",
      ru: "Является ли значение целым.",
    },
  },
  {
    signature: "is real(v)",
    russian: "это вещественное",
    runtime: "isReal",
    tests: "real",
    convention: "primitive",
    result: ["logical"],
    summary: {
      en: "Whether a value is a real.",
      ru: "Является ли значение вещественным.",
    },
  },
  {
    signature: "is number(v)",
    russian: "это число",
    runtime: "isNumber",
    tests: "number",
    convention: "primitive",
    result: ["logical"],
    summary: {
      en: "Whether a value is an integer or a real.",
      ru: "Является ли значение целым или вещественным.",
    },
  },
  {
    signature: "is logical(v)",
    russian: "это логическое",
    runtime: "isLogical",
    tests: "logical",
    convention: "primitive",
    result: ["logical"],
    summary: {
      en: "Whether a value is `'0` or `'1`.",
      ru: "Является ли значение логическим.",
    },
  },
  {
    signature: "is char(v)",
    russian: "это литера",
    runtime: "isCharacter",
    tests: "character",
    convention: "primitive",
    result: ["logical"],
    summary: {
      en: "Whether a value is a character.",
      ru: "Является ли значение литерой.",
    },
  },
  {
    signature: "is sequence(v)",
    russian: "это последовательность",
    runtime: "isSequence",
    tests: "sequence",
    convention: "primitive",
    result: ["logical"],
    summary: {
      en: "Whether a value is a sequence; a string is one.",
      ru: "Является ли значение последовательностью, в том числе строкой.",
    },
  },
  {
    signature: "is string(v)",
    russian: "это строка",
    runtime: "isString",
    convention: "primitive",
    result: ["logical"],
    summary: {
      en: 'Whether a value is a string: `""` is one, and `[]` is not.',
      ru: 'Является ли значение строкой: `""` — строка, а `[]` — нет.',
    },
  },
  {
    signature: "is set(v)",
    russian: "это множество",
    runtime: "isSet",
    tests: "set",
    convention: "primitive",
    result: ["logical"],
    summary: {
      en: "Whether a value is a set.",
      ru: "Является ли значение множеством.",
    },
  },
  {
    signature: "is array(v)",
    russian: "это массив",
    runtime: "isArray",
    tests: "array",
    convention: "primitive",
    result: ["logical"],
    summary: {
      en: "Whether a value is an array.",
      ru: "Является ли значение массивом.",
    },
  },
  {
    signature: "is table(v)",
    russian: "это таблица",
    runtime: "isTable",
    convention: "primitive",
    result: ["logical"],
    summary: {
      en: "Whether a value is a table; a record is one.",
      ru: "Является ли значение таблицей, в том числе записью.",
    },
  },
  {
    signature: "is function(v)",
    russian: "это функция",
    runtime: "isFunction",
    convention: "primitive",
    result: ["logical"],
    summary: {
      en: "Whether a value is a function or a return chain.",
      ru: "Является ли значение функцией или цепочкой возврата.",
    },
  },
];
