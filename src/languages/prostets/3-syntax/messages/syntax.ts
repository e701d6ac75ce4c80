/** The grammar of formulas, blocks and imports. A token's text is empty at the end of the code. */
import { MAX_NESTING } from "../../../../base/limits.ts";
import type { Span } from "../../../../base/source-file.ts";
import { defineError, type Wording } from "../../../../base/diagnostic.ts";
import { didYouMean, oneOf, onlyChoice, quote, say } from "../../../../base/wording.ts";
import { adviceOnWord } from "./habits.ts";

export function expectedButFound(expected: Wording, found: string): Wording {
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
  hint: /^\p{Lu}+$/u.test(found)
    ? say("A word in capitals is a keyword, never a name.", "Слово из заглавных букв — служебное, а не имя.")
    : undefined,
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
  (
    found: string,
    choices: readonly string[],
    opener: string,
    span: Span,
    near: readonly string[] | "other language",
  ) => {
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
      hint:
        near === "other language"
          ? say(
              "One block does not mix English and Russian keywords.",
              "В одном блоке английские и русские служебные слова не смешиваются.",
            )
          : (didYouMean(near) ?? (/^\p{Lu}/u.test(found) ? adviceOnWord(found) : undefined)),
      related: [openedHere(opener, span)],
      fix: near === "other language" ? undefined : onlyChoice(near),
    };
  },
);

export interface UnclosedClues {
  /** The top-level form that the layout shows to come next. */
  readonly nextForm?: Span;
  /** Two keywords such as `ELSE IF`, which open a second block where one keyword would go on with the first. */
  readonly reopened?: { readonly written: string; readonly meant: string };
}

export const unclosed = defineError(
  "unclosed",
  (opener: string, choices: readonly string[], { nextForm, reopened }: UnclosedClues) => {
    const { en, ru } = oneOf(choices);
    const before = say("it seems meant to end before this", "похоже, оно должно закончиться перед этим");
    return {
      message: say(
        `this ${quote(opener)} is never closed${en && `: expected ${en}`}`,
        `это ${quote(opener)} нигде не закрыто${ru && `: ожидается ${ru}`}`,
      ),
      hint:
        reopened &&
        say(
          `${quote(reopened.written)} opens a second block, which needs its own end. Write ${quote(reopened.meant)}.`,
          `${quote(reopened.written)} открывает второй блок, и ему нужен свой конец. Напишите ${quote(reopened.meant)}.`,
        ),
      related: nextForm && [{ span: nextForm, message: before }],
    };
  },
);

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
  fix: { text: ";" },
}));

const ADJACENCY_HINTS = {
  "wide gap": say(
    "The words of one name are joined by exactly one space. Two names need an operator or `,` between them.",
    "Слова одного имени разделяются ровно одним пробелом. Между двумя именами нужна операция или `,`.",
  ),
  call: say("A call takes its arguments in brackets: `f(x)`.", "Аргументы вызова пишутся в скобках: `ф(х)`."),
  index: say(
    "An element of a sequence is `at(s, i)`; of an array or table, `get(x, key)`; a field, `r.name`.",
    "Элемент последовательности — `элемент(с, н)`, массива или таблицы — `получить(х, ключ)`, поле — `з.имя`.",
  ),
  braces: say(
    "Braces make a set or a record. A function is `f(x) = (a; b);`.",
    "Фигурные скобки строят множество или запись. Функция пишется как `ф(х) = (а; б);`.",
  ),
  "inner quote": say(
    'A quote inside a string is `~"`. Strings are joined by `##`.',
    'Кавычка внутри строки пишется как `~"`. Строки соединяет `##`.',
  ),
  product: say(
    "A product needs its `*`, and a name cannot start with a digit.",
    "В произведении нужен знак `*`, а имя не может начинаться с цифры.",
  ),
  range: say("The integers from 1 to 10 are `range(1, 11)`.", "Целые числа от 1 до 10 — это `диапазон(1, 11)`."),
  "digit groups": say("A number has nothing between its digits.", "Между цифрами числа ничего не ставится."),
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
