/** The library's names for arrays and tables, whose code is in `mutable.ts`. */
import type { LibraryDefinition } from "./entry.ts";

export const MUTABLE: readonly LibraryDefinition[] = [
  {
    signature: "array(n, v)",
    russian: "массив",
    runtime: "array",
    convention: "primitive",
    result: ["array"],
    summary: {
      en: "A new mutable array of `n` elements, each of them `v`.",
      ru: "Новый изменяемый массив из `n` элементов, равных `v`.",
    },
  },
  {
    signature: "array of(sequence)",
    russian: "массив из",
    runtime: "arrayOf",
    convention: "primitive",
    result: ["array"],
    summary: {
      en: "A new mutable array of a sequence's elements.",
      ru: "Новый изменяемый массив из элементов последовательности.",
    },
  },
  {
    signature: "push(a, v)",
    russian: "добавить",
    runtime: "push",
    convention: "primitive",
    result: "none",
    summary: {
      en: "Adds an element to the end of an array.",
      ru: "Добавляет элемент в конец массива.",
    },
  },
  {
    signature: "pop(a)",
    russian: "снять",
    runtime: "pop",
    convention: "primitive",
    result: ["any"],
    summary: {
      en: "Takes the last element off an array, and gives it.",
      ru: "Снимает с массива последний элемент и возвращает его.",
    },
  },
  {
    signature: "table()",
    russian: "таблица",
    runtime: "table",
    convention: "primitive",
    result: ["other"],
    summary: {
      en: "A new empty mutable table, whose keys compare by `==`.",
      ru: "Новая пустая изменяемая таблица; ключи сравниваются по `==`.",
    },
  },
  {
    signature: "get(x, key, default?)",
    russian: "получить",
    runtime: "getFromArguments",
    byCount: { 2: { runtime: "get", access: "read" }, 3: { runtime: "getOr" } },
    convention: "primitive",
    result: ["any"],
    summary: {
      en: "An array's element, a table's value or a JavaScript object's property; `default` if there is none.",
      ru: "Элемент массива, значение из таблицы или свойство объекта JavaScript; если их нет, то `default`.",
    },
  },
  {
    signature: "put(x, key, v)",
    russian: "положить",
    runtime: "put",
    convention: "primitive",
    result: "none",
    access: "write",
    summary: {
      en: "Sets an array's element, a table's value or a JavaScript object's property.",
      ru: "Задаёт элемент массива, значение в таблице или свойство объекта JavaScript.",
    },
  },
  {
    signature: "has(t, key)",
    russian: "содержит",
    runtime: "has",
    convention: "primitive",
    result: ["logical"],
    summary: {
      en: "Whether a table has a key, or a JavaScript object a property.",
      ru: "Есть ли ключ в таблице или свойство у объекта JavaScript.",
    },
  },
  {
    signature: "remove(t, key)",
    russian: "удалить",
    runtime: "remove",
    convention: "primitive",
    result: "none",
    summary: {
      en: "Takes a key out of a table or a JavaScript object, if it is there.",
      ru: "Удаляет ключ из таблицы или объекта JavaScript, если он там есть.",
    },
  },
  {
    signature: "keys(t)",
    russian: "ключи",
    runtime: "keys",
    convention: "primitive",
    result: ["sequence"],
    summary: {
      en: "A table's keys, in order of insertion, or a JavaScript object's own.",
      ru: "Ключи таблицы в порядке добавления или собственные ключи объекта JavaScript.",
    },
  },
];
