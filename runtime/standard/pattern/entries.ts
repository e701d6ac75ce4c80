/** The names of `prostets:pattern`: regular expressions. */
import type { LibraryDefinition } from "../../library/entry.ts";
import { internal } from "../internal.ts";

export const PATTERN: readonly LibraryDefinition[] = [
  {
    signature: "matches(s, p)",
    russian: "подходит",
    runtime: "matches",
    convention: "primitive",
    result: ["logical"],
    summary: {
      en: "Whether the pattern matches somewhere in a string.",
      ru: "Есть ли в строке совпадение с образцом.",
    },
  },
  {
    signature: "first match(s, p)",
    russian: "первое совпадение",
    runtime: "firstMatch",
    convention: "primitive",
    result: ["other", "logical"],
    summary: {
      en: "The first match, as a table, or `'0`.",
      ru: "Первое совпадение в виде таблицы или `'0`.",
    },
  },
  {
    signature: "all matches(s, p)",
    russian: "все совпадения",
    runtime: "allMatches",
    convention: "primitive",
    result: ["sequence"],
    summary: {
      en: "Every match, in order.",
      ru: "Все совпадения по порядку.",
    },
  },
  {
    signature: "replace matches(s, p, new)",
    russian: "заменить совпадения",
    runtime: "replaceMatches",
    convention: "function",
    result: ["string"],
    onlyCalls: ["new"],
    summary: {
      en: "A string with every match replaced by the string `new`, or by `new(match)`.",
      ru: "Строка, где каждое совпадение заменено строкой `new` или результатом `new(совпадение)`.",
    },
  },
  {
    signature: "split at matches(s, p)",
    russian: "разбить по совпадениям",
    runtime: "splitAtMatches",
    convention: "primitive",
    result: ["sequence"],
    summary: {
      en: "The pieces of a string between the matches.",
      ru: "Части строки между совпадениями.",
    },
  },
  {
    signature: "escape pattern(s)",
    russian: "экранировать",
    runtime: "escapePattern",
    convention: "primitive",
    result: ["string"],
    summary: {
      en: "A pattern that matches just this string.",
      ru: "Образец, которому соответствует только эта строка.",
    },
  },
  internal("_substituted(s, p, new)", "substituted", ["sequence"]),
  internal("_matches to replace(s, p)", "matchesToReplace", ["sequence"]),
  internal("_spliced(s, p, replacements)", "spliced", ["sequence"]),
];
