/** All that the page itself says. */
import type { Language, Wording } from "../../../base/diagnostic.ts";
import { say } from "../../../base/wording.ts";
import { MOST_CHARACTERS, MOST_LINES } from "../runner/protocol.ts";

export const TEXTS = {
  playground: say("playground", "песочница"),
  sourceLanguage: say("Source language", "Язык программы"),
  menu: say("Examples and drafts", "Примеры и черновики"),
  examples: say("Examples", "Примеры"),
  drafts: say("Your drafts", "Ваши черновики"),
  fromLink: say("Program from a link", "Программа из ссылки"),
  new: say("New program", "Новая программа"),
  untitled: say("Untitled", "Без названия"),
  delete: say("Delete this draft", "Удалить этот черновик"),
  run: say("Run", "Запуск"),
  runKeys: say("Run (Ctrl+Enter)", "Запустить (Ctrl+Enter)"),
  stop: say("Stop", "Стоп"),
  stopKeys: say("Stop (Esc)", "Остановить (Esc)"),
  format: say("Format", "Оформить"),
  cannotFormat: say(
    "The program has a syntax error, so it is left as it is.",
    "В программе синтаксическая ошибка, поэтому она оставлена как есть.",
  ),
  share: say("Share", "Ссылка"),
  link: say("The link", "Ссылка на программу"),
  otherLanguage: say("RU", "EN"),
  switchLanguage: say("RU: по-русски", "EN: in English"),
  darkTheme: say("Dark theme", "Тёмная тема"),
  undo: say("Undo", "Вернуть"),
  close: say("Close", "Закрыть"),
  panes: say("Panes", "Панели"),
  divider: say("Width of the program", "Ширина программы"),
  program: say("Program", "Программа"),
  placeholder: say('print("Hello!");', 'печать("Привет!");'),
  findingsKeys: say("List the errors (F8 goes to the next)", "Список ошибок (F8 — к следующей)"),
  noFindings: say("No errors", "Ошибок нет"),
  generated: say("Generated JavaScript", "Полученный JavaScript"),
  showJavaScript: say("Show the JavaScript", "Показывать JavaScript"),
  outOfDate: say("Waits for the errors to be mended", "Ждёт исправления ошибок"),
  output: say("Output", "Вывод"),
  inputs: say("Arguments and input", "Аргументы и ввод"),
  args: say("Arguments", "Аргументы"),
  input: say("Input", "Ввод"),

  notRun: say("Not run yet", "Ещё не запускалась"),
  compiling: say("Compiling…", "Компиляция…"),
  running: say("Running…", "Выполняется…"),
  stopped: say("Stopped", "Остановлена"),
  notCompiled: say("Did not compile", "Не скомпилировалась"),
  failed: say("Ended with an error", "Завершилась с ошибкой"),
  capped: say("Stopped: too much output", "Остановлена: слишком много вывода"),
  cap: say(
    `The program was stopped. The playground shows at most ${count(MOST_LINES, "en")} lines or ${count(MOST_CHARACTERS, "en")} characters.`,
    `Программа остановлена. Песочница показывает не больше ${count(MOST_LINES, "ru")} строк или ${count(MOST_CHARACTERS, "ru")} знаков.`,
  ),

  linkOpened: say(
    "This program came from a link. It runs only when you press Run.",
    "Эта программа пришла по ссылке. Она выполнится, только когда вы нажмёте «Запуск».",
  ),
  linkDamaged: say(
    "This link is damaged or cut short, so its program cannot be read. Ask for the whole link again.",
    "Ссылка повреждена или обрезана, и программу из неё прочесть нельзя. Попросите прислать ссылку целиком.",
  ),
  linkTooLarge: say("The program is too large for a link.", "Программа слишком велика для ссылки."),
  linkCopied: say("The link is copied. It holds the whole program.", "Ссылка скопирована. В ней вся программа."),
  linkToCopy: say("Copy this link. It holds the whole program.", "Скопируйте ссылку. В ней вся программа."),
  deleted: say("The draft is deleted.", "Черновик удалён."),
  notSaved: say(
    "The browser's storage is full or turned off, so this draft will be lost when the page closes.",
    "Хранилище браузера заполнено или отключено: черновик пропадёт, когда вы закроете страницу.",
  ),
} satisfies Record<string, Wording>;

function count(number: number, language: Language): string {
  return number.toLocaleString(language);
}

export function finished(status: number, milliseconds: number): Wording {
  if (status !== 0) return say(`Exited with status ${status}`, `Завершилась с кодом ${status}`);
  const seconds = Math.ceil(milliseconds / 10) / 100;
  return say(`Finished in ${count(seconds, "en")} s`, `Выполнена за ${count(seconds, "ru")} с`);
}

export function findingCounts(errors: number, warnings: number): Wording {
  if (errors > 0) return say(`${errors} error${errors > 1 ? "s" : ""}`, `Ошибок: ${errors}`);
  if (warnings > 0) return say(`${warnings} warning${warnings > 1 ? "s" : ""}`, `Предупреждений: ${warnings}`);
  return TEXTS.noFindings;
}

/** For an exception in the compiler. A browser gives a worker less stack than Node has. */
export function compilerFailure(reason: string): Wording {
  if (/call stack|too much recursion/.test(reason)) {
    return say(
      "the program is nested too deeply to compile in this browser: try `prostets run`",
      "вложенность программы слишком велика для этого браузера: попробуйте `prostets run`",
    );
  }
  return say(
    `internal error (${reason}): please report it, with the program that caused it`,
    `внутренняя ошибка (${reason}): пожалуйста, сообщите о ней и приложите программу`,
  );
}

/** CodeMirror's own words. */
export const EDITOR_PHRASES: Readonly<Record<Language, Record<string, string>>> = {
  en: {},
  ru: {
    Find: "Найти",
    Replace: "Заменить на",
    next: "далее",
    previous: "назад",
    all: "все",
    "match case": "с учётом регистра",
    regexp: "регулярное выражение",
    "by word": "слово целиком",
    replace: "заменить",
    "replace all": "заменить все",
    close: "закрыть",
    "current match": "текущее совпадение",
    "on line": "в строке",
    "replaced $ matches": "заменено совпадений: $",
    "replaced match on line $": "заменено совпадение в строке $",
    "Go to line": "Перейти к строке",
    go: "перейти",
    Diagnostics: "Ошибки и предупреждения",
    "No diagnostics": "Ошибок нет",
    Completions: "Варианты",
    "Control character": "Управляющий символ",
    "Selection deleted": "Выделенное удалено",
  },
};
