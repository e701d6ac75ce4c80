/** `node --import prostets/register app.mjs` lets the application import ПРОСТЕЦ sources. */
import { encodingNamed } from "../../base/decode.ts";
import { errorCode, FAILURE, WRONG_USAGE } from "../../project/problem.ts";
import { localeLanguage, writeNow } from "../terminal.ts";
import { COMPILE_ERROR, isCovered } from "./hook-settings.ts";
import { installHooks } from "./install-hooks.ts";

const { PROSTETS_DEBUG, PROSTETS_ENCODING } = process.env;
const encoding = PROSTETS_ENCODING ? encodingNamed(PROSTETS_ENCODING) : undefined;
if (PROSTETS_ENCODING && !encoding) {
  writeNow(2, `prostets: error: PROSTETS_ENCODING names an unknown encoding\n`);
  process.exit(WRONG_USAGE);
}
const debug = PROSTETS_DEBUG ? PROSTETS_DEBUG !== "0" : isCovered();
installHooks({ encoding, debug, language: localeLanguage() });

// A compile error that nothing catches would be printed amid Node's own trace.
process.on("uncaughtExceptionMonitor", (error) => {
  if (errorCode(error) !== COMPILE_ERROR || process.listenerCount("uncaughtException") > 0) return;
  writeNow(2, `${error.message}\n`);
  process.exit(FAILURE);
});
