/** Енот as the rest of the compiler sees it. */
import type { FrontEnd } from "../../core/front-end.ts";
import { analyse, type Analysis } from "./analyse.ts";
import { declarations } from "./declarations.ts";
import { lexis } from "./lexis.ts";

export const enot: FrontEnd<Analysis> = {
  analyse,
  declarations,
  lexis,
  assist: async () => (await import("./assist.ts")).assist,
};
