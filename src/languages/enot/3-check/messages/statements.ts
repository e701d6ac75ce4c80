/** What can be wrong with a statement or a function's body. */
import { defineError } from "../../../../base/diagnostic.ts";
import type { Span } from "../../../../base/source-file.ts";
import { didYouMean, quote, say } from "../../../../base/wording.ts";
import { write } from "./expressions.ts";

const OBSTACLES = {
  value: say("it is not a variable, an element or a field", "это не переменная, не элемент и не поле"),
  constant: say("it is a constant", "это константа"),
  character: say("a string never changes", "строки неизменяемы"),
  narrowed: say("this branch of `разбор` relies on its component", "эта ветвь `разбор` полагается на его компоненту"),
  counter: say("it is the variable of a `для` that is running", "это переменная идущего цикла `для`"),
  "constant reference": say("it is reached through a `пост ссылочка`", "оно получено через `пост ссылочка`"),
};
export type Obstacle = keyof typeof OBSTACLES;

export const cannotAssign = defineError("enot-cannot-assign", (text: string, obstacle: Obstacle) => ({
  message: say(
    `${quote(text)} cannot be changed: ${OBSTACLES[obstacle].en}`,
    `${quote(text)} нельзя изменить: ${OBSTACLES[obstacle].ru}`,
  ),
  hint:
    obstacle === "character"
      ? say("Make a new one with `подстрока` and `+`.", "Соберите новую через `подстрока` и `+`.")
      : say("Copy it into a variable, and change that.", "Скопируйте его в переменную и меняйте её."),
}));

export const unusedValue = defineError("enot-unused-value", (mended?: string) => ({
  message: say(
    "this gives a value and changes nothing, so it is not a statement",
    "это выражение даёт значение и ничего не меняет, поэтому оно не оператор",
  ),
  hint: mended === undefined ? undefined : write(mended),
}));

export const notConstant = defineError("enot-not-constant", (text: string) => ({
  message: say(`the compiler cannot compute ${quote(text)}`, `компилятор не может вычислить ${quote(text)}`),
  hint: say(
    "A constant is made of literals, other constants and operations that do not fail.",
    "Константа состоит из литералов, других констант и операций, которые не дают ошибки.",
  ),
}));

export const notOrdinal = defineError("enot-not-ordinal", (keyword: string, type: string, isUnion: boolean) => ({
  message: say(
    `${quote(keyword)} needs an integer, a character or an enumeration, but this is ${quote(type)}`,
    `для ${quote(keyword)} нужно целое, символ или перечисление, а это ${quote(type)}`,
  ),
  hint: didYouMean(isUnion ? ["разбор"] : []),
}));

export const emptyRange = defineError("enot-empty-range", (mended: string) => ({
  message: say("this range ends before it starts", "этот диапазон кончается раньше, чем начинается"),
  hint: write(mended),
}));

export const repeatedLabel = defineError("enot-repeated-label", (earlier: Span) => ({
  message: say("this label repeats a value of an earlier one", "эта метка повторяет значение одной из предыдущих"),
  related: [{ span: earlier, message: say("the earlier label", "предыдущая метка") }],
}));

export const notAlgebraic = defineError("enot-not-algebraic", (type: string, mended?: string) => ({
  message: say(
    `\`разбор\` needs an algebraic type, but this is ${quote(type)}`,
    `для \`разбор\` нужен алгебраический тип, а это ${quote(type)}`,
  ),
  hint: mended ? write(mended) : didYouMean(["выбор"]),
}));

export const unknownLabel = defineError(
  "enot-unknown-label",
  (label: string, type: string, choices: readonly string[]) => ({
    message: say(
      `${quote(label)} is not a component or a value of ${quote(type)}`,
      `${quote(label)} — не компонента и не значение типа ${quote(type)}`,
    ),
    hint: didYouMean(choices),
  }),
);

