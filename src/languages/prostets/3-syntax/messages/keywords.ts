/** Words in the wrong case or alphabet, and keywords that no rule defines. */
import type { Span } from "../../../../base/source-file.ts";
import { defineError } from "../../../../base/diagnostic.ts";
import { didYouMean, onlyChoice, quote, say } from "../../../../base/wording.ts";
import { adviceOnWord } from "./habits.ts";

export const capitalInName = defineError("capital-in-name", (written: string, meant: "name" | "keyword" | "prose") => {
  const spaced = written.replace(/(?<=\p{Ll})(?=\p{Lu})/gu, " ").toLowerCase();
  const name = quote(spaced);
  const keyword = quote(written.toUpperCase());
  const hints = {
    name: say(`A name is in lower case: ${name}.`, `Имя пишется строчными: ${name}.`),
    keyword: say(`The keyword is all capitals: ${keyword}.`, `Служебное слово пишется одними заглавными: ${keyword}.`),
    prose: say(
      `If this is a comment, start it with \`!\`. A name is in lower case: ${name}.`,
      `Если это комментарий, начните его с \`!\`. Имя пишется строчными: ${name}.`,
    ),
  };
  return {
    message: say(
      `${quote(written)} has a capital letter, which no name may have`,
      `в ${quote(written)} есть заглавная буква, а в именах их не бывает`,
    ),
    hint: hints[meant],
    fix: meant === "prose" ? undefined : { text: meant === "name" ? spaced : written.toUpperCase() },
  };
});

export const lowerCaseKeyword = defineError("lower-case-keyword", (words: readonly string[]) => {
  const keywords = words.map((word) => quote(word.toUpperCase())).join(", ");
  return {
    message: say(
      `${quote(words[0])} in lower case is read as a name, or a word of one`,
      `${quote(words[0])} строчными буквами — это имя или часть имени`,
    ),
    hint: say(`Keywords are in capitals: ${keywords}.`, `Служебные слова пишутся заглавными: ${keywords}.`),
  };
});

export const mixedAlphabets = defineError("mixed-alphabets", (written: string, meant: string) => {
  const wrong = [...new Set([...written].filter((letter, index) => letter !== meant[index]))].join(", ");
  const isLatin = /^[A-Z]/.test(wrong);
  return {
    message: say(
      `${quote(written)} only looks like the keyword ${quote(meant)}: it has ${isLatin ? "Latin" : "Cyrillic"} ${wrong}`,
      `${quote(written)} лишь похоже на служебное слово ${quote(meant)}: в нём ${isLatin ? "латинские" : "русские"} буквы (${wrong})`,
    ),
    hint: say("Type it again in one alphabet.", "Наберите его заново в одной раскладке."),
    fix: { text: meant },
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
      : (adviceOnWord(word) ??
        didYouMean(near) ??
        say(
          `If it is meant as a name, write it in lower case: ${quote(word.toLowerCase())}.`,
          `Если это имя, напишите его строчными: ${quote(word.toLowerCase())}.`,
        )),
    fix: module || adviceOnWord(word) ? undefined : onlyChoice(near),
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
