/** Names and patterns. */
import { MAX_PARAMETERS } from "../../../../base/limits.ts";
import type { Span } from "../../../../base/source-file.ts";
import { defineError, defineWarning, type Fix, type Report } from "../../../../base/diagnostic.ts";
import { didYouMean, onlyChoice, quote, say } from "../../../../base/wording.ts";
import { adviceOnWord } from "../../3-syntax/messages/habits.ts";

export type UnboundCause =
  | { readonly kind: "near"; readonly names: readonly string[] }
  | { readonly kind: "joined"; readonly left: string; readonly right: string }
  | { readonly kind: "keyword" | "foreign word" | "declarer"; readonly word: string }
  | { readonly kind: "standard"; readonly path: string; readonly fix: Fix }
  | { readonly kind: "not listed"; readonly path: string; readonly list: Span; readonly fix?: Fix }
  | { readonly kind: "out of scope" | "defined later"; readonly definition: Span }
  | { readonly kind: "assigned" | "hidden in template" | "hidden from template" | "sought at use" };

function adviceOn(name: string, cause: UnboundCause): Omit<Report, "message"> {
  switch (cause.kind) {
    case "near":
      return { hint: didYouMean(cause.names), fix: onlyChoice(cause.names) };
    case "assigned": {
      const definition = quote(`${name} = …;`);
      return {
        hint: say(
          `\`:=\` only changes a variable. Define it first: ${definition}.`,
          `\`:=\` только меняет переменную. Сначала определите её: ${definition}.`,
        ),
      };
    }
    case "joined": {
      const [left, right, call] = [quote(cause.left), quote(cause.right), quote(`${cause.left}(${cause.right})`)];
      return {
        hint: say(
          `A space joins ${left} and ${right} into one name. Put an operator or \`,\` between them, or call: ${call}.`,
          `Пробел соединяет ${left} и ${right} в одно имя. Поставьте между ними операцию или \`,\` либо сделайте вызов: ${call}.`,
        ),
      };
    }
    case "keyword": {
      const keyword = quote(cause.word.toUpperCase());
      const hint = say(`Keywords are in capitals: ${keyword}.`, `Служебные слова пишутся заглавными: ${keyword}.`);
      const words = name.split(" ").map((word) => (word === cause.word ? word.toUpperCase() : word));
      return { hint, fix: { text: words.join(" ") } };
    }
    case "foreign word":
      return { hint: adviceOnWord(cause.word) };
    case "declarer":
      return {
        hint: say(
          `Leave out \`${cause.word}\`: it is no keyword, so it is read as part of a name.`,
          `Уберите \`${cause.word}\`: это не служебное слово, и оно читается как часть имени.`,
        ),
      };
    case "out of scope": {
      const message = say("this one is local: it is not visible there", "это имя локально и там не видно");
      const hint = say(
        "A local name lasts to the end of its brackets. A body of several commands needs them: `f(x) = (a; b);`.",
        "Локальное имя видно до конца своих скобок. Телу из нескольких команд они нужны: `ф(х) = (а; б);`.",
      );
      return { hint, related: [{ span: cause.definition, message }] };
    }
    case "standard":
      return {
        hint: say(
          `A standard module has it. Add \`IMPORT "${cause.path}";\` at the top.`,
          `Оно есть в стандартном модуле. Добавьте в начало \`ИМПОРТ "${cause.path}";\`.`,
        ),
        fix: cause.fix,
      };
    case "not listed": {
      const hint = say(
        `${quote(cause.path)} exports it. Add it to the import's list of names.`,
        `Его экспортирует ${quote(cause.path)}. Добавьте его в список имён импорта.`,
      );
      return {
        hint,
        related: [{ span: cause.list, message: say("the import is here", "импорт стоит здесь") }],
        fix: cause.fix,
      };
    }
    case "defined later": {
      const hint = say(
        "Move its definition up. Functions that call each other are joined by `,`: `f(x) = …, g(x) = …;`.",
        "Перенесите его определение выше. Функции, вызывающие друг друга, соединяются `,`: `ф(х) = …, г(х) = …;`.",
      );
      const message = say("it is visible only from here on", "оно видно только отсюда");
      return { hint, related: [{ span: cause.definition, message }] };
    }
    case "sought at use":
      return {
        hint: say(
          "A template's name that starts with `_` is looked up where the rule is used, so define it there.",
          "Имя из заготовки, начатое с `_`, ищется в месте применения правила: определите его там.",
        ),
      };
    case "hidden in template":
      return {
        hint: say(
          "A name that a template binds is hidden from the code that uses the rule, unless it starts with `_`.",
          "Имя, связанное в заготовке, скрыто от кода, где применено правило, если оно не начинается с `_`.",
        ),
      };
    case "hidden from template":
      return {
        hint: say(
          "A template sees the top level of its own file. Only a name that starts with `_` is looked up at the use.",
          "Заготовка видит верхний уровень своего файла. В месте применения ищутся только имена, начатые с `_`.",
        ),
      };
  }
}

