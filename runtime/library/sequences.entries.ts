/** The library's names for sequences and sets, whose code is in `sequences.ts` and `strings.ts`. */
import type { LibraryDefinition } from "./entry.ts";

export const SEQUENCES: readonly LibraryDefinition[] = [
  {
    signature: "length(s)",
    russian: "длина",
    runtime: "length",
    givesCount: true,
    convention: "primitive",
    result: ["safe integer"],
    summary: {
      en: "The count of elements in a sequence, set, array or table.",
      ru: "Число элементов последовательности, множества, массива или таблицы.",
    },
  },
  {
    signature: "empty(s)",
    russian: "пусто",
    runtime: "empty",
    tests: "emptiness",
    convention: "primitive",
    result: ["logical"],
    summary: {
      en: "Whether a sequence, set, array or table has no elements.",
      ru: "Пусты ли последовательность, множество, массив или таблица.",
    },
  },
  {
    signature: "reverse(s)",
    russian: "обратить",
    runtime: "reverse",
    convention: "primitive",
    result: ["sequence"],
    summary: {
      en: "A sequence in the opposite order.",
      ru: "Последовательность в обратном порядке.",
    },
  },
  {
    signature: "at(s, i)",
    russian: "элемент",
    runtime: "at",
    convention: "primitive",
    result: ["any"],
    summary: {
      en: "The element of a sequence at an index, counted from 0.",
      ru: "Элемент последовательности по индексу, считая от 0.",
    },
  },
  {
    signature: "take(s, n)",
    russian: "взять",
    runtime: "take",
    convention: "primitive",
    result: ["sequence"],
    summary: {
      en: "The first `n` elements, or all if there are fewer.",
      ru: "Первые `n` элементов или все, если их меньше.",
    },
  },
  {
    signature: "drop(s, n)",
    russian: "отбросить",
    runtime: "drop",
    convention: "primitive",
    result: ["sequence"],
    summary: {
      en: "What follows the first `n` elements.",
      ru: "Всё, что следует за первыми `n` элементами.",
    },
  },
  {
    signature: "range(from, upto)",
    russian: "диапазон",
    runtime: "range",
    convention: "primitive",
    result: ["sequence"],
    summary: {
      en: "The integers from `from` up to, but without, `upto`.",
      ru: "Целые от `from` до `upto`, не включая `upto`.",
    },
  },
  {
    signature: "sort(s)",
    russian: "упорядочить",
    runtime: "sort",
    convention: "primitive",
    result: ["sequence"],
    summary: {
      en: "The elements in the order in which sets are shown.",
      ru: "Элементы в том порядке, в каком изображаются множества.",
    },
  },
  {
    signature: "join(strings, separator)",
    russian: "соединить",
    runtime: "join",
    convention: "primitive",
    result: ["string"],
    summary: {
      en: "One string made of several, with a separator between them.",
      ru: "Одна строка из нескольких с разделителем между ними.",
    },
  },
  {
    signature: "split(s, separator)",
    russian: "разбить",
    runtime: "split",
    convention: "primitive",
    result: ["sequence"],
    summary: {
      en: "The pieces of a string between separators, empty ones included.",
      ru: "Части строки между разделителями, включая пустые.",
    },
  },
  {
    signature: "set(sequence)",
    russian: "множество",
    runtime: "toSet",
    convention: "primitive",
    result: ["set"],
    summary: {
      en: "The set of a sequence's elements.",
      ru: "Множество элементов последовательности.",
    },
  },
  {
    signature: "elements(x)",
    russian: "элементы",
    runtime: "elements",
    convention: "primitive",
    result: ["sequence"],
    summary: {
      en: "The elements of a set, in order, of an array or of a JavaScript iterable, as a sequence.",
      ru: "Последовательность элементов множества по порядку, массива или перебираемого объекта JavaScript.",
    },
  },
];
