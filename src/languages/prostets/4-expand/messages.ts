/** The errors that show only when the uses of rules are expanded. */
import { defineError } from "../../../base/diagnostic.ts";
import { MAX_EXPANSION_NODES } from "../../../base/limits.ts";
import { quote, say } from "../../../base/wording.ts";

export const pieceNotAName = defineError("piece-not-a-name", (keyword: string) => ({
  message: say(
    `a template puts this where ${quote(keyword)} takes only a name`,
    `заготовка подставляет это туда, где ${quote(keyword)} принимает только имя`,
  ),
}));

export const expansionTooLarge = defineError("expansion-too-large", () => ({
  message: say(
    `with this use, the rules expand the file to more than ${MAX_EXPANSION_NODES / 1e6} million nodes`,
    `с этим применением правила разворачивают файл больше чем в ${MAX_EXPANSION_NODES / 1e6} миллиона узлов`,
  ),
  hint: say("Move the work of large templates into functions.", "Перенесите работу из больших заготовок в функции."),
}));
