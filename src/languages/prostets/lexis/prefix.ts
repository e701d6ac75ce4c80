/** Finds the word that is being typed, for completion. */

const KEYWORD = /\p{Lu}[\p{Lu}\p{M}]*$/u;
const NAME = /[_\p{Ll}](?:[_\d\p{Ll}\p{M}]| (?! ))*$/u;
const LONGEST = 200;

/** The start of a name or keyword that a text ends with. A name may have several words, and may end in a space. */
export function typedPrefix(beforeCursor: string): string {
  const end = beforeCursor.slice(-LONGEST);
  return (KEYWORD.exec(end) ?? NAME.exec(end))?.[0] ?? "";
}
