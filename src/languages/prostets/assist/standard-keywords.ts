/** What the standard syntax means, for people who would rather not read its rules. */
import type { Wording } from "../../../base/diagnostic.ts";
import { say } from "../../../base/wording.ts";

/** By the keywords that open rules. */
const SUMMARIES: readonly (readonly [keywords: string, summary: Wording])[] = [
  ["TRUE ДА", say("The logical value `'1`.", "Логическое значение `'1`.")],
  ["FALSE НЕТ", say("The logical value `'0`.", "Логическое значение `'0`.")],
  ["INFTY БЕСК", say("The infinite real.", "Вещественная бесконечность.")],
  ["NAN НЕЧИСЛО", say("The real that is not a number. It equals nothing.", "Нечисло: оно не равно ничему.")],
  ["NOT НЕ", say("Logical negation, like `~`.", "Логическое отрицание, как `~`.")],
  ["ABS АБС", say("The absolute value.", "Абсолютная величина.")],
  ["MOD ОСТ", say("The remainder of integer division, like `(\\)`.", "Остаток от деления нацело, как `(\\)`.")],
  [
    "AND И",
    say("Like `&`: the right side runs only if the left holds.", "Как `&`: справа вычисляет, лишь если слева истина."),
  ],
  [
    "OR ИЛИ",
    say("Like `|`: the right side runs only if the left fails.", "Как `|`: справа вычисляет, лишь если слева ложь."),
  ],
  ["BEGIN НАЧАЛО", say("Brackets around a chain of commands.", "Скобки вокруг цепочки команд.")],
  [
    "IF ELIF ЕСЛИ ИНЕС",
    say("Gives the branch of the first test that holds.", "Выбирает ветвь первого из истинных условий."),
  ],
  [
    "CASE WHEN ВЫБОР ПРИ",
    say(
      "Gives the first branch whose value equals the one being tested.",
      "Выбирает первую ветвь, значение которой равно проверяемому.",
    ),
  ],
  ["ELSE ИНАЧЕ", say("The branch to take if no other fits.", "Ветвь на случай, если не подошла ни одна другая.")],
  [
    "ENDI ENDC ВСЕ ВСЁ",
    say(
      "Ends the block, which gives no values if no branch fits.",
      "Конец блока; если ни одна ветвь не подошла, значений у него нет.",
    ),
  ],
  ["WHILE ПОКА", say("Repeats its body while the test holds.", "Повторяет тело, пока условие истинно.")],
  [
    "FOR ДЛЯ",
    say(
      "Counts upward, or down with `DOWNTO`. Its clauses are optional, and come in any order.",
      "Цикл со счётом вверх, а с `ВНИЗ` — вниз. Его части необязательны и идут в любом порядке.",
    ),
  ],
  ["FROM ОТ", say("The counter's first value: 0 by default.", "Первое значение счётчика; по умолчанию 0.")],
  [
    "UPTO ДО",
    say(
      "The bound that the counter stops short of: none by default.",
      "Граница, до которой счётчик не доходит; по умолчанию её нет.",
    ),
  ],
  [
    "DOWNTO ВНИЗ",
    say("Makes the loop count down, to this bound and including it.", "Цикл считает вниз до этой границы, включая её."),
  ],
  ["STEP ШАГ", say("How far each turn moves the counter: 1 by default.", "Шаг счётчика; по умолчанию 1.")],
  ["RESULT ИТОГ", say("The loop's result, evaluated after it.", "Результат цикла; вычисляется после него.")],
  ["DO ЦИКЛ", say("Starts the loop's body.", "Начало тела цикла.")],
];

export function standardSummary(opening: string): Wording | undefined {
  return SUMMARIES.find(([keywords]) => keywords.split(" ").includes(opening))?.[1];
}
