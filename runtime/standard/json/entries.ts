/** The names of `prostets:json`: reading and writing JSON. */
import type { LibraryDefinition } from "../../library/entry.ts";

export const JSON: readonly LibraryDefinition[] = [
  {
    signature: "to json(v, indent?)",
    russian: "в джейсон",
    runtime: "toJson",
    convention: "primitive",
    result: ["string"],
    summary: {
      en: "A value as JSON: on one line, or with `indent` spaces for each level.",
      ru: "Значение в формате JSON: в одну строку или с отступом в `indent` пробелов на уровень.",
    },
  },
  {
    signature: "from json(s)",
    russian: "из джейсона",
    runtime: "fromJson",
    convention: "primitive",
    result: ["any"],
    summary: {
      en: "The value of a JSON text. Objects become tables, and integers stay exact.",
      ru: "Значение текста JSON. Объекты становятся таблицами, целые остаются точными.",
    },
  },
];
