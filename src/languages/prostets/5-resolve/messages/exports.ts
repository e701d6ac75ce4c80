/** The names that pass between modules. */
import type { Span } from "../../../../base/source-file.ts";
import { defineError, defineWarning } from "../../../../base/diagnostic.ts";
import { didYouMean, quote, say } from "../../../../base/wording.ts";

export const missingExport = defineError(
  "missing-export",
  (name: string, path: string, near: readonly string[], asDefault: string | undefined) => ({
    message: say(`${quote(path)} does not export ${quote(name)}`, `${quote(path)} не экспортирует ${quote(name)}`),
    hint:
      name[0] === "_"
        ? say(
            "A name that starts with `_` stays inside its module.",
            "Имя, начатое с `_`, остаётся внутри своего модуля.",
          )
        : (didYouMean(near) ??
          (asDefault === undefined
            ? undefined
            : say(
                `Its default export is ${quote(`${asDefault} = "default"`)}.`,
                `Экспорт по умолчанию — это ${quote(`${asDefault} = "default"`)}.`,
              ))),
  }),
);

export const ambiguousImport = defineError("ambiguous-import", (name: string, imports: readonly Span[]) => ({
  message: say(`${quote(name)} is imported with two meanings`, `имя ${quote(name)} импортировано в двух значениях`),
  hint: say(
    `Import the one that you mean under another name: ${quote(`IMPORT (other = ${name}) FROM …`)}.`,
    `Импортируйте нужное под другим именем: ${quote(`ИМПОРТ (другое = ${name}) ИЗ …`)}.`,
  ),
  related: imports.map((span) => ({ span, message: say("one comes from here", "одно приходит отсюда") })),
}));

export const exportRenamed = defineWarning(
  "export-renamed",
  (name: string, spelling: string, rival: string | undefined) => ({
    message: say(
      `JavaScript will know ${quote(name)} as ${quote(spelling)}`,
      `в JavaScript имя ${quote(name)} будет зваться ${quote(spelling)}`,
    ),
    hint: rival
      ? say(`Its usual spelling is taken by ${quote(rival)}.`, `Обычное написание занято именем ${quote(rival)}.`)
      : say("A module that exports `then` would break `import()`.", "Модуль с экспортом `then` сломал бы `import()`."),
  }),
);
