/** What can be wrong with the characters of a NewLang source. */
import { defineError } from "../../../base/diagnostic.ts";
import { MAX_NESTING, MAX_TOKENS } from "../../../base/limits.ts";
import { quote, say } from "../../../base/wording.ts";

export const strayCharacter = defineError("newlang-stray-character", (character: string) => {
  const code = `U+${character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, "0")}`;
  const shown = /[\p{C}\p{Z}]/u.test(character) || character === "`" ? code : quote(character);
  return {
    message: say(`the character ${shown} means nothing here`, `знак ${shown} здесь ничего не значит`),
    hint: /[«»“”‘’]/.test(character)
      ? say("A string stands between straight quotes.", "Строка пишется в прямых кавычках.")
      : undefined,
  };
});

export const unclosedText = defineError("newlang-unclosed-text", (opening: string, closing: string) => ({
  message: say(
    `this ${quote(opening)} has no ${quote(closing)} to close it`,
    `для этого ${quote(opening)} нет закрывающего ${quote(closing)}`,
  ),
}));

export const unknownEscape = defineError("newlang-unknown-escape", (escape: string) => ({
  message: say(`${quote(escape)} means nothing in a string`, `${quote(escape)} в строке ничего не значит`),
  hint: say(
    "A string knows `\\n`, `\\t`, `\\r`, `\\\\`, `\\'` and `\\\"`.",
    "В строке можно писать `\\n`, `\\t`, `\\r`, `\\\\`, `\\'` и `\\\"`.",
  ),
}));

export const malformedNumber = defineError("newlang-malformed-number", (text: string) => ({
  message: say(`${quote(text)} is neither a number nor a name`, `${quote(text)} — не число и не имя`),
}));

export const nestedTooDeeply = defineError("newlang-nested-too-deeply", () => ({
  message: say(
    `this is nested more than ${MAX_NESTING} levels deep`,
    `вложенность здесь больше ${MAX_NESTING} уровней`,
  ),
}));

export const tooManyTokens = defineError("newlang-too-many-tokens", () => ({
  message: say(`this file has more than ${MAX_TOKENS} tokens`, `в этом файле больше ${MAX_TOKENS} лексем`),
}));
