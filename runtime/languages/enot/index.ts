/** The part of the runtime that modules in Енот import. `representation.ts` tells how their values are held. */
import { furtherRussian } from "../../translations/further.ts";
import { MESSAGES, PHRASES } from "../../translations/ru/enot.ts";

export * from "./arithmetic.ts";
export * from "./numbers.ts";
export { characterAt, compareTexts, concatenate, sameText, substring, textOf, textOfCharacter } from "./text.ts";
export * from "./memory.ts";
export { linkTypes } from "./representation.ts";
export { joinText, show, write } from "./display.ts";
export * from "./input.ts";
export { toJavaScript } from "./convert.ts";
export * from "./modules.ts";

furtherRussian.push({ MESSAGES, PHRASES });