export const unboundName = defineError("unbound-name", (name: string, cause: UnboundCause) => ({
  message: say(`${quote(name)} is not defined`, `имя ${quote(name)} не определено`),
  ...adviceOn(name, cause),
}));

export const lookAlikeName = defineWarning("look-alike-name", (name: string, meant: string) => ({
  message: say(
    `${quote(name)} is taken to mean ${quote(meant)}, which differs only in Latin and Cyrillic letters that look alike`,
    `${quote(name)} понято как ${quote(meant)}: они различаются лишь похожими латинскими и русскими буквами`,
  ),
  hint: say("Type both in the same alphabet.", "Наберите оба имени в одной раскладке."),
  fix: { text: meant },
}));

const ROLES = {
  definition: say(
    "only `name`, `name(a, b)`, `(a, b)` or `[a, b]` may stand left of `=`",
    "слева от `=` может стоять только `имя`, `имя(а, б)`, `(а, б)` или `[а, б]`",
  ),
  group: say("a group of definitions may hold only names", "в групповом определении могут стоять только имена"),
  parameter: say("a parameter must be a name", "параметр должен быть именем"),
  assignment: say("only a name or a field may stand left of `:=`", "слева от `:=` может стоять только имя или поле"),
  chain: say("only a name may stand left of `<:`", "слева от `<:` может стоять только имя"),
  label: say("a label must start with its name", "метка должна начинаться с имени"),
};
export type Role = keyof typeof ROLES;

const PATTERN_HINTS = {
  comparison: say("To compare, write `==`.", "Сравнение пишется как `==`."),
  hyphen: say(
    "The words of a name are joined by a space or `_`, not by `-`. To compare, write `==`.",
    "Слова имени соединяет пробел или `_`, а не `-`. Сравнение пишется как `==`.",
  ),
  call: say(
    "A function is defined with `=`. To change an array or a table, call `put(x, key, value)`.",
    "Функция определяется через `=`. Массив или таблицу меняет вызов `положить(х, ключ, значение)`.",
  ),
  cases: say(
    "Tell cases apart in the body: `f(n) = (n == 0 -> a; b)`.",
    "Случаи разбираются в теле: `ф(н) = (н == 0 -> а; б)`.",
  ),
  arrow: say(
    "A choice is written with `->`. A function inside a larger formula needs brackets: `(x => …)`.",
    "Выбор пишется через `->`. Функцию внутри большей формулы берут в скобки: `(х => …)`.",
  ),
  field: say(
    "A field gets its value by `:=`: `r.x := 1`, `r.f := x => …`. To compare, write `==`.",
    "Поле получает значение через `:=`: `з.х := 1`, `з.ф := х => …`. Сравнение пишется как `==`.",
  ),
  braces: say(
    "Take a record's fields one by one: `x = r.x; y = r.y;`.",
    "Поля записи берутся по одному: `х = з.х; у = з.у;`.",
  ),
  rest: say(
    "No pattern takes the rest of a sequence: write `first = @s; rest = .s;`.",
    "Образца для остатка последовательности нет: напишите `первый = @с; остаток = .с;`.",
  ),
  sequence: say(
    "Only a definition takes a sequence apart, one level at a time: `s => ([a, b] = s; …)`.",
    "Последовательность разбирает только определение, по одному уровню за раз: `с => ([а, б] = с; …)`.",
  ),
  other: undefined,
};
export type PatternFault = keyof typeof PATTERN_HINTS;

