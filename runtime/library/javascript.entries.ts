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
    signature: "undefined",
    russian: "неопределено",
    runtime: "UNDEFINED",
    convention: "constant",
    result: ["other"],
    summary: {
      en: "Equals `null`, but goes out to JavaScript as `undefined`.",
      ru: "Равно `ничто`, но передаётся в JavaScript как `undefined`.",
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
  {
    signature: "plain(v)",
    russian: "простая копия",
    runtime: "plain",
    convention: "primitive",
    result: ["any"],
    summary: {
      en: "A deep copy made of ordinary JavaScript objects and arrays.",
      ru: "Глубокая копия из обычных объектов и массивов JavaScript.",
    },
  },
  {
    signature: "opaque(v)",
    russian: "непрозрачное",
    runtime: "opaque",
    convention: "primitive",
    result: ["other"],
    summary: {
      en: "One JavaScript object that stands for `v`, and comes back as `v`.",
      ru: "Один объект JavaScript, который замещает `v` и возвращается как `v`.",
    },
  },
  {
    signature: "bigint(n)",
    russian: "большое целое",
    runtime: "bigint",
    convention: "primitive",
    result: ["any"],
    summary: {
      en: "An integer that goes out to JavaScript as a `bigint`, however small.",
      ru: "Целое, которое передаётся в JavaScript как `bigint`, даже если оно мало.",
    },
  },
];
