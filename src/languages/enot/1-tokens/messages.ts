/** What can be wrong with the characters and tokens of a text. */
import { defineError } from "../../../base/diagnostic.ts";
import { MAX_TOKENS } from "../../../base/limits.ts";
import { quote, say } from "../../../base/wording.ts";

export const strayCharacter = defineError("enot-stray-character", (character: string) => {
  const code = `U+${character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, "0")}`;
  const shown = /[\p{C}\p{Z}\p{M}]/u.test(character) ? code : `${quote(character)} (${code})`;
  return { message: say(`the character ${shown} has no meaning here`, `литера ${shown} здесь ничего не значит`) };
});

export const foreignComment = defineError("enot-foreign-comment", (opening: string) => ({
  message: say(`${quote(opening)} does not start a comment`, `${quote(opening)} не начинает комментарий`),
  hint: say("Write `(* … *)`.", "Пишите `(* … *)`."),
}));

export const unclosedComment = defineError("enot-unclosed-comment", () => ({
  message: say("this comment is never closed", "этот комментарий не закрыт"),
  hint: say(
    "Comments nest, so each `(*` needs its own `*)`.",
    "Комментарии вкладываются: каждой `(*` нужна своя `*)`.",
  ),
}));

export const unclosedString = defineError("enot-unclosed-string", () => ({
  message: say("this string is never closed", "эта строка не закрыта"),
  hint: say("A quote inside a string is written twice: `'д''Арк'`.", "Кавычку внутри строки удваивают: `'д''Арк'`."),
}));

export const badCharacterCode = defineError("enot-character-code", () => ({
  message: say("`$` needs the code of a Unicode character", "после `$` нужен код символа Юникода"),
  hint: say(
    "A code is from 0 to 0x10FFFF, but not from 0xD800 to 0xDFFF, as in `$10`.",
    "Код лежит между 0 и 0x10FFFF, но не между 0xD800 и 0xDFFF, например `$10`.",
  ),
}));

export const malformedNumber = defineError("enot-malformed-number", (text: string, mended?: string) => ({
  message: say(`${quote(text)} is not a number`, `${quote(text)} — не число`),
  hint: mended
    ? say(
        `A real needs a point or an exponent: ${quote(mended)}.`,
        `Вещественному числу нужна точка или порядок: ${quote(mended)}.`,
      )
    : say(
        "Numbers look like `12`, `0x1F`, `0b101`, `0o17`, `1.5`, `2e-3f` and `4.0i`.",
        "Числа пишут так: `12`, `0x1F`, `0b101`, `0o17`, `1.5`, `2e-3f`, `4.0i`.",
      ),
}));

export const numberTooLarge = defineError("enot-number-too-large", () => ({
  message: say("this number is too large for any type of its kind", "это число не помещается ни в один подходящий тип"),
}));

export const tooManyTokens = defineError("enot-too-many-tokens", () => ({
  message: say(`the file has more than ${MAX_TOKENS} tokens`, `в файле больше ${MAX_TOKENS} лексем`),
  hint: say("Split it into modules.", "Разделите его на модули."),
}));
