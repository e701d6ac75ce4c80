/** Makes the reports of uncaught errors Russian, as soon as it is imported. Errors themselves keep their messages. */
import { setTranslation } from "../../index.ts";
import { furtherRussian } from "../further.ts";
import { type Catalogue, translatorFor } from "../translator.ts";
import * as main from "./catalogue.ts";

const TRACE: readonly (readonly [RegExp, string])[] = [
  [/^ {4}in <top level>/gm, "    на верхнем уровне"],
  [/^ {4}in /gm, "    в "],
  [/^ {4}… (\d+) more calls$/gm, "    … ещё вызовов: $1"],
];

/** A part may load at any time, and reports are few, so the catalogues are joined for each. */
const joined = (name: "MESSAGES" | "PHRASES"): Catalogue =>
  Object.fromEntries([...furtherRussian, main].flatMap((each) => Object.entries(each[name])));

setTranslation({
  message: (message) => translatorFor(joined("MESSAGES"), joined("PHRASES"))(message),
  trace: (lines) => TRACE.reduce((text, [english, russian]) => text.replace(english, russian), lines),
});
