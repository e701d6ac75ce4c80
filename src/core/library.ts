import type { Wording } from "../base/diagnostic.ts";
import * as kinds from "./kinds.ts";
import type { LibraryEntry } from "./library-entry.ts";

const { ANY_KIND, ARRAY, CHARACTER, INTEGER, LOGICAL, NO_KIND, NUMBER, OTHER, REAL, SAFE_INTEGER, SEQUENCE, SET } =
  kinds;

/** In a list of parameters, this lets the one before it stand any number of times, or not at all. */
const REPEAT = "···";

/** A parameter with one of these names is called, and never kept: the optimiser relies on that. */
const ONLY_CALLED = ["f", "less"];

/** The signature is `name(parameters)`, or a bare name. A parameter that ends in `?` may be left out. */
function entry(
  convention: LibraryEntry["convention"],
  signature: string,
  russian: string,
  runtime: string,
  result: LibraryEntry["result"],
  summary: Wording,
): LibraryEntry {
  const [name, list] = signature.split(/[()]/);
  const parameters = list ? list.split(", ") : [];
  const repeats = parameters.includes(REPEAT);
  const least = parameters.filter((parameter) => !parameter.endsWith("?")).length - (repeats ? 2 : 0);
  const most = repeats ? Infinity : parameters.length;
  const calls = parameters.flatMap((parameter, index) => (ONLY_CALLED.includes(parameter) ? index : []));
  return { name, russian, runtime, convention, parameters, least, most, calls, result, summary };
}

