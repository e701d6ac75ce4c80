/** The names of `prostets:control`: generators, delimited chains and backtracking. */
import type { LibraryDefinition } from "../../library/entry.ts";
import { internal } from "../internal.ts";

export const CONTROL: readonly LibraryDefinition[] = [
  {
    signature: "generator(body)",
    russian: "генератор",
    runtime: "generator",
    convention: "function",
    result: ["any"],
    summary: {
      en: "A function that gives the next value passed to `yield` by `body(yield)`, and no values at the end.",
      ru: "Функция, дающая очередное значение, которое `body(yield)` передаёт в `yield`, а в конце — ни одного.",
    },
  },
  {
    signature: "reset(f)",
    russian: "ограничить",
    runtime: "reset",
    convention: "function",
    result: "any count",
    summary: {
      en: "Calls `f()`, and marks how far a `shift` inside it reaches.",
      ru: "Вызывает `f()` и отмечает, докуда действует `сдвинуть` внутри него.",
    },
  },
  {
    signature: "shift(f)",
    russian: "сдвинуть",
    runtime: "shift",
    convention: "function",
    result: "any count",
    summary: {
      en: "Leaves the nearest `reset` with `f(k)`, where the function `k` is the rest of that `reset`.",
      ru: "Покидает ближайшее `ограничить` с `f(k)`, где функция `k` — его оставшаяся часть.",
    },
  },
  {
    signature: "all choices(body)",
    russian: "все варианты",
    runtime: "allChoices",
    convention: "function",
    result: ["sequence"],
    summary: {
      en: "The results of `body(choose)` for every way in which `choose(s)` can pick an element.",
      ru: "Результаты `body(choose)` при всех способах, какими `choose(s)` может выбрать элемент.",
    },
  },
  {
    signature: "finally(f, after)",
    russian: "напоследок",
    runtime: "finally",
    convention: "function",
    result: "any count",
    summary: {
      en: "Calls `f()`, and then `after()`, even if `f` fails. A jump out of `f` skips it.",
      ru: "Вызывает `f()`, а затем `after()`, даже после ошибки. При переходе из `f` вызова нет.",
    },
  },
  {
    signature: "each of(iterable, f)",
    russian: "перебрать",
    runtime: "eachOf",
    convention: "function",
    result: "none",
    control: "awaits",
    summary: {
      en: "Calls `f` with each element of a collection, a generator or a JavaScript iterable, even an asynchronous one.",
      ru: "Вызывает `f` для каждого элемента коллекции, генератора или перебираемого объекта JavaScript, в том числе асинхронного.",
    },
  },
  internal("_complain(message)", "complain", "never"),
  internal("_refuse(name, wanted, found)", "refuse", "never"),
  internal("_rethrow(about)", "rethrow", "never"),
  internal("_gathered(v, ···)", "gathered", ["sequence"]),
  internal("_spread(s)", "spread", "any count", "function"),
  internal("_mark(handler, callers)", "mark", "none"),
  internal("_callers around(chain)", "callersAround", ["any"]),
];
