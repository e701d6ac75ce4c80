/** The names that every module starts with: the standard types and the library. Any declaration may hide them. */
import type { Wording } from "../../../base/diagnostic.ts";
import { say } from "../../../base/wording.ts";
import type { RealBits } from "../1-tokens/token.ts";
import type { Symbol } from "./tree.ts";
import { CHARACTER, INTEGER, integer, LOGICAL, REAL, STRING, type Type } from "./types.ts";

const INTEGER_BITS = [8, 16, 32, 64, 128];
const REAL_BITS: readonly RealBits[] = [32, 64, 80, 128];

const TYPES: readonly (readonly [string, Type])[] = [
  ["целN", INTEGER],
  ["N", INTEGER],
  ["беззнач", integer(32, false)],
  ["R", REAL],
  ["вещR", REAL],
  ["IC", { kind: "complex", bits: 64 }],
  ["логик", LOGICAL],
  ["символ", CHARACTER],
  ["строчка", STRING],
  ...INTEGER_BITS.map((bits) => [`целN${bits}`, integer(bits)] as const),
  ...INTEGER_BITS.map((bits) => [`беззнач${bits}`, integer(bits, false)] as const),
  ...REAL_BITS.map((bits) => [`R${bits}`, { kind: "real", bits }] as const),
  ...REAL_BITS.map((bits) => [`IC${bits}`, { kind: "complex", bits }] as const),
  ...[8, 16, 32, 64].map((bits) => [`логик${bits}`, { kind: "logical", bits, name: `логик${bits}` }] as const),
];

/** The standard type that is like this one but of another width, if there is one. */
export function withBits(type: Type, bits: number): Type | undefined {
  const isLike = (other: Type): boolean =>
    other.kind === type.kind && (other.kind !== "integer" || other.isSigned === (type as typeof other).isSigned);
  return TYPES.find(([, other]) => isLike(other) && "bits" in other && other.bits === bits)?.[1];
}

export interface LibraryFunction {
  readonly signature: string;
  readonly least: number;
  readonly most: number;
  /** Whether a `чистая` function may not call it. */
  readonly isImpure: boolean;
  readonly summary: Wording;
}

function entry(
  signature: string,
  counts: number | [number, number],
  en: string,
  ru: string,
  isImpure = false,
): [string, LibraryFunction] {
  const [least, most] = typeof counts === "number" ? [counts, counts] : counts;
  return [signature.split("(")[0], { signature, least, most, isImpure, summary: say(en, ru) }];
}

const ANY: [number, number] = [0, Infinity];

export const LIBRARY: ReadonlyMap<string, LibraryFunction> = new Map([
  entry(
    "вывод(v, …)",
    ANY,
    "Writes the values, with nothing between them.",
    "Выводит значения без разделителей.",
    true,
  ),
  entry("печать(v, …)", ANY, "Writes the values, and ends the line.", "Выводит значения и заканчивает строку.", true),
  entry(
    "ввод(x) : логик",
    1,
    "Reads the next word of the input into `x`. Gives `неправда` at the end.",
    "Читает в `x` следующее слово ввода. В конце ввода даёт `неправда`.",
    true,
  ),
  entry(
    "ввод_строки(s) : логик",
    1,
    "Reads the rest of the line into `s`. Gives `неправда` at the end.",
    "Читает в `s` остаток строки. В конце ввода даёт `неправда`.",
    true,
  ),
  entry("модуль(x)", 1, "The absolute value of any number.", "Абсолютная величина любого числа."),
  entry("корень(x : R) : R", 1, "The square root.", "Квадратный корень."),
  entry("экспонента(x : R) : R", 1, "The number e to the power `x`.", "Число e в степени `x`."),
  entry("логарифм(x : R) : R", 1, "The natural logarithm.", "Натуральный логарифм."),
  entry("синус(x : R) : R", 1, "The sine of an angle in radians.", "Синус угла в радианах."),
  entry("косинус(x : R) : R", 1, "The cosine of an angle in radians.", "Косинус угла в радианах."),
  entry("тангенс(x : R) : R", 1, "The tangent of an angle in radians.", "Тангенс угла в радианах."),
  entry("арктангенс(x : R) : R", 1, "The arctangent, in radians.", "Арктангенс в радианах."),
  entry("пол(x : R) : R", 1, "Rounds down.", "Округляет вниз."),
  entry("потолок(x : R) : R", 1, "Rounds up.", "Округляет вверх."),
  entry(
    "округлить(x : R) : R",
    1,
    "Rounds to the nearest, and halves away from zero.",
    "Округляет до ближайшего, а половины — от нуля.",
  ),
  entry(
    "случайное() : R",
    0,
    "A random number that is at least 0 and less than 1.",
    "Случайное число не меньше 0 и меньше 1.",
    true,
  ),
  entry("сейчас() : R", 0, "The time, in seconds.", "Время в секундах.", true),
  entry("вещ_часть(z : IC) : R", 1, "The real part.", "Вещественная часть."),
  entry("мним_часть(z : IC) : R", 1, "The imaginary part.", "Мнимая часть."),
  entry("текст(v, …) : строчка", ANY, "What `вывод` would write.", "То, что вывел бы `вывод`."),
  entry(
    "подстрока(s : строчка; от, длина : целN) : строчка",
    3,
    "A part of a string. Characters count from 0.",
    "Часть строки. Символы считаются с 0.",
  ),
  entry(
    "увелич(v, шаг)",
    [1, 2],
    "Adds the step, or 1, to a number, a character or an enumeration's value.",
    "Прибавляет шаг или 1 к числу, символу или значению перечисления.",
  ),
]);

export const PREDECLARED: ReadonlyMap<string, Symbol> = new Map(
  [
    ...TYPES.map(([name, type]): Symbol => ({ kind: "type", name, type })),
    ...[...LIBRARY.keys()].map((name): Symbol => ({ kind: "library", name })),
    { kind: "constant", name: "пи", type: REAL, value: Math.PI } satisfies Symbol,
  ].map((symbol) => [symbol.name, symbol]),
);
