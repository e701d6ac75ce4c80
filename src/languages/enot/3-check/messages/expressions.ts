/** What can be wrong with an expression. Types and code come as text. */
import { defineError, type Wording } from "../../../../base/diagnostic.ts";
import { didYouMean, quote, say } from "../../../../base/wording.ts";

export const write = (code: string): Wording => say(`Write ${quote(code)}.`, `Напишите ${quote(code)}.`);

export const advice = {
  copyElements: say(
    "Arrays fit only if their lengths and elements are alike. Declare both with one type, or copy the elements in a loop.",
    "Массивы совместимы, только если у них одинаковы длины и элементы. Опишите оба одним типом или скопируйте элементы в цикле.",
  ),
  changeOne: (wanted: string, found: string): Wording =>
    say(
      `No conversion leads there. Give a ${quote(wanted)}, or declare the place as ${quote(found)}.`,
      `Такого преобразования нет. Дайте значение типа ${quote(wanted)} или опишите это место как ${quote(found)}.`,
    ),
};

export const typeMismatch = defineError("enot-type-mismatch", (wanted: string, found: string, hint: Wording) => ({
  message: say(
    `expected ${quote(wanted)}, but this is ${quote(found)}`,
    `здесь нужен тип ${quote(wanted)}, а это ${quote(found)}`,
  ),
  hint,
}));

export const doesNotFit = defineError(
  "enot-does-not-fit",
  (value: string, type: string, [least, greatest]: readonly bigint[]) => ({
    message: say(
      `${value} does not fit ${quote(type)}, which is from ${least} to ${greatest}`,
      `${value} не помещается в ${quote(type)}: он от ${least} до ${greatest}`,
    ),
    hint: say(
      `Use a wider type, or wrap the value: ${quote(`${type}(${value})`)}.`,
      `Возьмите тип шире или отбросьте старшие разряды: ${quote(`${type}(${value})`)}.`,
    ),
  }),
);

export const noValue = defineError("enot-no-value", (text: string) => ({
  message: say(`${quote(text)} gives no value`, `${quote(text)} не даёт значения`),
  hint: say("Make it a statement of its own.", "Сделайте это отдельным оператором."),
}));

export const badOperand = defineError("enot-bad-operand", (sign: string, type: string, other?: string) => ({
  message: say(
    `${quote(sign)} does not apply to ${quote(type)}`,
    `${quote(sign)} не применяется к типу ${quote(type)}`,
  ),
  hint: didYouMean(other ? [other] : []),
}));

export const notNumbers = defineError(
  "enot-not-numbers",
  (sign: string, left: string, right: string, mended: string) => ({
    message: say(
      `${quote(sign)} needs numbers, but has ${quote(left)} and ${quote(right)}`,
      `${quote(sign)} применяется к числам, а здесь операнды типов ${quote(left)} и ${quote(right)}`,
    ),
    hint: write(mended),
  }),
);

export const unrelatedOperands = defineError(
  "enot-unrelated-operands",
  (sign: string, left: string, right: string, mended?: string) => ({
    message: say(
      `${quote(sign)} has ${quote(left)} and ${quote(right)}, and neither converts to the other`,
      `у ${quote(sign)} операнды типов ${quote(left)} и ${quote(right)}, и ни один не приводится к другому`,
    ),
    hint: mended
      ? say(`Convert one of them: ${quote(mended)}.`, `Преобразуйте один из них: ${quote(mended)}.`)
      : say("Give both one type.", "Дайте обоим один тип."),
  }),
);

export const wrongFamily = defineError(
  "enot-wrong-sign",
  (sign: string, right: string, types: readonly string[], mended: string, asReals?: string) => ({
    message: say(
      `${quote(types[0])} and ${quote(types[1])} need the sign ${quote(right)}, and not ${quote(sign)}`,
      `для типов ${quote(types[0])} и ${quote(types[1])} нужен знак ${quote(right)}, а не ${quote(sign)}`,
    ),
    hint: asReals
      ? say(
          `Write ${quote(mended)}, or for a real result ${quote(asReals)}.`,
          `Напишите ${quote(mended)}, а для вещественного результата — ${quote(asReals)}.`,
        )
      : write(mended),
  }),
);