export const missingComponents = defineError("enot-missing-components", (names: readonly string[]) => {
  const list = names.slice(0, 5).map(quote).join(", ") + (names.length > 5 ? ", …" : "");
  const branch = quote(`${names[0]} -> { … }`);
  return {
    message: say(`this \`разбор\` has no branch for ${list}`, `в этом \`разбор\` нет ветви для ${list}`),
    hint: say(`Add ${branch} or \`иначе { … }\`.`, `Добавьте ${branch} или \`иначе { … }\`.`),
  };
});

export const exitOutsideLoop = defineError("enot-exit-outside-loop", (name?: string) => ({
  message: name
    ? say(`no loop around this is named ${quote(name)}`, `среди объемлющих циклов нет цикла ${quote(name)}`)
    : say("`выход` stands outside any loop", "`выход` стоит вне цикла"),
  hint: name
    ? say(
        `A loop's name stands before it: ${quote(`${name}: пока …`)}.`,
        `Имя цикла стоит перед ним: ${quote(`${name}: пока …`)}.`,
      )
    : didYouMean(["вернуть"]),
}));

export const returnWithValue = defineError("enot-return-with-value", (name: string, type: string) => ({
  message: say(
    `${quote(name)} returns \`ничего\`, but this is ${quote(type)}`,
    `${quote(name)} возвращает \`ничего\`, а это ${quote(type)}`,
  ),
  hint: say(
    `Drop the value, or declare ${quote(`фун ${name}(…) : ${type}`)}.`,
    `Уберите значение или опишите ${quote(`фун ${name}(…) : ${type}`)}.`,
  ),
}));

export const returnWithoutValue = defineError("enot-return-without-value", (name: string, type: string) => ({
  message: say(
    `${quote(name)} must return ${quote(type)}, but this \`вернуть\` has no value`,
    `${quote(name)} должна вернуть ${quote(type)}, а у этого \`вернуть\` нет значения`,
  ),
}));

export const missingReturn = defineError("enot-missing-return", (name: string, type: string, end: Span) => ({
  message: say(
    `${quote(name)} can reach its end without returning ${quote(type)}`,
    `${quote(name)} может дойти до конца, не вернув ${quote(type)}`,
  ),
  hint: say("End every way through it with `вернуть`.", "Закончите каждый путь оператором `вернуть`."),
  related: [{ span: end, message: say("it ends here", "она кончается здесь") }],
}));

const IMPURITY = say("Leave that to the caller, or drop `чистая`.", "Оставьте это вызывающему или уберите `чистая`.");

export const impureAssignment = defineError("enot-impure-assignment", (name: string, target: string) => ({
  message: say(
    `${quote(name)} is \`чистая\`, but ${quote(target)} is outside it`,
    `${quote(name)} — \`чистая\`, а ${quote(target)} находится вне её`,
  ),
  hint: IMPURITY,
}));

export const impureCall = defineError("enot-impure-call", (name: string, callee: string) => ({
  message: say(
    `${quote(name)} is \`чистая\`, but calls ${quote(callee)}, which is not`,
    `${quote(name)} — \`чистая\`, а вызывает не чистую ${quote(callee)}`,
  ),
  hint: IMPURITY,
}));

export const secondMain = defineError("enot-second-main", (first: Span) => ({
  message: say("a module can have only one `шапка`", "в модуле может быть только одна `шапка`"),
  related: [{ span: first, message: say("this is the first", "первая — здесь") }],
}));

export const badMain = defineError("enot-bad-main", (name: string) => ({
  message: say(`${quote(name)} cannot be the \`шапка\``, `${quote(name)} не годится в \`шапка\``),
  hint: say(
    "It must be defined at the top level, take nothing or one `массив[] строчка`, and return `ничего` or an integer.",
    "Она определяется на верхнем уровне, не имеет параметров или принимает один `массив[] строчка` и возвращает `ничего` или целое.",
  ),
}));
