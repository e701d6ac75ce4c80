/** The library's names for errors and leaving the program, whose code is in `control.ts`. */
import type { LibraryDefinition } from "./entry.ts";

export const CONTROL: readonly LibraryDefinition[] = [
  {
    signature: "error(v)",
    russian: "ошибка",
    runtime: "raise",
    convention: "primitive",
    result: "never",
    summary: {
      en: "Raises an error that carries any value.",
      ru: "Вызывает ошибку с любым значением.",
    },
  },
  {
    signature: "try(f, handler)",
    russian: "попытка",
    runtime: "tryCall",
    convention: "function",
    result: "any count",
    onlyCalls: ["f"],
    control: "catches",
    summary: {
      en: "Calls `f()`; on an error, calls `handler` with the error's value or message.",
      ru: "Вызывает `f()`, а при ошибке вызывает `handler` с её значением или сообщением.",
    },
  },
  {
    signature: "exit(status)",
    russian: "выход",
    runtime: "exit",
    convention: "primitive",
    result: "never",
    summary: {
      en: "Ends the program with a status; `try` does not catch it.",
      ru: "Завершает программу с указанным кодом; `попытка` этого не перехватывает.",
    },
  },
  {
    signature: "await(promise)",
    russian: "дождаться",
    runtime: "awaitValue",
    convention: "function",
    result: ["any"],
    control: "awaits",
    summary: {
      en: "Suspends the chain until a promise settles, and gives its value.",
      ru: "Приостанавливает цепочку до исполнения обещания и даёт его значение.",
    },
  },
];
