/** The library's names for the functions that call a function on each element, whose code is in `higher-order.prost`. */
import type { LibraryDefinition } from "./entry.ts";

export const HIGHER_ORDER: readonly LibraryDefinition[] = [
  {
    signature: "map(s, f)",
    russian: "отобразить",
    runtime: "map",
    walks: "map",
    convention: "function",
    result: ["sequence"],
    onlyCalls: ["f"],
    summary: {
      en: "The results of `f` for each element, in order.",
      ru: "Результаты `f` для каждого элемента по порядку.",
    },
  },
  {
    signature: "filter(s, f)",
    russian: "отобрать",
    runtime: "filter",
    convention: "function",
    result: ["sequence"],
    onlyCalls: ["f"],
    summary: {
      en: "The elements for which `f` gives `'1`.",
      ru: "Элементы, для которых `f` даёт `'1`.",
    },
  },
  {
    signature: "fold(s, start, f)",
    russian: "свернуть",
    runtime: "fold",
    walks: "fold",
    convention: "function",
    result: ["any"],
    onlyCalls: ["f"],
    summary: {
      en: "Combines the elements from the left with `f(acc, x)`, beginning with `start`.",
      ru: "Сворачивает элементы слева направо функцией `f(acc, x)`, начиная со `start`.",
    },
  },
  {
    signature: "for each(s, f)",
    russian: "для каждого",
    runtime: "forEach",
    walks: "each",
    convention: "function",
    result: "none",
    onlyCalls: ["f"],
    summary: {
      en: "Calls `f` with each element, in order, and drops its results.",
      ru: "Вызывает `f` для каждого элемента по порядку и отбрасывает результаты.",
    },
  },
  {
    signature: "sort by(s, less)",
    russian: "упорядочить по",
    runtime: "sortBy",
    convention: "function",
    result: ["sequence"],
    onlyCalls: ["less"],
    summary: {
      en: "The elements ordered by `less(a, b)`; ties keep their order.",
      ru: "Элементы, упорядоченные по `less(a, b)`; равные сохраняют свой порядок.",
    },
  },
];
