/** The letters of names, as classes for regular expressions with the flag `v`. */
import { camelCase } from "../../../core/javascript-names.ts";

/** Letters that have no case count as lower-case, except invisible ones and one that JavaScript bars from names. */
export const WORD_START = String.raw`[_\p{Ll}[[[\p{Lo}\p{Lm}]&&\p{ID_Start}]--\p{Default_Ignorable_Code_Point}]]`;
export const WORD_PART = String.raw`[${WORD_START}\d\p{Mn}\p{Mc}]`;

const NAME = new RegExp(`^${WORD_START}[${WORD_PART} ]*$`, "v");

/** How ПРОСТЕЦ would spell a JavaScript name, if it can: `readFile` is `read file`. */
export function spacedName(name: string): string | undefined {
  const words = name.replace(/(?<=.)\p{Lu}/gu, (capital) => ` ${capital.toLowerCase()}`);
  const isSpelt = !name.includes(" ") && NAME.test(words) && words === words.normalize();
  return isSpelt && camelCase(words) === name ? words : undefined;
}
