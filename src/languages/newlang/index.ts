/** NewLang as the rest of the compiler sees it. What only some commands need is loaded when they ask for it. */
import type { FrontEnd } from "../../core/front-end.ts";
import { analyse, type Analysis } from "./analyse.ts";
import { lexis } from "./lexis.ts";

export const newlang: FrontEnd<Analysis> = {
  analyse,
  lexis,
  assist: async () => (await import("./assist.ts")).assist,
  session: async (host) => new (await import("./session.ts")).NewLangSession(host),
};