export const notAPattern = defineError("not-a-pattern", (role: Role, fault: PatternFault) => ({
  message: ROLES[role],
  hint: PATTERN_HINTS[fault],
}));

export const repeatedName = defineError("repeated-name", (name: string) => ({
  message: say(
    `${quote(name)} comes twice among names that are bound together`,
    `${quote(name)} повторяется среди имён, которые вводятся вместе`,
  ),
}));

export const tooManyParameters = defineError("too-many-parameters", () => ({
  message: say(
    `a function or a label may have at most ${MAX_PARAMETERS} parameters`,
    `у функции или метки может быть не больше ${MAX_PARAMETERS} параметров`,
  ),
  hint: say("Pass a sequence instead.", "Передайте вместо них последовательность."),
}));

export const groupInJointDefinition = defineError("group-in-joint-definition", () => ({
  message: say(
    "definitions joined by `,` must each define one name",
    "каждое из определений, соединённых `,`, должно вводить одно имя",
  ),
  hint: say("Set this group apart with `;`.", "Отделите эту группу знаком `;`."),
}));

export const definedTwice = defineError("defined-twice", (name: string, earlier: Span) => ({
  message: say(`${quote(name)} is already defined`, `имя ${quote(name)} уже определено`),
  hint: say(
    `To give it a new value, write ${quote(`${name} := …`)}.`,
    `Новое значение даёт присваивание: ${quote(`${name} := …`)}.`,
  ),
  related: [{ span: earlier, message: say("the first definition is here", "первое определение стоит здесь") }],
}));

export const notAssignable = defineError("not-assignable", (name: string, isLibrary: boolean) => ({
  message: isLibrary
    ? say(
        `${quote(name)} belongs to the library and cannot be assigned`,
        `${quote(name)} — имя из библиотеки, присвоить ему нельзя`,
      )
    : say(
        `${quote(name)} is imported and cannot be assigned`,
        `имя ${quote(name)} импортировано, присвоить ему нельзя`,
      ),
  hint: isLibrary
    ? say(
        `Define a variable of your own first: ${quote(`${name} = …;`)}.`,
        `Сначала определите свою переменную: ${quote(`${name} = …;`)}.`,
      )
    : say(
        "Only its own module can assign it. Define a function there that does, and call that.",
        "Присвоить ему может только его модуль. Определите там функцию, которая это делает, и вызывайте её.",
      ),
}));

export const twoEntries = defineError("two-entry-procedures", (earlier: Span) => ({
  message: say(
    "a program cannot define both `main` and `вход`",
    "в программе не могут быть определены сразу `main` и `вход`",
  ),
  related: [{ span: earlier, message: say("the other entry procedure is here", "другая процедура входа стоит здесь") }],
}));

export const entryParameters = defineError("entry-parameters", (name: string) => ({
  message: say(
    `the entry procedure \`${name}\` takes at most one parameter`,
    `у процедуры входа \`${name}\` может быть не больше одного параметра`,
  ),
  hint: say(
    "That one gets the sequence of command-line arguments.",
    "В него передаётся последовательность аргументов командной строки.",
  ),
}));

export const argumentCount = defineWarning(
  "argument-count",
  (name: string | undefined, least: number, most: number, given: number) => {
    const range =
      least === most
        ? say(`${least}`, `${least}`)
        : most === Infinity
          ? say(`at least ${least}`, `не меньше ${least}`)
          : say(`${least} to ${most}`, `от ${least} до ${most}`);
    const noun = (most === Infinity ? least : most) === 1 ? "argument" : "arguments";
    return {
      message: say(
        `${name ? quote(name) : "this function"} takes ${range.en} ${noun}, but this call gives ${given}`,
        `число аргументов у ${name ? quote(name) : "этой функции"} — ${range.ru}, а в этом вызове их ${given}`,
      ),
    };
  },
);

/** Labels the place in a template of an error that is reported at the use of its rule. */
export const IN_TEMPLATE = say("the rule's template has it here", "в заготовке правила это стоит здесь");
