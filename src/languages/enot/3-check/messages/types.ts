/** What can be wrong with a type. */
import { defineError, defineWarning } from "../../../../base/diagnostic.ts";
import { MAX_PARAMETERS } from "../../../../base/limits.ts";
import { quote, say } from "../../../../base/wording.ts";

export const referenceOutsideParameter = defineError("enot-reference-outside-parameter", (target: string) => ({
  message: say("only a parameter can be a `ссылочка`", "`ссылочка` может быть только типом параметра"),
  hint: say(`Use a pointer: ${quote(`@${target}`)}.`, `Возьмите указатель: ${quote(`@${target}`)}.`),
}));

export const voidValue = defineError("enot-void-value", () => ({
  message: say("no value has the type `ничего`", "значений типа `ничего` не бывает"),
  hint: say(
    "It can only be a function's result, or stand in `@ничего`.",
    "Он годится только как тип результата функции и в `@ничего`.",
  ),
}));

export const typeHoldsItself = defineError("enot-type-holds-itself", (type: string) => ({
  message: say(
    `the type ${quote(type)} has no end: it holds a type that holds itself`,
    `тип ${quote(type)} бесконечен: в нём есть тип, содержащий сам себя`,
  ),
  hint: say(
    `Hold a pointer instead, such as ${quote(`@${type}`)}.`,
    `Храните указатель, например ${quote(`@${type}`)}.`,
  ),
}));

export const typeTooLarge = defineError("enot-type-too-large", (type: string) => ({
  message: say(
    `the type ${quote(type)} is too large, or nested too deeply`,
    `тип ${quote(type)} слишком велик или слишком глубоко вложен`,
  ),
}));

export const noSuchWidth = defineError("enot-no-such-width", (text: string) => ({
  message: say(`there is no type ${quote(text)}`, `типа ${quote(text)} нет`),
  hint: say(
    "Integers have from 8 to 128 bits, and reals from 32 to 128.",
    "У целых от 8 до 128 разрядов, у вещественных — от 32 до 128.",
  ),
}));

export const badArrayLength = defineError("enot-array-length", (most: number) => ({
  message: say(
    `the length of an array must be an integer constant from 0 to ${most}`,
    `длина массива должна быть целой константой от 0 до ${most}`,
  ),
  hint: say(
    "For a length that is found as the program runs, write `массив[]` and call `выдел(а, n)`.",
    "Если длина станет известна при выполнении, пишите `массив[]` и вызывайте `выдел(а, n)`.",
  ),
}));

export const tooManyParameters = defineError("enot-too-many-parameters", () => ({
  message: say(
    `a function can have at most ${MAX_PARAMETERS} parameters`,
    `у функции может быть не больше ${MAX_PARAMETERS} параметров`,
  ),
}));

export const widePrecision = defineWarning("enot-wide-precision", (type: string) => ({
  message: say(
    `${quote(type)} computes with 64 bits, since JavaScript has no wider reals`,
    `${quote(type)} вычисляется с 64 разрядами: более длинных вещественных в JavaScript нет`,
  ),
}));
