/** Notes on signs that compile, but do not mean what they mean in other languages. */
import { defineNote } from "../../../../base/diagnostic.ts";
import { quote, say } from "../../../../base/wording.ts";
import { NOT_EQUAL } from "../../3-syntax/messages/habits.ts";

export const operatorCalled = defineNote("operator-called", (sign: string) => ({
  message: say(
    `\`${sign}\` is an operator, not a function: it cannot take a pair`,
    `\`${sign}\` — операция, а не функция: пару она не принимает`,
  ),
  hint: say(`Write \`a ${sign} b\`.`, `Напишите \`a ${sign} b\`.`),
}));

export const tailOfNumber = defineNote("tail-of-number", (digits: string) => ({
  message: say(
    "this `.` takes the tail of a sequence, and a number has none",
    "эта `.` берёт остаток последовательности, а у числа его нет",
  ),
  hint: say(
    `A real has a digit before its point: ${quote(`0.${digits}`)}.`,
    `В вещественном числе перед точкой стоит цифра: ${quote(`0.${digits}`)}.`,
  ),
}));

export const notACondition = defineNote("not-a-condition", (sign: "<>" | "=>") =>
  sign === "<>"
    ? {
        message: say(
          "`<>` gives the larger of two numbers, which is no condition",
          "`<>` даёт большее из двух чисел, а это не условие",
        ),
        hint: NOT_EQUAL,
      }
    : {
        message: say("`=>` makes a function, which is no condition", "`=>` строит функцию, а это не условие"),
        hint: say("“Greater or equal” is `>=`.", "«Больше или равно» пишется как `>=`."),
      },
);
