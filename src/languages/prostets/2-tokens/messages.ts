/** Characters, numbers and quoted literals. */
import { MAX_TOKENS } from "../../../base/limits.ts";
import { defineError, defineNote, type Wording } from "../../../base/diagnostic.ts";
import { quote, say } from "../../../base/wording.ts";

function codePoint(character: string): string {
  return `U+${character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, "0")}`;
}

const MINUS = say("A minus is the plain `-`.", "Минус — это обычный знак `-`.");
const INVISIBLE = say(
  "It is invisible. Delete it, or type the line again.",
  "Он невидим. Удалите его или наберите строку заново.",
);
const STRAIGHT = say('A string stands in `"…"` or `«…»`.', 'Строка записывается в `"…"` или `«…»`.');
const STRAY_HINTS: Readonly<Record<string, Wording>> = {
  "%": say("The remainder is `a MOD b`, or `a (\\) b`.", "Остаток записывается как `a ОСТ b` или `a (\\) b`."),
  "^": say(
    "A power is `pow(x, y)`; exclusive or is `(^)`.",
    "Степень — это `степень(x, y)`, исключающее «или» — `(^)`.",
  ),
  "?": say(
    'A choice is written `(condition -> a; b)`, and a field that may be absent `get(r, "key", default)`. A name cannot hold a `?`.',
    'Выбор записывается как `(условие -> a; b)`, а поле, которого может не быть, — как `получить(з, "ключ", иначе)`. В имени `?` быть не может.',
  ),
  $: say("A name is made of lower-case letters, digits and `_`.", "Имя состоит из строчных букв, цифр и `_`."),
  "\\": say(
    "Integer division is `(/)`, and its remainder `(\\)`. A bare `\\` may only end a line.",
    "Целочисленное деление — это `(/)`, остаток — `(\\)`. Отдельная `\\` бывает только в конце строки.",
  ),
  ...Object.fromEntries(
    ["≠/=", "≤<=", "≥>=", "×*", "·*", "÷/", "¬~", "∧&", "∨|", "→->", "⇒=>", "←:=", "…...", "；;", "\u037e;"].map(
      (pair) => [pair[0], say(`Write \`${pair.slice(1)}\`.`, `Напишите \`${pair.slice(1)}\`.`)],
    ),
  ),
  ...Object.fromEntries([..."−–—"].map((dash) => [dash, MINUS])),
  ...Object.fromEntries([..."“”„‘’»`"].map((mark) => [mark, STRAIGHT])),
};

export const strayCharacter = defineError("stray-character", (character: string) => {
  const shown = /[\p{C}\p{Z}\p{M}`]/u.test(character) ? codePoint(character) : quote(character);
  return {
    message: say(`the character ${shown} has no meaning here`, `знак ${shown} здесь не имеет смысла`),
    hint: STRAY_HINTS[character] ?? (/[\p{C}\p{Z}]/u.test(character) ? INVISIBLE : undefined),
  };
});

export const foreignComment = defineError("foreign-comment", (marks: string) => ({
  message: say(`\`${marks}\` does not start a comment`, `\`${marks}\` не начинает комментарий`),
  hint: say(
    `A comment runs from \`!\` to the end of its line.${marks === "//" ? " Integer division is `(/)`." : ""}`,
    `Комментарий идёт от \`!\` до конца строки.${marks === "//" ? " Целочисленное деление — это `(/)`." : ""}`,
  ),
  fix: marks.endsWith("*") ? undefined : { text: "!" },
}));

export const leadingZero = defineError("leading-zero", (mended: string) => ({
  message: say("a number cannot start with an extra zero", "число не может начинаться с лишнего нуля"),
  hint: say(
    `Write ${quote(mended)}. An octal number looks like \`8'17\`.`,
    `Напишите ${quote(mended)}. Восьмеричное число выглядит так: \`8'17\`.`,
  ),
  fix: { text: mended },
}));

export const malformedNumber = defineError("malformed-number", (text: string, mended: string | undefined) => ({
  message: say(`${quote(text)} is not a number`, `${quote(text)} — не число`),
  hint: mended
    ? say(`Write ${quote(mended)}.`, `Напишите ${quote(mended)}.`)
    : say(
        "The bases are 2, 8, 10 and 16, each with its own digits: `2'101`, `8'17`, `16'FF`.",
        "Основания бывают 2, 8, 10 и 16, у каждого свои цифры: `2'101`, `8'17`, `16'FF`.",
      ),
}));

/** `falseEnd` is what may have been meant to close the literal. */
function adviceOnEnd(closing: string, falseEnd: string | undefined): Wording {
  if (falseEnd === undefined) {
    return say(
      `End it with \`${closing}\`. Inside a literal, \`~%\` is a newline, and a \`~\` at the end of the line continues it.`,
      `Закройте его знаком \`${closing}\`. Внутри литерала \`~%\` — перевод строки, а \`~\` в конце строки продолжает его.`,
    );
  }
  return falseEnd[0] === "~"
    ? say(
        `\`${falseEnd}\` is a quote inside the literal, not its end. A tilde is \`~~\`.`,
        `\`${falseEnd}\` — кавычка внутри литерала, а не его конец. Тильда пишется как \`~~\`.`,
      )
    : say(
        `It must end with \`${closing}\`, not \`${falseEnd}\`.`,
        `Он должен кончаться знаком \`${closing}\`, а не \`${falseEnd}\`.`,
      );
}

