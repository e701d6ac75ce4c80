/** The grammar of formulas, commands and imports. A token's text is empty at the end of the code. */
import { MAX_NESTING } from "../../1-source/limits.ts";
import type { Span } from "../../1-source/source-file.ts";
import { defineError, defineNote, type Wording } from "../diagnostic.ts";
import { didYouMean, oneOf, quote, say } from "../wording.ts";

function expectedButFound(expected: Wording, found: string): Wording {
  return found === ""
    ? say(`expected ${expected.en}, but the code ends here`, `ожидается ${expected.ru}, но код здесь кончается`)
    : say(`expected ${expected.en}, but found ${quote(found)}`, `ожидается ${expected.ru}, а стоит ${quote(found)}`);
}

function openedHere(text: string, span: Span): { span: Span; message: Wording } {
  return { span, message: say(`the unclosed ${quote(text)} is here`, `незакрытое ${quote(text)} стоит здесь`) };
}

export const expectedFormula = defineError("expected-formula", (found: string, after: string | undefined) => ({
  message: expectedButFound(
    after ? say(`a formula after ${quote(after)}`, `формула после ${quote(after)}`) : say("a formula", "формула"),
    found,
  ),
  hint:
    found === ";" && (after === undefined || after === ";")
      ? say("Remove the extra `;`.", "Уберите лишнюю `;`.")
      : /^\p{Lu}+$/u.test(after ?? "") && /^\p{Lu}+$/u.test(found)
        ? say("To do nothing here, write `()`.", "Чтобы ничего не делать, напишите `()`.")
        : undefined,
}));

export const expectedName = defineError("expected-name", (found: string) => ({
  message: expectedButFound(say("a name", "имя"), found),
}));

export const unexpectedToken = defineError(
  "unexpected-token",
  (found: string, choices: readonly string[], opener: { text: string; span: Span } | undefined) => ({
    message: expectedButFound(oneOf(choices), found),
    related: opener && [openedHere(opener.text, opener.span)],
  }),
);

export const expectedKeyword = defineError(
  "expected-keyword",
  (found: string, choices: readonly string[], opener: string, span: Span) => {
    const { en, ru } = expectedButFound(
      choices.length > 0
        ? oneOf(choices)
        : say("a continuation that has no rule yet", "продолжение, для которого ещё нет правила"),
      found,
    );
    const line = span.source.lineAt(span.start);
    return {
      message: say(
        `in the ${quote(opener)} of line ${line}, ${en}`,
        `в блоке ${quote(opener)} со строки ${line} ${ru}`,
      ),
      related: [openedHere(opener, span)],
    };
  },
);

export const unclosed = defineError("unclosed", (opener: string, choices: readonly string[]) => {
  const { en, ru } = oneOf(choices);
  return {
    message: say(
      `this ${quote(opener)} is never closed${en && `: expected ${en}`}`,
      `это ${quote(opener)} нигде не закрыто${ru && `: ожидается ${ru}`}`,
    ),
  };
});

export const nothingToClose = defineError("nothing-to-close", (found: string) => ({
  message: say(
    `${quote(found)} belongs to no open bracket or block`,
    `${quote(found)} не относится ни к одной открытой скобке или блоку`,
  ),
}));

export const missingSemicolon = defineError("missing-semicolon", () => ({
  message: say("a `;` is missing here", "здесь не хватает `;`"),
  hint: say(
    "A `;` stands between commands, and after every top-level form, the last one too.",
    "`;` ставится между командами и после каждого выражения верхнего уровня, включая последнее.",
  ),
}));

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
  }),
);

