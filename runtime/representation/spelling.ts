/** How a program spells numbers, strings and the names of fields. */

export function showNumber(x: number): string {
  return Number.isSafeInteger(x) ? `${x}` : showReal(x);
}

export function showReal(x: number): string {
  if (!Number.isFinite(x)) return x > 0 ? "INFTY" : x < 0 ? "-INFTY" : "NAN";
  const digits = Object.is(x, -0) ? "-0" : String(x).replace("+", "");
  return /[.e]/.test(digits) ? digits : `${digits}.0`;
}

const ESCAPED = /(['"‹›«»~])|[\p{Cc}\p{Cs}]/gu;

export function quoted(text: string, quote: string): string {
  return quote + (text.search(ESCAPED) < 0 ? text : text.replace(ESCAPED, escapeOne)) + quote;
}

function escapeOne(found: string, quote?: string): string {
  return `~${quote ?? (found === "\t" ? "|" : found === "\n" ? "%" : `${found.charCodeAt(0)};`)}`;
}

const CAMEL_CASE = /^[a-zа-яё][a-zа-яё\d]*(?:[A-ZА-ЯЁ][a-zа-яё][a-zа-яё\d]*)*$/;
const LONGEST_NAME = 100;

/** The name that stands for a key after a dot or in a record, if there is one: `total sum` for `"totalSum"`. */
export function fieldName(key: string): string | undefined {
  if (key.length > LONGEST_NAME || !CAMEL_CASE.test(key)) return undefined;
  return key.replace(/[A-ZА-ЯЁ]/g, (capital) => ` ${capital.toLowerCase()}`);
}
