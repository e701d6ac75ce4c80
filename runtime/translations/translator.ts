/**
 * Translates a finished message by finding the template that it was made from. The runtime words its errors in English
 * alone, so a handler of `try` always gets the same text, and a program that needs no translation carries none.
 */

/** Each key has `{}` where the runtime puts something in. Its translation has `{0}`, `{1}`… for those, in any order. */
export type Catalogue = Readonly<Record<string, string>>;

interface Template {
  readonly pattern: RegExp;
  readonly translation: string;
}

/** What starts like this is the user's own value, and stays as it is. */
const VALUE = /^["'[{<]/;

/** A message is matched against `messages`. What fills its holes, and each further line, may be another message, or one of the `phrases`. */
export function translatorFor(messages: Catalogue, phrases: Catalogue): (message: string) => string {
  let outer: Template[] | undefined;
  let inner: Template[] | undefined;

  function translate(text: string, templates: readonly Template[]): string {
    for (const { pattern, translation } of templates) {
      const holes = pattern.exec(text)?.slice(1);
      if (holes) return translation.replace(/\{(\d)\}/g, (_, index: string) => translateHole(holes[Number(index)]));
    }
    return text;
  }

  function translateHole(text: string): string {
    return VALUE.test(text) ? text : translate(text, (inner ??= templatesOf({ ...messages, ...phrases })));
  }

  return (message) => {
    const [first, ...details] = message.split("\n");
    const heading = translate(first, (outer ??= templatesOf(messages)));
    return heading === first
      ? message
      : [heading, ...details.map((line) => line.replace(/\S.*/, translateHole))].join("\n");
  };
}

/** The template with the most text of its own comes first, so that a special case wins over the general one. */
function templatesOf(catalogue: Catalogue): Template[] {
  const escaped = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
  return Object.entries(catalogue)
    .sort(([a], [b]) => b.length - a.length)
    .map(([key, translation]) => ({
      pattern: new RegExp(`^${key.split("{}").map(escaped).join("(.*?)")}$`),
      translation,
    }));
}