export const unknownField = defineError(
  "enot-unknown-field",
  (type: string, name: string, near: readonly string[]) => ({
    message: say(`${quote(type)} has no field ${quote(name)}`, `у типа ${quote(type)} нет поля ${quote(name)}`),
    hint: didYouMean(near),
  }),
);

export const fieldOutsideMatch = defineError(
  "enot-field-outside-match",
  (name: string, type: string, holder: string, component: string) => ({
    message: say(
      `${quote(type)} has several components, so ${quote(name)} can be reached only inside \`разбор\``,
      `у типа ${quote(type)} несколько компонент, поэтому поле ${quote(name)} доступно только внутри \`разбор\``,
    ),
    hint: write(`разбор(${holder}) { ${component} -> { … } … }`),
  }),
);

export const badTupleIndex = defineError("enot-tuple-index", (type: string, count: number) => ({
  message: say(
    `an index into ${quote(type)} must be a constant, at least 0 and less than ${count}`,
    `номер элемента в ${quote(type)} должен быть константой не меньше 0 и меньше ${count}`,
  ),
}));

export const noAddress = defineError("enot-no-address", (text: string) => ({
  message: say(`${quote(text)} has no address`, `у ${quote(text)} нет адреса`),
  hint: say("Put the value into a variable first.", "Сначала поместите значение в переменную."),
}));

export const notCalled = defineError("enot-not-called", (name: string, call: string, hasAddress: boolean) => ({
  message: say(`the function ${quote(name)} is not called here`, `функция ${quote(name)} здесь не вызвана`),
  hint: hasAddress
    ? say(
        `Write ${quote(call)}, or ${quote(`@${name}`)} for a pointer to it.`,
        `Напишите ${quote(call)}, а для указателя на неё — ${quote(`@${name}`)}.`,
      )
    : write(call),
}));

export const notCallable = defineError("enot-not-callable", (text: string, type: string, isArray: boolean) => ({
  message: say(
    `${quote(text)} is ${quote(type)}, and not a function`,
    `${quote(text)} имеет тип ${quote(type)}, это не функция`,
  ),
  hint: isArray ? write(`${text}[…]`) : undefined,
}));

export const argumentCount = defineError(
  "enot-argument-count",
  (name: string, wanted: number, given: number, form: string) => ({
    message: say(
      `${quote(name)} takes ${wanted} argument${wanted === 1 ? "" : "s"}, but gets ${given}`,
      `число аргументов ${quote(name)} должно быть ${wanted}, а не ${given}`,
    ),
    hint: say(`Its form is ${quote(form)}.`, `Образец: ${quote(form)}.`),
  }),
);

export const referenceMismatch = defineError(
  "enot-reference-mismatch",
  (name: string, wanted: string, found: string) => ({
    message: say(
      `${quote(name)} is a reference to ${quote(wanted)}, but this is ${quote(found)}`,
      `${quote(name)} — ссылка на ${quote(wanted)}, а это ${quote(found)}`,
    ),
    hint: say(
      `A reference converts nothing. Pass a variable that is declared as ${quote(wanted)}.`,
      `Ссылка ничего не преобразует. Передайте переменную, описанную как ${quote(wanted)}.`,
    ),
  }),
);

export const structureCalled = defineError("enot-structure-called", (name: string, field?: string) => ({
  message: say(
    `${quote(name)} is a structure, and a call does not make one`,
    `${quote(name)} — структура, вызовом её не создать`,
  ),
  hint: write(field ? `${name}{. ${field} <- … .}` : `${name}{. .}`),
}));

export const notStructure = defineError("enot-not-structure", (text: string, choices: readonly string[]) => ({
  message: say(`${quote(text)} is not the name of a structure`, `${quote(text)} — не имя структуры`),
  hint: didYouMean(choices),
}));
