/** The diagnostics about standard modules. */
import { defineError } from "../../base/diagnostic.ts";
import { nearWords } from "../../base/spelling.ts";
import { didYouMean, oneOf, quote, say } from "../../base/wording.ts";

export const unknownStandardModule = defineError(
  "unknown-standard-module",
  (path: string, paths: readonly string[]) => {
    const nameIn = (each: string): string => each.slice(each.indexOf(":") + 1);
    const near = nearWords(nameIn(path), paths.map(nameIn));
    const all = oneOf(paths);
    return {
      message: say(`there is no standard module ${quote(path)}`, `нет стандартного модуля ${quote(path)}`),
      hint:
        didYouMean(paths.filter((each) => near.includes(nameIn(each)))) ??
        say(`Import ${all.en}.`, `Импортируйте ${all.ru}.`),
    };
  },
);
