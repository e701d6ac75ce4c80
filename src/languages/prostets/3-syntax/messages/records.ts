/** Records and fields that are misspelt. */
import { defineError } from "../../../../base/diagnostic.ts";
import { quote, say } from "../../../../base/wording.ts";
import { expectedButFound } from "./syntax.ts";

export const realWithoutFraction = defineError("real-without-fraction", () => ({
  message: say("a digit must follow this point", "за этой точкой должна идти цифра"),
  hint: say(
    "A real has digits on both sides of its point: `1.0`, `1.0e5`.",
    "В вещественном числе цифры стоят с обеих сторон точки: `1.0`, `1.0e5`.",
  ),
}));

const FIELD_HINTS = {
  range: say("The integers from 1 to 10 are `range(1, 11)`.", "Целые числа от 1 до 10 — это `диапазон(1, 11)`."),
  index: say(
    "An element of a sequence is `at(s, i)`; of an array or table, `get(x, key)`.",
    "Элемент последовательности — `элемент(с, н)`, массива или таблицы — `получить(х, ключ)`.",
  ),
  other: say(
    'After an operand, `.` selects a field: `r.total sum` or `r."URL"`. The rest of a sequence is `.s`.',
    'После операнда `.` выбирает поле: `з.общая сумма` или `з."URL"`. Остаток последовательности — `.с`.',
  ),
};

export const expectedField = defineError("expected-field", (found: string, cause: keyof typeof FIELD_HINTS) => ({
  message: expectedButFound(say("a field's name after `.`", "имя поля после `.`"), found),
  hint: FIELD_HINTS[cause],
}));

/** `spelling` is the same key in words, if it has such a spelling. */
export const capitalInField = defineError("capital-in-field", (written: string, spelling: string | undefined) => {
  const exact = quote(`"${written}"`);
  return {
    message: say("a field's name cannot hold capital letters", "в имени поля не бывает заглавных букв"),
    hint: spelling
      ? say(
          `Write ${quote(spelling)}, which stands for the key ${exact}.`,
          `Напишите ${quote(spelling)}: это и есть ключ ${exact}.`,
        )
      : say(`Put it in quotes: ${exact}.`, `Возьмите его в кавычки: ${exact}.`),
    fix: { text: spelling ?? `"${written}"` },
  };
});

export const colonInRecord = defineError("colon-in-record", (key: string) => {
  const mended = quote(`{${key} = …}`);
  return {
    message: say("a record has `=` after a key, not `:`", "в записи после ключа ставится `=`, а не `:`"),
    hint: say(`Write ${mended}.`, `Напишите ${mended}.`),
    fix: { text: " =" },
  };
});

export const semicolonInRecord = defineError("semicolon-in-record", () => ({
  message: say("a record has `,` between its entries, not `;`", "элементы записи разделяет `,`, а не `;`"),
  hint: say(
    "Write `{x = 1, y = 2}`. Commands go in round brackets: `(x = 1; x + 1)`.",
    "Напишите `{х = 1, у = 2}`. Команды берутся в круглые скобки: `(х = 1; х + 1)`.",
  ),
}));

export const bareGlobal = defineError("bare-global", (name: string) => ({
  message: say(`${quote(name)} is neither a name nor a keyword`, `${quote(name)} — не имя и не ключевое слово`),
  hint: say(
    `A global of JavaScript is ${quote(`global("${name}")`)}. A name of your own is in lower case.`,
    `Глобальный объект JavaScript — это ${quote(`глобальное("${name}")`)}. Собственные имена пишутся строчными буквами.`,
  ),
}));

export const spreadInRecord = defineError("spread-in-record", () => ({
  message: say("`...` does not copy a record's fields", "`...` не копирует поля записи"),
  hint: say(
    "Name each field, `{x = r.x, y = 2}`, or copy them all: `for each(keys(r), k => put(copy, k, get(r, k)))`.",
    "Перечислите поля, `{х = з.х, у = 2}`, или скопируйте все: `для каждого(ключи(з), к => положить(копия, к, получить(з, к)))`.",
  ),
}));

export const malformedRecord = defineError("malformed-record", () => ({
  message: say("each entry of a record is `key = value`", "каждый элемент записи имеет вид `ключ = значение`"),
  hint: say(
    'A key is a name or a string: `{x = x, f = a => …, "Content-Type" = t}`. Any other key needs `put(r, key, value)`. To compare in a set, write `==`.',
    'Ключ — это имя или строка: `{х = х, ф = а => …, "Content-Type" = т}`. Для любого другого есть `положить(з, ключ, значение)`. Сравнение в множестве пишется как `==`.',
  ),
}));
