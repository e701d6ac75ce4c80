/** Makes the reports of uncaught errors Russian, as soon as it is imported. Errors themselves keep their messages. */
import { setTranslation } from "../../index.ts";
import { translatorFor } from "../translator.ts";
import { MESSAGES, PHRASES } from "./catalogues.ts";

const TRACE: readonly (readonly [RegExp, string])[] = [
  [/^ {4}in <top level>/gm, "    на верхнем уровне"],
  [/^ {4}in /gm, "    в "],
  [/^ {4}… (\d+) more calls$/gm, "    … ещё вызовов: $1"],
];

setTranslation({
  message: translatorFor(MESSAGES, PHRASES),
  trace: (lines) => TRACE.reduce((text, [english, russian]) => text.replace(english, russian), lines),
});