export const choiceWithoutAlternative = defineError("choice-without-alternative", (mended: string) => ({
  message: say("this choice has no alternative", "у этого выбора нет второй ветви"),
  hint: say(
    `Say after a \`;\` what happens otherwise, if only nothing: ${quote(mended)}.`,
    `Укажите после \`;\`, что делать иначе, хотя бы ничего: ${quote(mended)}.`,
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
    "End the last definition with `;`. To compare, write `==`.",
    "Последнее определение заканчивается на `;`. Сравнение пишется как `==`.",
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
}));

const WHERE_BRACKETS_GO = {
  branch: say("Put the branch in brackets: `c -> (x := 1); …`.", "Возьмите ветвь в скобки: `у -> (х := 1); …`."),
  "top level": say(
    "Put the whole body in brackets: `f(x) = (x < 0 -> 0; x);`.",
    "Возьмите всё тело в скобки: `ф(х) = (х < 0 -> 0; х);`.",
  ),
  argument: say(
    "Arguments and elements are separated by `,`. A command among them takes brackets of its own: `f((c -> a; b))`.",
    "Аргументы и элементы разделяются `,`. Команде среди них нужны свои скобки: `ф((у -> а; б))`.",
  ),
  formula: say("Put the command in brackets.", "Возьмите команду в скобки."),
};

export const commandInFormula = defineError(
  "command-in-formula",
  (sign: string, where: keyof typeof WHERE_BRACKETS_GO) => ({
    message: say(
      `\`${sign}\` makes a command, but only a formula may stand here`,
      `\`${sign}\` образует команду, а здесь может стоять только формула`,
    ),
    hint: WHERE_BRACKETS_GO[where],
  }),
);

export const malformedLabel = defineError("malformed-label", () => ({
  message: say("what stands left of `:` is not a label", "слева от `:` стоит не метка"),
  hint: say(
    "A label gives each parameter its first value: `again(i = 0): …`, or `again(): …`.",
    "Метка задаёт каждому параметру начальное значение: `снова(н = 0): …` или `снова(): …`.",
  ),
}));

const ADJACENCY_HINTS = {
  "wide gap": say(
    "The words of one name are joined by exactly one space. Two names need an operator or `,` between them.",
    "Слова одного имени разделяются ровно одним пробелом. Между двумя именами нужна операция или `,`.",
  ),
  call: say("A call takes its arguments in brackets: `f(x)`.", "Аргументы вызова пишутся в скобках: `ф(х)`."),
  index: say(
    "An element of a sequence is `at(s, i)`; of an array or table, `get(x, key)`.",
    "Элемент последовательности — `at(s, i)`, массива или таблицы — `get(x, key)`.",
  ),
  braces: say(
    "Braces make a set. A function is `f(x) = (a; b);`.",
    "Фигурные скобки строят множество. Функция пишется как `ф(х) = (а; б);`.",
  ),
  property: say(
    'A prefix `.` takes the tail of a sequence. A property is `get(x, "name")`, a method call `invoke(x, "name")`.',
    'Точка перед формулой берёт остаток последовательности. Свойство — `get(x, "name")`, вызов метода — `invoke(x, "name")`.',
  ),
  point: say(
    "A real has digits on both sides of its point: `1.0`.",
    "В вещественном числе цифры стоят с обеих сторон точки: `1.0`.",
  ),
  "inner quote": say(
    'A quote inside a string is `~"`. Strings are joined by `##`.',
    'Кавычка внутри строки пишется как `~"`. Строки соединяет `##`.',
  ),
  product: say(
    "A product needs its `*`, and a name cannot start with a digit.",
    "В произведении нужен знак `*`, а имя не может начинаться с цифры.",
  ),
  other: undefined,
};
export type Adjacency = keyof typeof ADJACENCY_HINTS;

export const missingOperator = defineError("missing-operator", (left: string, right: string, cause: Adjacency) => ({
  message: say(
    `an operator, \`,\` or \`;\` is missing between ${quote(left)} and ${quote(right)}`,
    `между ${quote(left)} и ${quote(right)} не хватает операции, \`,\` или \`;\``,
  ),
  hint: ADJACENCY_HINTS[cause],
}));

const NOT_EQUAL = say("“Not equal” is `/=`.", "«Не равно» пишется как `/=`.");

export const exclamationMark = defineError("exclamation-mark", (written: "!=" | "!") => ({
  message: say(
    `\`${written}\` starts a comment, which hides the rest of this line`,
    `\`${written}\` начинает комментарий, который скрывает остаток строки`,
  ),
  hint: written === "!=" ? NOT_EQUAL : say("Negation is `NOT` or `~`.", "Отрицание — это `НЕ` или `~`."),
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
}));

export const operatorAsValue = defineError("operator-as-value", (sign: string) => {
  const lambda = sign === "(~)" ? "a => (~)a" : `(a, b) => a ${sign} b`;
  return {
    message: say(
      `\`${sign}\` is the sign of an integer operation, not a function`,
      `\`${sign}\` — знак целочисленной операции, а не функция`,
    ),
    hint: say(
      `It needs its operands. As a function, it is \`${lambda}\`.`,
      `Ему нужны операнды. В виде функции это \`${lambda}\`.`,
    ),
  };
});

export const capitalInName = defineError("capital-in-name", (written: string) => {
  const mended = quote(written.replace(/(?<=\p{Ll})(?=\p{Lu})/gu, " ").toLowerCase());
  return {
    message: say(
      `${quote(written)} has a capital letter, which no name may have`,
      `в ${quote(written)} есть заглавная буква, а в именах их не бывает`,
    ),
    hint: say(
      `A name is in lower case: ${mended}. A keyword is all capitals.`,
      `Имя пишется строчными: ${mended}. Служебное слово — одними заглавными.`,
    ),
  };
});

export const lowerCaseKeyword = defineError("lower-case-keyword", (word: string) => ({
  message: say(
    `${quote(word)} in lower case is read as a name, or a word of one`,
    `${quote(word)} строчными буквами — это имя или часть имени`,
  ),
  hint: say(
    `The keyword is ${quote(word.toUpperCase())}.`,
    `Служебное слово пишется как ${quote(word.toUpperCase())}.`,
  ),
}));

export const mixedAlphabets = defineError("mixed-alphabets", (written: string, meant: string) => {
  const wrong = [...new Set([...written].filter((letter, index) => letter !== meant[index]))].join(", ");
  const isLatin = /^[A-Z]/.test(wrong);
  return {
    message: say(
      `${quote(written)} only looks like the keyword ${quote(meant)}: it has ${isLatin ? "Latin" : "Cyrillic"} ${wrong}`,
      `${quote(written)} лишь похоже на служебное слово ${quote(meant)}: в нём ${isLatin ? "латинские" : "русские"} буквы (${wrong})`,
    ),
    hint: say("Type it again in one alphabet.", "Наберите его заново в одной раскладке."),
  };
});

export const unknownKeyword = defineError(
  "unknown-keyword",
  (word: string, near: readonly string[], module: string | undefined) => ({
    message: say(
      `no rule defines the keyword ${quote(word)}`,
      `служебное слово ${quote(word)} не задано ни одним правилом`,
    ),
    hint: module
      ? say(
          `A list of names brings no rules. Write ${quote(`IMPORT "${module}";`)}.`,
          `Список имён не приносит правил. Напишите ${quote(`ИМПОРТ "${module}";`)}.`,
        )
      : (didYouMean(near) ??
        say(
          `If it is meant as a name, write it in lower case: ${quote(word.toLowerCase())}.`,
          `Если это имя, напишите его строчными: ${quote(word.toLowerCase())}.`,
        )),
  }),
);

export const keywordBeforeRule = defineError("keyword-before-rule", (word: string, rule: Span) => ({
  message: say(`${quote(word)} is used above its rule`, `${quote(word)} употреблено выше своего правила`),
  hint: say(
    "A rule applies from where it stands. Move it up.",
    "Правило действует с того места, где стоит. Перенесите его выше.",
  ),
  related: [{ span: rule, message: say("the rule is here", "правило стоит здесь") }],
}));

export const strayMetaname = defineError("stray-metaname", (text: string, isKnown: boolean) => ({
  message: isKnown
    ? say(
        `the metaname ${quote(text)} can stand only inside a rule`,
        `метаимя ${quote(text)} может стоять только в правиле`,
      )
    : say(`${quote(text)} is not a metaname`, `${quote(text)} — не метаимя`),
  hint: say(
    "A rule looks like `<зф> ::+ TWICE <зф> ==> (2 * <зф>)`.",
    "Правило выглядит так: `<зф> ::+ ВДВОЕ <зф> ==> (2 * <зф>)`.",
  ),
}));

export const notAtTopLevel = defineError("not-at-top-level", () => ({
  message: say(
    "rules and imports can stand only at top level",
    "правила и импорт могут стоять только на верхнем уровне",
  ),
}));

export const nestedTooDeeply = defineError("nested-too-deeply", () => ({
  message: say(
    `brackets and blocks are nested more than ${MAX_NESTING} deep`,
    `глубина вложенности скобок и блоков больше ${MAX_NESTING}`,
  ),
  hint: say("Give some inner parts names of their own.", "Дайте внутренним частям собственные имена."),
}));

export const malformedImport = defineError("malformed-import", (keyword: string, from: string) => {
  const [whole, listed] = [`${keyword} "./file.prost";`, `${keyword} (a, b = c, d = "Exact") ${from} "./file.prost";`];
  return {
    message: say("this import is malformed", "импорт записан неверно"),
    hint: say(`Write \`${whole}\` or \`${listed}\`.`, `Напишите \`${whole}\` или \`${listed}\`.`),
  };
});

export const importUnavailable = defineError("import-unavailable", (path: string) => ({
  message: say(
    `${quote(path)} cannot be imported: there are no other modules here`,
    `${quote(path)} нельзя импортировать: других модулей здесь нет`,
  ),
}));
