/** Helpers for writing messages in English and Russian. */
import type { Fix, Wording } from "./diagnostic.ts";

export function say(en: string, ru: string): Wording {
  return { en, ru };
}

const LONGEST_QUOTE = 60;

/** A piece of code inside a sentence: on one line, cut in the middle if it is long, with no control character. */
export function quote(code: string): string {
  const ends = code.length > 4000 ? code.slice(0, 2000) + code.slice(-2000) : code;
  const characters = [...ends.replace(/\s*[\r\n]\s*/g, " ").replace(/[\p{Cc}\u2028\u2029]/gu, " ")];
  if (characters.length > LONGEST_QUOTE) characters.splice(20, characters.length - LONGEST_QUOTE + 1, "…");
  return `\`${characters.join("")}\``;
}

/** "`a`, `b` or `c`" */
export function oneOf(choices: readonly string[]): Wording {
  const quoted = choices.map(quote);
  const last = quoted.pop() ?? "";
  return quoted.length === 0
    ? say(last, last)
    : say(`${quoted.join(", ")} or ${last}`, `${quoted.join(", ")} или ${last}`);
}

export function didYouMean(names: readonly string[]): Wording | undefined {
  if (names.length === 0) return undefined;
  const { en, ru } = oneOf(names);
  return say(`Did you mean ${en}?`, `Может быть, ${ru}?`);
}

/** The fix that goes with `didYouMean`, if that leaves no choice. */
export function onlyChoice(names: readonly string[]): Fix | undefined {
  return names.length === 1 ? { text: names[0] } : undefined;
}
