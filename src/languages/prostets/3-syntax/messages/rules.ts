/** The requirements on rules of grammar extension. */
import type { Span } from "../../../../base/source-file.ts";
import { defineError, defineNote, type Wording } from "../../../../base/diagnostic.ts";
import { oneOf, quote, say } from "../../../../base/wording.ts";

const RULE_SHAPE = say(
  "A rule looks like `<зф> ::+ TWICE <зф> ==> (2 * <зф>)`.",
  "Правило выглядит так: `<зф> ::+ ВДВОЕ <зф> ==> (2 * <зф>)`.",
);

function adviceOnPattern(found: string): Wording {
  if (found === "<") {
    return say(
      "A metaname is one word in `<…>`, perhaps with one space and a number: `<формула 2>`.",
      "Метаимя — это одно слово в `<…>`, иногда с одним пробелом и номером: `<формула 2>`.",
    );
  }
  return /^(|[(;]|[-=]+>?)$/.test(found) && found !== "-"
    ? RULE_SHAPE
    : say("A keyword is a word of capital letters only.", "Служебное слово состоит из одних заглавных букв.");
}

export const malformedPattern = defineError("malformed-pattern", (found: string) => ({
  message: say(
    `a rule needs a pattern of keywords and metanames and then \`==>\`${found && `, but here is ${quote(found)}`}`,
    `в правиле нужен образец из служебных слов и метаимён, а за ним \`==>\`${found && `, но здесь стоит ${quote(found)}`}`,
  ),
  hint: adviceOnPattern(found),
}));

const BRACKET_TEMPLATE = say(
  "Put the whole template in brackets: `==> (…)`.",
  "Возьмите всю заготовку в скобки: `==> (…)`.",
);

export const malformedTemplate = defineError("malformed-template", () => ({
  message: say(
    "a template is one expression in round brackets, or one constant",
    "заготовка — это одно выражение в круглых скобках или одна константа",
  ),
  hint: BRACKET_TEMPLATE,
}));

export const afterTemplate = defineNote("after-template", (sign: string) => ({
  message: say(
    `the template has ended, so this ${quote(sign)} starts a form of its own`,
    `заготовка уже закончилась, так что с ${quote(sign)} начинается отдельное выражение`,
  ),
  hint: BRACKET_TEMPLATE,
}));

export const strayMetaname = defineError("stray-metaname", (text: string, isKnown: boolean) => ({
  message: isKnown
    ? say(
        `the metaname ${quote(text)} can stand only inside a rule`,
        `метаимя ${quote(text)} может стоять только в правиле`,
      )
    : say(`${quote(text)} is not a metaname`, `${quote(text)} — не метаимя`),
  hint: RULE_SHAPE,
}));

export const recursiveRule = defineError("recursive-rule", (keyword: string) => ({
  message: say(
    `a template can use only earlier rules, and this is the rule for ${quote(keyword)} itself`,
    `заготовка может пользоваться только прежними правилами, а это само правило для ${quote(keyword)}`,
  ),
  hint: say(
    "Recurse in a function that the template calls, or repeat a part of the pattern with an `<итд N>`.",
    "Перенесите рекурсию в функцию, вызываемую из заготовки, или повторите часть образца через `<итд N>`.",
  ),
}));

export const notExtensible = defineError("not-extensible", (head: string, levels: readonly string[]) => {
  const { en, ru } = oneOf([...levels, "блок", "итд N"].map((name) => `<${name}>`));
  return {
    message: say(`a rule cannot extend ${quote(head)}`, `правило не может расширять ${quote(head)}`),
    hint: say(`A rule starts with ${en}.`, `Правило начинается с ${ru}.`),
  };
});

export const numberedHead = defineError("numbered-rule-head", (stem: string) => ({
  message: say(
    "the metaname that starts a rule takes no number",
    "у метаимени, с которого начинается правило, не бывает номера",
  ),
  hint: say(`Write \`<${stem}>\`.`, `Напишите \`<${stem}>\`.`),
}));

export const unnumberedContinuation = defineError("unnumbered-continuation", () => ({
  message: say("`<итд>` needs a number, as in `<итд 1>`", "у `<итд>` должен быть номер, например `<итд 1>`"),
}));

export const unknownMetaname = defineError("unknown-metaname", (text: string, twin: string | undefined) => ({
  message: say(`${quote(text)} names no element of the grammar`, `${quote(text)} не называет элемента грамматики`),
  hint: twin
    ? say(
        `Metanames are in lower-case Cyrillic letters only: ${quote(`<${twin}>`)}.`,
        `Метаимена набираются только строчными русскими буквами: ${quote(`<${twin}>`)}.`,
      )
    : say(
        "A block takes `<имя>`, `<формула>`, `<команда>` and `<итд N>`; an operator takes levels such as `<зф>`.",
        "В блоке бывают `<имя>`, `<формула>`, `<команда>` и `<итд N>`, у операции — уровни вроде `<зф>`.",
      ),
}));

export const repeatedMetaname = defineError("repeated-metaname", (text: string, stem: string) => ({
  message: say(
    `the metanames of a pattern must differ, but ${quote(text)} comes twice`,
    `метаимена образца должны быть различны, а ${quote(text)} встречается дважды`,
  ),
  hint: say(`Number them: \`<${stem} 1>\`, \`<${stem} 2>\`.`, `Пронумеруйте их: \`<${stem} 1>\`, \`<${stem} 2>\`.`),
}));

export const adjacentMetanames = defineError("adjacent-metanames", () => ({
  message: say("a pattern cannot have two metanames in a row", "в образце не может быть двух метаимён подряд"),
  hint: say("Put a keyword between them.", "Поставьте между ними служебное слово."),
}));

export const operatorPattern = defineError("operator-pattern", (head: string, required: string) => ({
  message: say(
    `the pattern of a ${quote(head)} rule must be ${quote(required)}`,
    `образец правила для ${quote(head)} должен иметь вид ${quote(required)}`,
  ),
}));

const BLOCK_FAULTS = {
  start: say("this pattern must start with a keyword", "этот образец должен начинаться со служебного слова"),
  end: say(
    "this pattern must end with a keyword or an `<итд N>`",
    "этот образец должен кончаться служебным словом или `<итд N>`",
  ),
  "lone keyword": say(
    "a block needs a closing keyword; one keyword alone is an `<эф>` rule",
    "блоку нужно закрывающее слово; одно слово задаётся правилом для `<эф>`",
  ),
  slot: say(
    "a block's pattern may hold only `<имя>`, `<формула>`, `<команда>` and `<итд N>`",
    "в образце блока бывают только `<имя>`, `<формула>`, `<команда>` и `<итд N>`",
  ),
};

export const blockPattern = defineError("block-pattern", (fault: keyof typeof BLOCK_FAULTS) => ({
  message: BLOCK_FAULTS[fault],
}));

export const metanameNotInPattern = defineError(
  "metaname-not-in-pattern",
  (text: string, present: readonly string[]) => ({
    message: say(`${quote(text)} is not in this rule's pattern`, `${quote(text)} нет в образце этого правила`),
    hint:
      present.length > 0
        ? say(`The template may use ${oneOf(present).en}.`, `В заготовке может стоять ${oneOf(present).ru}.`)
        : undefined,
  }),
);

export const pieceUsedTwice = defineError("piece-used-twice", (text: string) => ({
  message: say(
    `a template must use ${quote(text)} exactly once, and this is the second time`,
    `заготовка должна использовать ${quote(text)} ровно один раз, а это уже второй`,
  ),
  hint: say(
    `Name its value, ${quote(`(v = ${text}; …)`)}, or make it a function: ${quote(`(f() = ${text}; …)`)}.`,
    `Дайте имя значению, ${quote(`(з = ${text}; …)`)}, или сделайте функцию: ${quote(`(ф() = ${text}; …)`)}.`,
  ),
}));

export const pieceUnused = defineError("piece-unused", (text: string) => ({
  message: say(
    `a template must use ${quote(text)} exactly once, but this one never does`,
    `заготовка должна использовать ${quote(text)} ровно один раз, а здесь этого нет`,
  ),
  hint: say(
    `To leave it unevaluated, write ${quote(`(() => ${text}; …)`)}.`,
    `Чтобы не вычислять его, напишите ${quote(`(() => ${text}; …)`)}.`,
  ),
}));

export const continuationWithoutRules = defineError("continuation-without-rules", (number: number) => ({
  message: say(
    `this rule mentions \`<итд ${number}>\`, but the file has no rule for it`,
    `в правиле упомянуто \`<итд ${number}>\`, но в файле нет правил для него`,
  ),
  hint: say(
    `Add one, such as \`<итд ${number}> ::+ DONE ==> ()\`.`,
    `Добавьте правило, например \`<итд ${number}> ::+ ГОТОВО ==> ()\`.`,
  ),
}));

export const ruleClash = defineError(
  "rule-clash",
  (kind: "operator" | "keyword" | "patterns", keyword: string, earlier: Span, imported: Span | undefined) => ({
    message: {
      operator: say(`${quote(keyword)} already has a rule`, `для ${quote(keyword)} уже есть правило`),
      keyword: say(
        `${quote(keyword)} cannot be both an infix operator and a keyword of a block`,
        `${quote(keyword)} не может быть сразу двухместной операцией и служебным словом блока`,
      ),
      patterns: say(
        `two rules that start with ${quote(keyword)} must be the same up to a place where their keywords differ`,
        `два правила, начатые с ${quote(keyword)}, должны совпадать до места, где у них разные служебные слова`,
      ),
    }[kind],
    related: [
      ...(imported
        ? [{ span: imported, message: say("the import brings this rule", "импорт приносит это правило") }]
        : []),
      { span: earlier, message: say("the earlier rule is here", "прежнее правило стоит здесь") },
    ],
  }),
);
