/** The library's names for numbers, whose code is in `mathematics.ts`. */
import type { LibraryDefinition } from "./entry.ts";

export const MATHEMATICS: readonly LibraryDefinition[] = [
  {
    signature: "abs(x)",
    russian: "модуль",
    runtime: "abs",
    convention: "primitive",
    result: ["number"],
    keepsKind: true,
    summary: {
      en: "The absolute value.",
      ru: "Абсолютная величина.",
    },
  },
  {
    signature: "floor(x)",
    russian: "пол",
    runtime: "floor",
    convention: "primitive",
    result: ["integer"],
    summary: {
      en: "The greatest integer that is not above a number.",
      ru: "Наибольшее целое, не большее числа.",
    },
  },
  {
    signature: "ceiling(x)",
    russian: "потолок",
    runtime: "ceiling",
    convention: "primitive",
    result: ["integer"],
    summary: {
      en: "The least integer that is not below a number.",
      ru: "Наименьшее целое, не меньшее числа.",
    },
  },
  {
    signature: "round(x)",
    russian: "округлить",
    runtime: "round",
    convention: "primitive",
    result: ["integer"],
    summary: {
      en: "The nearest integer; halves go away from zero.",
      ru: "Ближайшее целое; половины округляются от нуля.",
    },
  },
  {
    signature: "truncate(x)",
    russian: "целая часть",
    runtime: "truncate",
    convention: "primitive",
    result: ["integer"],
    summary: {
      en: "The integer left when the fraction is dropped.",
      ru: "Целое, которое остаётся без дробной части.",
    },
  },
  {
    signature: "sqrt(x)",
    russian: "корень",
    runtime: "sqrt",
    convention: "primitive",
    result: ["real"],
    summary: {
      en: "The square root; `NAN` for a negative number.",
      ru: "Квадратный корень; для отрицательного числа `НЕЧИСЛО`.",
    },
  },
  {
    signature: "exp(x)",
    russian: "экспонента",
    runtime: "exp",
    convention: "primitive",
    result: ["real"],
    summary: {
      en: "The exponential function.",
      ru: "Показательная функция с основанием e.",
    },
  },
  {
    signature: "log(x)",
    russian: "логарифм",
    runtime: "log",
    convention: "primitive",
    result: ["real"],
    summary: {
      en: "The natural logarithm.",
      ru: "Натуральный логарифм.",
    },
  },
  {
    signature: "sin(x)",
    russian: "синус",
    runtime: "sin",
    convention: "primitive",
    result: ["real"],
    summary: {
      en: "The sine of an angle in radians.",
      ru: "Синус угла в радианах.",
    },
  },
  {
    signature: "cos(x)",
    russian: "косинус",
    runtime: "cos",
    convention: "primitive",
    result: ["real"],
    summary: {
      en: "The cosine of an angle in radians.",
      ru: "Косинус угла в радианах.",
    },
  },
  {
    signature: "tan(x)",
    russian: "тангенс",
    runtime: "tan",
    convention: "primitive",
    result: ["real"],
    summary: {
      en: "The tangent of an angle in radians.",
      ru: "Тангенс угла в радианах.",
    },
  },
  {
    signature: "atan(x)",
    russian: "арктангенс",
    runtime: "atan",
    convention: "primitive",
    result: ["real"],
    summary: {
      en: "The arc tangent, in radians.",
      ru: "Арктангенс в радианах.",
    },
  },
  {
    signature: "pow(x, y)",
    russian: "степень",
    runtime: "pow",
    convention: "primitive",
    result: ["number"],
    summary: {
      en: "`x` to the power `y`: exact for an integer to a non-negative integer, else a real.",
      ru: "`x` в степени `y`: точно для целого в целой неотрицательной степени, иначе вещественное.",
    },
  },
  {
    signature: "gcd(a, b)",
    russian: "нод",
    runtime: "gcd",
    convention: "primitive",
    result: ["integer"],
    summary: {
      en: "The greatest common divisor of two integers, never negative.",
      ru: "Наибольший общий делитель двух целых, неотрицательный.",
    },
  },
  {
    signature: "pi",
    russian: "пи",
    runtime: "PI",
    convention: "constant",
    result: ["real"],
    summary: {
      en: "The number π.",
      ru: "Число π.",
    },
  },
  {
    signature: "random()",
    russian: "случайное",
    runtime: "random",
    convention: "primitive",
    result: ["real"],
    summary: {
      en: "A random real, at least 0 and below 1.",
      ru: "Случайное вещественное, не меньше 0 и меньше 1.",
    },
  },
  {
    signature: "now()",
    russian: "сейчас",
    runtime: "now",
    convention: "primitive",
    result: ["real"],
    summary: {
      en: "The seconds since the start of 1970, UTC.",
      ru: "Число секунд с начала 1970 года по UTC.",
    },
  },
];
