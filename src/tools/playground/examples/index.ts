/** The menu's programs. Those of examples/ that need Node are left out. */
import tutorial from "../../../../docs/tutorial.md?raw";
import tutorialRussian from "../../../../docs/tutorial.ru.md?raw";
import coroutines from "../../../../examples/coroutines.prost?raw";
import calculator from "../../../../examples/enot/calculator.enot?raw";
import hello from "../../../../examples/hello.prost?raw";
import life from "../../../../examples/newlang/life.nlp?raw";
import pi from "../../../../examples/pi.prost?raw";
import queens from "../../../../examples/queens.prost?raw";
import romanNumerals from "../../../../examples/roman-numerals.md?raw";
import puzzles from "../../../../examples/rules/puzzles.prost?raw";
import sequences from "../../../../examples/rules/sequences.prost?raw";
import wordCount from "../../../../examples/word-count.prost?raw";
import type { Language, Wording } from "../../../base/diagnostic.ts";
import { say } from "../../../base/wording.ts";
import { EMPTY_PROGRAM, type Program } from "../program.ts";
import welcomeRussian from "./welcome-russian.prost?raw";
import welcome from "./welcome.prost?raw";

export interface Example {
  readonly name: string;
  readonly title: Wording;
  readonly program: Program;
}

function example(name: string, title: Wording, program: Partial<Program>): Example {
  return { name, title, program: { ...EMPTY_PROGRAM, ...program } };
}

const WORDS = "A chain can be left, a chain can be kept,\nand a kept chain can be resumed.\n";

export const EXAMPLES: readonly Example[] = [
  example("welcome", say("Welcome", "Знакомство (по-английски)"), { text: welcome }),
  example("welcome-russian", say("Welcome (in Russian)", "Знакомство"), { text: welcomeRussian }),
  example("tutorial", say("Tutorial", "Учебник (по-английски)"), { text: tutorial }),
  example("tutorial-russian", say("Tutorial (in Russian)", "Учебник"), { text: tutorialRussian }),
  example("hello", say("Hello: arguments", "Приветствие: аргументы"), { text: hello, args: "Ada Андрей" }),
  example("pi", say("Digits of π: exact integers", "Знаки π: точные целые"), { text: pi, args: "200" }),
  example("roman-numerals", say("Roman numerals: a literate program", "Римские числа: текст с кодом"), {
    text: romanNumerals,
  }),
  example("word-count", say("Word count: input and tables", "Частоты слов: ввод и таблицы"), {
    text: wordCount,
    input: WORDS,
  }),
  example("coroutines", say("Coroutines: return chains", "Сопрограммы: цепочки возврата"), { text: coroutines }),
  example("queens", say("Eight queens: backtracking", "Восемь ферзей: перебор с возвратом"), { text: queens }),
  example("sequences", say("Rules: new syntax", "Правила: новый синтаксис"), { text: sequences }),
  example("puzzles", say("Puzzles: importing those rules", "Задачки: импорт этих правил"), { text: puzzles }),
  example("calculator", say("Calculator: algebraic types in Енот", "Калькулятор: алгебраические типы на Еноте"), {
    text: calculator,
    input: "2 * (3 + 4) - 1\n1 / 8\n2 * (3 +\n",
    language: "enot",
  }),
  example("life", say("Life: tensors in NewLang", "«Жизнь»: тензоры на NewLang"), { text: life, language: "newlang" }),
];

export function firstExample(language: Language): Example {
  return EXAMPLES[language === "ru" ? 1 : 0];
}