export const unclosedString = defineError("unclosed-string", (closing: string, falseEnd: string | undefined) => ({
  message: say("this literal is not closed on its line", "этот литерал не закрыт до конца строки"),
  hint: adviceOnEnd(closing, falseEnd),
}));

export const backslashQuote = defineError("backslash-quote", () => ({
  message: say("a `\\` does not escape a quote", "`\\` не экранирует кавычку"),
  hint: say('A quote inside a string is `~"`.', 'Кавычка внутри строки пишется как `~"`.'),
  fix: { text: '~"' },
}));

export const bareQuote = defineError("bare-quote", (mark: string) => ({
  message: say(
    `a \`${mark}\` inside a literal needs its escape`,
    `знак \`${mark}\` внутри литерала нужно экранировать`,
  ),
  hint: say(`Write \`~${mark}\`.`, `Напишите \`~${mark}\`.`),
  fix: { text: `~${mark}` },
}));

export const controlCharacter = defineError("control-character", (character: string, escape: string) => ({
  message: say(
    `the control character ${codePoint(character)} cannot stand in a literal`,
    `управляющий знак ${codePoint(character)} не может стоять в литерале`,
  ),
  hint: say(`Write \`${escape}\`.`, `Напишите \`${escape}\`.`),
}));

export const unknownEscape = defineError("unknown-escape", (text: string) => ({
  message: say(`${quote(text)} is not an escape`, `${quote(text)} — не код знака`),
  hint: say(
    '`~~` is a tilde, `~%` a newline, `~|` a tab, `~"` a quote, and `~1046;` the character with that code.',
    '`~~` — тильда, `~%` — перевод строки, `~|` — табуляция, `~"` — кавычка, `~1046;` — знак с таким номером.',
  ),
}));

export const notScalarValue = defineError("not-a-character-code", (text: string) => ({
  message: say(`${quote(text)} names no Unicode character`, `${quote(text)} не задаёт знака Юникода`),
  hint: say(
    "Codes run up to 16'10FFFF, without the surrogates from 16'D800 to 16'DFFF.",
    "Номера идут до 16'10FFFF, кроме суррогатов от 16'D800 до 16'DFFF.",
  ),
}));

export const characterLength = defineError("character-length", (written: string) => ({
  message: say("a character constant holds exactly one code point", "в литерной константе должен быть ровно один знак"),
  hint:
    written === "\\n"
      ? say("A newline is `'~%'`.", "Перевод строки — это `'~%'`.")
      : say(
          `A string takes double quotes: ${quote(`"${written}"`)}.`,
          `Строка берётся в двойные кавычки: ${quote(`"${written}"`)}.`,
        ),
}));

export const strayApostrophe = defineError("stray-apostrophe", (mark: string) => ({
  message: say(`this \`${mark}\` starts no constant`, `этот знак \`${mark}\` не начинает константу`),
  hint: say(
    "A character is `'a'`, the logical values are `'1` and `'0`, and a name cannot hold an apostrophe.",
    "Литера пишется как `'а'`, логические значения — `'1` и `'0`; в имени апострофа быть не может.",
  ),
}));

export const curlyQuotes = defineError("curly-quotes", (mark: string, text: string) => ({
  message: say(`${mark} is not a quote mark of the language`, `знак ${mark} не служит в языке кавычкой`),
  hint: say(
    `Write ${quote(`"${text}"`)} or ${quote(`«${text}»`)}.`,
    `Напишите ${quote(`"${text}"`)} или ${quote(`«${text}»`)}.`,
  ),
}));

export const backslashEscape = defineNote("backslash-escape", (isNewline: boolean) => {
  const [written, ours] = isNewline ? ["`\\n`", "`~%`"] : ["`\\t`", "`~|`"];
  const { en, ru } = isNewline ? say("a newline", "перевод строки") : say("a tab", "табуляция");
  return {
    message: say(
      `${written} in a string is a backslash and a letter, not ${en}`,
      `${written} в строке — это косая черта и буква, а не ${ru}`,
    ),
    hint: say(
      `Write ${ours}. If the backslash is meant, write it as \`~92;\`.`,
      `Напишите ${ours}. Если нужна сама черта, запишите её как \`~92;\`.`,
    ),
  };
});

export const tooManyTokens = defineError("too-many-tokens", () => ({
  message: say(
    `the file has more than ${MAX_TOKENS / 1e6} million tokens`,
    `в файле больше ${MAX_TOKENS / 1e6} миллионов лексем`,
  ),
  hint: say(
    "Split it into modules, or read its data with `read file`.",
    "Разбейте его на модули или читайте данные через `прочитать файл`.",
  ),
}));
