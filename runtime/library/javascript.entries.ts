/** The library's names for reaching JavaScript, whose code is in `javascript.ts`. */
import type { LibraryDefinition } from "./entry.ts";

export const JAVASCRIPT: readonly LibraryDefinition[] = [
  {
    signature: "null",
    russian: "ничто",
    runtime: "NULL",
    convention: "constant",
    result: ["other"],
    summary: {
      en: "JavaScript's `null` and `undefined`.",
      ru: "Значения `null` и `undefined` из JavaScript.",
    },
  },
  {
    signature: "invoke(object, method, v, ···)",
    russian: "вызвать",
    runtime: "invoke",
    convention: "function",
    result: ["any"],
    control: "calls JavaScript",
    summary: {
      en: "Calls a JavaScript object's method.",
      ru: "Вызывает метод объекта JavaScript.",
    },
  },
  {
    signature: "new(class, v, ···)",
    russian: "создать",
    runtime: "construct",
    convention: "function",
    result: ["any"],
    control: "calls JavaScript",
    summary: {
      en: "Makes an instance of a JavaScript class.",
      ru: "Создаёт экземпляр класса JavaScript.",
    },
  },
  {
    signature: "global(name)",
    russian: "глобальное",
    runtime: "globalValue",
    convention: "primitive",
    result: ["any"],
    summary: {
      en: "The JavaScript global with a name.",
      ru: "Глобальное значение JavaScript с данным именем.",
    },
  },
];
