/** Fences, and the file as a whole. */
import { MAX_DIAGNOSTICS } from "../../../base/limits.ts";
import type { Span } from "../../../base/source-file.ts";
import { defineError, defineNote, type Report } from "../../../base/diagnostic.ts";
import { say } from "../../../base/wording.ts";

const FENCE_FAULTS = {
  backticks: say(
    "this fence is made of backticks, not tildes",
    "граница блока набрана обратными кавычками, а не тильдами",
  ),
  indented: say("this fence is indented", "перед границей блока стоит отступ"),
  latin: say("this fence spells `ПРОСТЕЦ` with Latin letters", "слово `ПРОСТЕЦ` здесь набрано с латинскими буквами"),
  "lower case": say("this fence spells `ПРОСТЕЦ` in lower case", "слово `ПРОСТЕЦ` здесь набрано строчными буквами"),
  "tilde count": say("a fence has exactly three tildes", "в границе блока должно быть ровно три тильды"),
  "trailing text": say(
    "only a version may follow `ПРОСТЕЦ` in a fence",
    "после слова `ПРОСТЕЦ` может стоять только версия",
  ),
  "other language": say(
    "a line that starts with `~~~` must open or close a ПРОСТЕЦ block",
    "строка, начатая с `~~~`, должна открывать или закрывать блок ПРОСТЕЦ",
  ),
  closing: say("the fence that closes a block is `~~~` and nothing else", "блок закрывает строка из одних лишь `~~~`"),
};
export type FenceFault = keyof typeof FENCE_FAULTS;

const HOW_TO_FENCE = say(
  "Open a block with the line `~~~ ПРОСТЕЦ`, in Cyrillic capitals and with no indent. Close it with the line `~~~`.",
  "Блок открывает строка `~~~ ПРОСТЕЦ` (русскими заглавными буквами, без отступа), а закрывает строка `~~~`.",
);

function nearClosing(span: Span | undefined): NonNullable<Report["related"]> {
  const message = say(
    "this line closes nothing: it must be three tildes with no indent",
    "эта строка ничего не закрывает: нужны три тильды без отступа",
  );
  return span ? [{ span, message }] : [];
}

export const noCodeBlock = defineError("no-code-block", () => ({
  message: say("this file has no block of code", "в этом файле нет блока кода"),
  hint: HOW_TO_FENCE,
}));

export const malformedFence = defineError("malformed-fence", (fault: FenceFault) => ({
  message: FENCE_FAULTS[fault],
  hint: HOW_TO_FENCE,
}));

export const ignoredFence = defineNote("ignored-fence", (fault: FenceFault) => ({
  message: say(
    `${FENCE_FAULTS[fault].en}, so its block is read as prose`,
    `${FENCE_FAULTS[fault].ru}, поэтому блок считается текстом`,
  ),
  hint: HOW_TO_FENCE,
}));

export const strayClosingFence = defineError("stray-closing-fence", () => ({
  message: say("this fence closes a block, but none is open", "эта строка закрывает блок, но он не был открыт"),
  hint: HOW_TO_FENCE,
}));

export const fenceInsideBlock = defineError("fence-inside-block", (open: Span, near: Span | undefined) => ({
  message: say("this fence opens a block inside another", "эта строка открывает блок внутри другого блока"),
  hint: say("Close the earlier block with the line `~~~`.", "Закройте предыдущий блок строкой `~~~`."),
  related: [
    { span: open, message: say("the earlier block starts here", "предыдущий блок начинается здесь") },
    ...nearClosing(near),
  ],
}));

export const unclosedFence = defineError("unclosed-fence", (near: Span | undefined) => ({
  message: say("this block of code is never closed", "этот блок кода не закрыт"),
  hint: say("End it with the line `~~~`.", "Закончите его строкой `~~~`."),
  related: nearClosing(near),
}));

export const unsupportedVersion = defineError("unsupported-version", (version: string) => ({
  message: say(
    `version ${version.slice(0, 20)} of the language is not supported`,
    `версия языка ${version.slice(0, 20)} не поддерживается`,
  ),
  hint: say("This compiler reads versions 1 and 1.N.", "Этот компилятор понимает версии 1 и 1.N."),
}));

export const tooManyErrors = defineError("too-many-errors", () => ({
  message: say(
    `there are more than ${MAX_DIAGNOSTICS} errors; the rest are not shown`,
    `ошибок больше ${MAX_DIAGNOSTICS}; остальные не показаны`,
  ),
}));