/** Every name that a program has without importing it, in the order of `docs/library.md`. */
export const LIBRARY: readonly LibraryEntry[] = [
  entry("primitive", "print(v, ···)", "печать", "print", "none", {
    en: "Prints the values with nothing between them, then a newline.",
    ru: "Печатает значения без разделителей и переводит строку.",
  }),
  entry("primitive", "write(v, ···)", "вывод", "write", "none", {
    en: "Prints the values with nothing between or after them.",
    ru: "Печатает значения без разделителей и без перевода строки.",
  }),
  entry("primitive", "read line()", "прочитать строку", "readLine", SEQUENCE | LOGICAL, {
    en: "The next line of input without its line end, or `'0` at the end of input.",
    ru: "Очередная строка ввода без знака конца строки или `'0` в конце ввода.",
  }),
  entry("primitive", "read file(path, encoding?)", "прочитать файл", "readFile", SEQUENCE, {
    en: "The text of a file, in UTF-8 unless an encoding is named.",
    ru: "Текст файла в UTF-8 или в названной кодировке.",
  }),
  entry("primitive", "write file(path, s)", "записать файл", "writeFile", "none", {
    en: "Replaces a file's contents with a string, in UTF-8.",
    ru: "Заменяет содержимое файла строкой в UTF-8.",
  }),

  entry("primitive", "error(v)", "ошибка", "raise", NO_KIND, {
    en: "Raises an error that carries any value.",
    ru: "Вызывает ошибку с любым значением.",
  }),
  entry("function", "try(f, handler)", "попытка", "tryCall", "any count", {
    en: "Calls `f()`; on an error, calls `handler` with the error's value or message.",
    ru: "Вызывает `f()`, а при ошибке вызывает `handler` с её значением или сообщением.",
  }),
  entry("primitive", "exit(status)", "выход", "exit", NO_KIND, {
    en: "Ends the program with a status; `try` does not catch it.",
    ru: "Завершает программу с указанным кодом; `попытка` этого не перехватывает.",
  }),

  entry("primitive", "show(v)", "изобразить", "showValue", SEQUENCE, {
    en: "A value written as source text.",
    ru: "Значение, записанное как текст программы.",
  }),
  entry("primitive", "text(v)", "текст", "text", SEQUENCE, {
    en: "Like `show`, but a string or a character comes without quotes.",
    ru: "Как `изобразить`, но строка и литера остаются без кавычек.",
  }),
  entry("primitive", "number(s)", "число", "parseNumber", NUMBER | LOGICAL, {
    en: "The numeric constant that a string spells, with an optional sign, or else `'0`.",
    ru: "Число, записанное в строке, возможно со знаком, а иначе `'0`.",
  }),
  entry("primitive", "code(c)", "код", "characterCode", SAFE_INTEGER, {
    en: "A character's Unicode code point.",
    ru: "Код литеры в Юникоде.",
  }),
  entry("primitive", "char(n)", "литера", "characterOfCode", CHARACTER, {
    en: "The character with a Unicode code point.",
    ru: "Литера с данным кодом в Юникоде.",
  }),
  entry("primitive", "real(x)", "вещественное", "toReal", REAL, {
    en: "The real nearest to a number.",
    ru: "Ближайшее к числу вещественное.",
  }),

  entry("primitive", "abs(x)", "модуль", "abs", NUMBER, {
    en: "The absolute value.",
    ru: "Абсолютная величина.",
  }),
  entry("primitive", "floor(x)", "пол", "floor", INTEGER, {
    en: "The greatest integer that is not above a number.",
    ru: "Наибольшее целое, не большее числа.",
  }),
  entry("primitive", "ceiling(x)", "потолок", "ceiling", INTEGER, {
    en: "The least integer that is not below a number.",
    ru: "Наименьшее целое, не меньшее числа.",
  }),
  entry("primitive", "round(x)", "округлить", "round", INTEGER, {
    en: "The nearest integer; halves go away from zero.",
    ru: "Ближайшее целое; половины округляются от нуля.",
  }),
  entry("primitive", "truncate(x)", "целая часть", "truncate", INTEGER, {
    en: "The integer left when the fraction is dropped.",
    ru: "Целое, которое остаётся без дробной части.",
  }),
  entry("primitive", "sqrt(x)", "корень", "sqrt", REAL, {
    en: "The square root; `NAN` for a negative number.",
    ru: "Квадратный корень; для отрицательного числа `НЕЧИСЛО`.",
  }),
  entry("primitive", "exp(x)", "экспонента", "exp", REAL, {
    en: "The exponential function.",
    ru: "Показательная функция с основанием e.",
  }),
  entry("primitive", "log(x)", "логарифм", "log", REAL, {
    en: "The natural logarithm.",
    ru: "Натуральный логарифм.",
  }),
  entry("primitive", "sin(x)", "синус", "sin", REAL, {
    en: "The sine of an angle in radians.",
    ru: "Синус угла в радианах.",
  }),
  entry("primitive", "cos(x)", "косинус", "cos", REAL, {
    en: "The cosine of an angle in radians.",
    ru: "Косинус угла в радианах.",
  }),
  entry("primitive", "tan(x)", "тангенс", "tan", REAL, {
    en: "The tangent of an angle in radians.",
    ru: "Тангенс угла в радианах.",
  }),
  entry("primitive", "atan(x)", "арктангенс", "atan", REAL, {
    en: "The arc tangent, in radians.",
    ru: "Арктангенс в радианах.",
  }),
  entry("primitive", "pow(x, y)", "степень", "pow", NUMBER, {
    en: "`x` to the power `y`: exact for an integer to a non-negative integer, else a real.",
    ru: "`x` в степени `y`: точно для целого в целой неотрицательной степени, иначе вещественное.",
  }),
  entry("primitive", "gcd(a, b)", "нод", "gcd", INTEGER, {
    en: "The greatest common divisor of two integers, never negative.",
    ru: "Наибольший общий делитель двух целых, неотрицательный.",
  }),
  entry("constant", "pi", "пи", "PI", REAL, {
    en: "The number π.",
    ru: "Число π.",
  }),
  entry("primitive", "random()", "случайное", "random", REAL, {
    en: "A random real, at least 0 and below 1.",
    ru: "Случайное вещественное, не меньше 0 и меньше 1.",
  }),
  entry("primitive", "now()", "сейчас", "now", REAL, {
    en: "The seconds since the start of 1970, UTC.",
    ru: "Число секунд с начала 1970 года по UTC.",
  }),

  entry("primitive", "length(s)", "длина", "length", SAFE_INTEGER, {
    en: "The count of elements in a sequence, set, array or table.",
    ru: "Число элементов последовательности, множества, массива или таблицы.",
  }),
  entry("primitive", "empty(s)", "пусто", "empty", LOGICAL, {
    en: "Whether a sequence, set, array or table has no elements.",
    ru: "Пусты ли последовательность, множество, массив или таблица.",
  }),
  entry("primitive", "reverse(s)", "обратить", "reverse", SEQUENCE, {
    en: "A sequence in the opposite order.",
    ru: "Последовательность в обратном порядке.",
  }),
  entry("primitive", "at(s, i)", "элемент", "at", ANY_KIND, {
    en: "The element of a sequence at an index, counted from 0.",
    ru: "Элемент последовательности по индексу, считая от 0.",
  }),
  entry("primitive", "take(s, n)", "взять", "take", SEQUENCE, {
    en: "The first `n` elements, or all if there are fewer.",
    ru: "Первые `n` элементов или все, если их меньше.",
  }),
  entry("primitive", "drop(s, n)", "отбросить", "drop", SEQUENCE, {
    en: "What follows the first `n` elements.",
    ru: "Всё, что следует за первыми `n` элементами.",
  }),
  entry("primitive", "range(from, upto)", "диапазон", "range", SEQUENCE, {
    en: "The integers from `from` up to, but without, `upto`.",
    ru: "Целые от `from` до `upto`, не включая `upto`.",
  }),
  entry("function", "map(s, f)", "отобразить", "map", SEQUENCE, {
    en: "The results of `f` for each element, in order.",
    ru: "Результаты `f` для каждого элемента по порядку.",
  }),
  entry("function", "filter(s, f)", "отобрать", "filter", SEQUENCE, {
    en: "The elements for which `f` gives `'1`.",
    ru: "Элементы, для которых `f` даёт `'1`.",
  }),
  entry("function", "fold(s, start, f)", "свернуть", "fold", ANY_KIND, {
    en: "Combines the elements from the left with `f(acc, x)`, beginning with `start`.",
    ru: "Сворачивает элементы слева направо функцией `f(acc, x)`, начиная со `start`.",
  }),
  entry("function", "for each(s, f)", "для каждого", "forEach", "none", {
    en: "Calls `f` with each element, in order, and drops its results.",
    ru: "Вызывает `f` для каждого элемента по порядку и отбрасывает результаты.",
  }),
  entry("primitive", "sort(s)", "упорядочить", "sort", SEQUENCE, {
    en: "The elements in the order in which sets are shown.",
    ru: "Элементы в том порядке, в каком изображаются множества.",
  }),
  entry("function", "sort by(s, less)", "упорядочить по", "sortBy", SEQUENCE, {
    en: "The elements ordered by `less(a, b)`; ties keep their order.",
    ru: "Элементы, упорядоченные по `less(a, b)`; равные сохраняют свой порядок.",
  }),
  entry("primitive", "join(strings, separator)", "соединить", "join", SEQUENCE, {
    en: "One string made of several, with a separator between them.",
    ru: "Одна строка из нескольких с разделителем между ними.",
  }),
  entry("primitive", "split(s, separator)", "разбить", "split", SEQUENCE, {
    en: "The pieces of a string between separators, empty ones included.",
    ru: "Части строки между разделителями, включая пустые.",
  }),

  entry("primitive", "set(sequence)", "множество", "toSet", SET, {
    en: "The set of a sequence's elements.",
    ru: "Множество элементов последовательности.",
  }),
  entry("primitive", "elements(x)", "элементы", "elements", SEQUENCE, {
    en: "The elements of a set, in order, or of an array, as a sequence.",
    ru: "Последовательность элементов множества по порядку или элементов массива.",
  }),

  entry("primitive", "array(n, v)", "массив", "array", ARRAY, {
    en: "A new mutable array of `n` elements, each of them `v`.",
    ru: "Новый изменяемый массив из `n` элементов, равных `v`.",
  }),
  entry("primitive", "table()", "таблица", "table", OTHER, {
    en: "A new empty mutable table, whose keys compare by `==`.",
    ru: "Новая пустая изменяемая таблица; ключи сравниваются по `==`.",
  }),
  entry("primitive", "get(x, key)", "получить", "get", ANY_KIND, {
    en: "An array's element, a table's value or a JavaScript object's property.",
    ru: "Элемент массива, значение из таблицы или свойство объекта JavaScript.",
  }),
  entry("primitive", "put(x, key, v)", "положить", "put", "none", {
    en: "Sets an array's element, a table's value or a JavaScript object's property.",
    ru: "Задаёт элемент массива, значение в таблице или свойство объекта JavaScript.",
  }),
  entry("primitive", "has(t, key)", "содержит", "has", LOGICAL, {
    en: "Whether a table has a key, or a JavaScript object a property.",
    ru: "Есть ли ключ в таблице или свойство у объекта JavaScript.",
  }),
  entry("primitive", "remove(t, key)", "удалить", "remove", "none", {
    en: "Takes a key out of a table, if it is there.",
    ru: "Удаляет ключ из таблицы, если он там есть.",
  }),
  entry("primitive", "keys(t)", "ключи", "keys", SEQUENCE, {
    en: "A table's keys, in order of insertion.",
    ru: "Ключи таблицы в порядке добавления.",
  }),

  entry("primitive", "is integer(v)", "это целое", "isInteger", LOGICAL, {
    en: "Whether a value is an integer.",
    ru: "Является ли значение целым.",
  }),
  entry("primitive", "is real(v)", "это вещественное", "isReal", LOGICAL, {
    en: "Whether a value is a real.",
    ru: "Является ли значение вещественным.",
  }),
  entry("primitive", "is number(v)", "это число", "isNumber", LOGICAL, {
    en: "Whether a value is an integer or a real.",
    ru: "Является ли значение целым или вещественным.",
  }),
  entry("primitive", "is logical(v)", "это логическое", "isLogical", LOGICAL, {
    en: "Whether a value is `'0` or `'1`.",
    ru: "Является ли значение логическим.",
  }),
  entry("primitive", "is char(v)", "это литера", "isCharacter", LOGICAL, {
    en: "Whether a value is a character.",
    ru: "Является ли значение литерой.",
  }),
  entry("primitive", "is sequence(v)", "это последовательность", "isSequence", LOGICAL, {
    en: "Whether a value is a sequence; a string is one.",
    ru: "Является ли значение последовательностью, в том числе строкой.",
  }),
  entry("primitive", "is set(v)", "это множество", "isSet", LOGICAL, {
    en: "Whether a value is a set.",
    ru: "Является ли значение множеством.",
  }),
  entry("primitive", "is function(v)", "это функция", "isFunction", LOGICAL, {
    en: "Whether a value is a function or a return chain.",
    ru: "Является ли значение функцией или цепочкой возврата.",
  }),

  entry("constant", "null", "ничто", "NULL", OTHER, {
    en: "JavaScript's `null` and `undefined`.",
    ru: "Значения `null` и `undefined` из JavaScript.",
  }),
  entry("function", "invoke(object, method, v, ···)", "вызвать", "invoke", ANY_KIND, {
    en: "Calls a JavaScript object's method.",
    ru: "Вызывает метод объекта JavaScript.",
  }),
  entry("function", "new(class, v, ···)", "создать", "construct", ANY_KIND, {
    en: "Makes an instance of a JavaScript class.",
    ru: "Создаёт экземпляр класса JavaScript.",
  }),
  entry("primitive", "global(name)", "глобальное", "globalValue", ANY_KIND, {
    en: "The JavaScript global with a name.",
    ru: "Глобальное значение JavaScript с данным именем.",
  }),
  entry("function", "await(promise)", "дождаться", "awaitValue", ANY_KIND, {
    en: "Suspends the chain until a promise settles, and gives its value.",
    ru: "Приостанавливает цепочку до исполнения обещания и даёт его значение.",
  }),
];
