/** The names of `prostets:test`. */
import type { LibraryDefinition } from "../../library/entry.ts";
import { internal } from "../internal.ts";

export const TEST: readonly LibraryDefinition[] = [
  {
    signature: "test(name, f)",
    russian: "тест",
    runtime: "test",
    convention: "function",
    result: "none",
    control: "calls JavaScript",
    summary: {
      en: "Declares a test, which passes if `f()` ends with no error. It may `await`.",
      ru: "Объявляет тест, который проходит, если `f()` завершается без ошибки. В нём можно ждать обещаний.",
    },
  },
  {
    signature: "expect(logical)",
    russian: "проверить",
    runtime: "expect",
    convention: "primitive",
    result: "none",
    summary: { en: "Fails unless the value is `'1`.", ru: "Даёт ошибку, если значение — не `'1`." },
  },
  {
    signature: "expect equal(got, wanted)",
    russian: "проверить равенство",
    runtime: "expectEqual",
    convention: "primitive",
    result: "none",
    summary: {
      en: "Fails, and shows where, if two values differ. Tables, arrays and objects are compared by their contents.",
      ru: "Даёт ошибку и показывает различия, если значения не равны. Таблицы, массивы и объекты сравниваются по содержимому.",
    },
  },
  {
    signature: "expect near(got, wanted, tolerance?)",
    russian: "проверить близость",
    runtime: "expectNear",
    convention: "primitive",
    result: "none",
    summary: {
      en: "Fails if two numbers are further apart than the tolerance, which is 1e-9 unless given.",
      ru: "Даёт ошибку, если числа различаются больше чем на допуск; по умолчанию он равен 1e-9.",
    },
  },
  {
    signature: "expect error(f)",
    russian: "проверить ошибку",
    runtime: "expectError",
    convention: "function",
    result: ["any"],
    summary: {
      en: "Fails unless `f()` does, and gives what a handler of `try` would get.",
      ru: "Требует, чтобы `f()` завершилась ошибкой, и даёт то, что получил бы обработчик.",
    },
  },
  internal("_complain(message)", "complain", "never"),
  internal("_refuse(name, wanted, found)", "refuse", "never"),
  internal("_register(name, f)", "register", ["logical"]),
];
