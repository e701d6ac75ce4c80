/** Messages for words and signs that people bring with them from other languages. */
import { defineError, defineNote, type Wording } from "../../../../base/diagnostic.ts";
import { quote, say } from "../../../../base/wording.ts";

const write = (en: string, ru = en): Wording => say(`ПРОСТЕЦ has ${en}.`, `В языке ПРОСТЕЦ для этого есть ${ru}.`);

type Habits = readonly (readonly [words: string, advice: Wording])[];

const FOREIGN_KEYWORDS: Habits = [
  [
    "break прервать",
    say(
      "Leave a loop by a return chain: `(out <: WHILE … DO … () :> out ENDW)`.",
      "Из цикла выходят по цепочке возврата: `(вон <: ПОКА … ЦИКЛ … () :> вон КЦ)`.",
    ),
  ],
  [
    "continue продолжить",
    say(
      "A choice skips the rest of a loop's body: `test -> (); …`.",
      "Остаток тела цикла пропускает выбор: `условие -> (); …`.",
    ),
  ],
  [
    "return вернуть возврат",
    say(
      "Leave out `return`: a function gives the last formula of its body.",
      "Это слово не нужно: функция возвращает последнюю формулу своего тела.",
    ),
  ],
  [
    "in foreach",
    say(
      "To go through a sequence, call `for each(s, x => …)`.",
      "Элементы последовательности перебирает `для каждого(с, х => …)`.",
    ),
  ],
  ["div", write("`a (/) b`")],
  ["xor", write("`a (^) b` for bits and `a /= b` for logical values", "`a (^) b` для битов и `a /= b` для условий")],
  ["истина ложь", write("`ДА` and `НЕТ`", "`ДА` и `НЕТ`")],
];

const FOREIGN_NAMES: Habits = [
  ["max макс", write("`a <> b`")],
  ["min мин", write("`a >< b`")],
  ["len size размер", write("`length(s)`", "`длина(с)`")],
  ["str", write("`text(v)`", "`текст(з)`")],
  ["int float", write("`number(s)`, `truncate(x)` and `real(x)`", "`число(с)`, `целая часть(х)` и `вещественное(х)`")],
  ["input readln ввод", write("`read line()`", "`прочитать строку()`")],
  ["writeln printf puts echo console", write("`print(…)`", "`печать(…)`")],
  ["append concat", write("`s ## [x]`, `x # s` and `push(a, x)`", "`с ## [х]`, `х # с` и `добавить(м, х)`")],
  ["head first car", write("`@s`", "`@с`")],
  ["tail rest cdr", write("`.s`", "`.с`")],
  ["dict object record struct запись", write("`{x = 1, y = 2}` and `table()`", "`{х = 1, у = 2}` и `таблица()`")],
  [
    "document window process navigator fetch",
    say('A global of JavaScript is `global("name")`.', 'Глобальный объект JavaScript — это `глобальное("имя")`.'),
  ],
  ["delete del", write("`remove(t, key)`", "`удалить(т, ключ)`")],
  [
    "this self",
    say(
      "A field's function gets no receiver. Name the record: `r = {f = () => r.x, x = 1};`.",
      "Функция в поле не получает саму запись. Дайте записи имя: `з = {ф = () => з.х, х = 1};`.",
    ),
  ],
  ["reduce", write("`fold(s, start, f)`", "`свернуть(с, начало, ф)`")],
  ["none nil", write("`()` for no value, and `null`", "пустой результат `()` и значение `ничто`")],
];

/** What to write for a word that other languages have. In capitals, `MAX` is more likely the user's own name. */
export function adviceOnWord(word: string): Wording | undefined {
  const among = (habits: Habits, wanted: string): Wording | undefined =>
    habits.find(([words]) => words.split(" ").includes(wanted))?.[1];
  return among(FOREIGN_KEYWORDS, word.toLowerCase()) ?? among(FOREIGN_NAMES, word);
}

export const NOT_EQUAL = say("“Not equal” is `/=`.", "«Не равно» пишется как `/=`.");

export const exclamationMark = defineError("exclamation-mark", (written: "!=" | "!") => ({
  message: say(
    `\`${written}\` starts a comment, which hides the rest of this line`,
    `\`${written}\` начинает комментарий, который скрывает остаток строки`,
  ),
  hint: written === "!=" ? NOT_EQUAL : say("Negation is `NOT` or `~`.", "Отрицание — это `НЕ` или `~`."),
  fix: { text: written === "!=" ? "/=" : "~" },
}));

export const suspiciousComment = defineNote("suspicious-comment", () => ({
  message: say(
    "`!=` starts a comment, so nothing is compared here",
    "`!=` начинает комментарий, так что сравнения здесь нет",
  ),
  hint: NOT_EQUAL,
}));

export const foreignSign = defineError("foreign-sign", (written: string, ours: string) => ({
  message: say(
    `\`${written}\` cannot be used like this in ПРОСТЕЦ`,
    `в языке ПРОСТЕЦ \`${written}\` так не употребляется`,
  ),
  hint: say(`Write \`${ours}\`.`, `Напишите \`${ours}\`.`),
  fix: /[a-z]/.test(ours) ? undefined : { text: ours },
}));

export const operatorAsValue = defineError("operator-as-value", (sign: string, isPrefix: boolean) => {
  const lambda = quote(isPrefix ? `a => ${sign} a` : `(a, b) => a ${sign} b`);
  return {
    message: say(`${quote(sign)} is an operator, not a function`, `${quote(sign)} — операция, а не функция`),
    hint: say(
      `It stands ${isPrefix ? "before its operand" : "between its operands"}. As a function, it is ${lambda}.`,
      `Она ставится ${isPrefix ? "перед операндом" : "между операндами"}. В виде функции это ${lambda}.`,
    ),
  };
});
