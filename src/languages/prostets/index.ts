/** ПРОСТЕЦ as the rest of the compiler sees it. What only some commands need is loaded when they ask for it. */
import type { FrontEnd } from "../../core/front-end.ts";
import { findCode, holdsCodeBlock } from "./1-literate/literate.ts";
import { tokenise } from "./2-tokens/tokenise.ts";
import { analyse, type Analysis } from "./analyse.ts";
import { colouringOf } from "./lexis/colours.ts";
import { typedPrefix } from "./lexis/prefix.ts";

export const prostets: FrontEnd<Analysis> = {
  analyse,
  holdsProgram: holdsCodeBlock,
  lexis: { tokens: (source) => tokenise(source, findCode(source).regions).tokens, colour: colouringOf, typedPrefix },
  expand: async (analysis) => (await import("./unparse/expand-to-text.ts")).expandToText(analysis),
  format: async () => (await import("./format/format.ts")).format,
  assist: async () => (await import("./assist/index.ts")).assist,
  session: async (host) => new (await import("./session/session.ts")).ProstetsSession(host),
};
