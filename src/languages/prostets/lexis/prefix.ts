/** Finds the word that is being typed, for completion. */
import { WORD_PART, WORD_START } from "../2-tokens/words.ts";

const KEYWORD = /\p{Lu}[\p{Lu}\p{M}]*$/u;
const NAME = new RegExp(`${WORD_START}(?:${WORD_PART}| (?! ))*$`, "v");
const LONGEST = 200;

/** The start of a name or keyword that a text ends with. A name may have several words, and may end in a space. */
export function typedPrefix(beforeCursor: string): string {
  const end = beforeCursor.slice(-LONGEST);
  return (KEYWORD.exec(end) ?? NAME.exec(end))?.[0] ?? "";
}
