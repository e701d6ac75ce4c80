/** Commands that are unfinished, or stand where only a formula may. */
import { defineError } from "../../../../base/diagnostic.ts";
import { quote, say } from "../../../../base/wording.ts";

export const trailingSeparator = defineError(
  "trailing-separator",
  (sign: string, closing: string, without: string, withNothing: string) => ({
    message: say(
      `a \`${sign}\` cannot stand right before ${quote(closing)}`,
      `\`${sign}\` не может стоять прямо перед ${quote(closing)}`,
    ),
    hint:
      sign === ";"
        ? say(
            `Remove it: ${quote(without)}. Or end with no value: ${quote(withNothing)}.`,
            `Уберите её: ${quote(without)}. Или закончите пустым результатом: ${quote(withNothing)}.`,
          )
        : say(`Remove it: ${quote(without)}.`, `Уберите её: ${quote(without)}.`),
    fix: { text: "" },
  }),
);

export const choiceWithoutAlternative = defineError("choice-without-alternative", (mended: string) => ({
  message: say("this choice has no alternative", "у этого выбора нет второй ветви"),
  hint: say(
    `Say after a \`;\` what happens otherwise: ${quote(mended)}.`,
    `Укажите после \`;\`, что делать иначе: ${quote(mended)}.`,
  ),
}));

export const commandAfterReturn = defineError("command-after-return", () => ({
  message: say("nothing can follow a return by `:>`", "после возврата через `:>` ничего не может идти"),
  hint: say(
    "To return only at times, make it the branch of a choice: `test -> value :> chain; …`.",
    "Чтобы возврат был условным, сделайте его ветвью выбора: `условие -> значение :> цепочка; …`.",
  ),
}));

export const commaAtTopLevel = defineError("comma-at-top-level", () => ({
  message: say("a `,` cannot stand at top level", "на верхнем уровне `,` стоять не может"),
  hint: say(
    "End each form with `;`. Several names or values go in brackets: `(a, b) = (1, 2);`.",
    "Каждое выражение заканчивается на `;`. Несколько имён или значений берутся в скобки: `(а, б) = (1, 2);`.",
  ),
}));

export const definitionWithoutBody = defineError(
  "definition-without-body",
  (mended: string, left: string, right: string) => ({
    message: say("nothing follows this local definition", "за этим локальным определением ничего не следует"),
    hint: say(
      `Go on after a \`;\`: ${quote(mended)}. To assign, write ${quote(`${left} := ${right}`)}; to compare, ${quote(`${left} == ${right}`)}.`,
      `Продолжите после \`;\`: ${quote(mended)}. Присваивание пишется как ${quote(`${left} := ${right}`)}, сравнение — ${quote(`${left} == ${right}`)}.`,
    ),
  }),
);

export const commaAfterDefinition = defineError("comma-after-definition", () => ({
  message: say("after `=` and `,` another definition must follow", "после `=` и `,` должно идти ещё одно определение"),
  hint: say(
    "End the last definition with `;`. Several values go in brackets: `(a, b) = (1, 2);`. To compare, write `==`.",
    "Последнее определение заканчивается на `;`. Несколько значений берутся в скобки: `(а, б) = (1, 2);`. Сравнение пишется как `==`.",
  ),
}));

export const defaultValue = defineError("default-value", () => ({
  message: say("a parameter cannot have a default value", "у параметра не бывает значения по умолчанию"),
  hint: say(
    "List only the names, and give every argument in the call.",
    "Перечислите одни имена, а в вызове передавайте все аргументы.",
  ),
}));

export const equalsInFormula = defineError("equals-in-formula", (mayBeLabel: boolean) => ({
  message: say(
    "`=` defines a name, so it cannot stand inside a formula",
    "`=` определяет имя и не может стоять внутри формулы",
  ),
  hint: say(
    `To compare, write \`==\`.${mayBeLabel ? " If this is a label, put `:` after its bracket." : ""}`,
    `Сравнение пишется как \`==\`.${mayBeLabel ? " Если это метка, поставьте `:` после скобки." : ""}`,
  ),
  fix: mayBeLabel ? undefined : { text: "==" },
}));

const MISPLACEMENT_HINTS = {
  branch: say("Put the branch in brackets: `c -> (x := 1); …`.", "Возьмите ветвь в скобки: `у -> (х := 1); …`."),
  "top level": say(
    "Put the whole body in brackets: `f(x) = (x < 0 -> 0; x);`.",
    "Возьмите всё тело в скобки: `ф(х) = (х < 0 -> 0; х);`.",
  ),
  chain: say(
    "Put the command in brackets: `(1 :> k);` or `f() = (k <: 1);`.",
    "Возьмите команду в скобки: `(1 :> к);` или `ф() = (к <: 1);`.",
  ),
  argument: say(
    "Arguments and elements are separated by `,`. A command among them takes brackets of its own: `f((c -> a; b))`.",
    "Аргументы и элементы разделяются `,`. Команде среди них нужны свои скобки: `ф((у -> а; б))`.",
  ),
  formula: say("Put the command in brackets.", "Возьмите команду в скобки."),
  comparison: say(
    "To compare, write `==`. An assignment needs brackets here.",
    "Сравнение пишется как `==`. Присваиванию здесь нужны скобки.",
  ),
  arrow: say(
    "A function is `x => …`. A choice needs brackets here: `(c -> a; b)`.",
    "Функция пишется как `х => …`. Выбору здесь нужны скобки: `(у -> а; б)`.",
  ),
  braces: say(
    "Braces make a set, `{a, b}`, or a record, `{x = 1, y = 2}`. Commands go in round brackets: `(a; b)`.",
    "Фигурные скобки строят множество, `{а, б}`, или запись, `{х = 1, у = 2}`. Команды берутся в круглые: `(а; б)`.",
  ),
  colon: say(
    "Only a label takes a `:`. A definition has no types, and is written `f(x) = …;`.",
    "`:` бывает только у метки. В определении нет типов, оно пишется как `ф(х) = …;`.",
  ),
};
export type Misplacement = keyof typeof MISPLACEMENT_HINTS;

export const commandInFormula = defineError("command-in-formula", (sign: string, where: Misplacement) => ({
  message: say(
    `\`${sign}\` makes a command, but only a formula may stand here`,
    `\`${sign}\` образует команду, а здесь может стоять только формула`,
  ),
  hint: MISPLACEMENT_HINTS[where],
}));

export const malformedLabel = defineError("malformed-label", () => ({
  message: say("what stands left of `:` is not a label", "слева от `:` стоит не метка"),
  hint: say(
    "A label gives each parameter its first value: `again(i = 0): …`, or `again(): …`.",
    "Метка задаёт каждому параметру начальное значение: `снова(н = 0): …` или `снова(): …`.",
  ),
}));
