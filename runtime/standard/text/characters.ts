/** The classes of characters. */
import { Char, type Site, type Value, wrongKind } from "../../index.ts";

function isIn(pattern: RegExp, c: Value, name: string, site: Site): boolean {
  return c instanceof Char ? pattern.test(c.text) : wrongKind(name, "a character", c, site);
}

export function isDigit(c: Value, site: Site): boolean {
  return isIn(/\d/, c, "is digit", site);
}

export function isLetter(c: Value, site: Site): boolean {
  return isIn(/\p{L}/u, c, "is letter", site);
}

export function isSpace(c: Value, site: Site): boolean {
  return isIn(/\s/, c, "is space", site);
}

export function isUpper(c: Value, site: Site): boolean {
  return isIn(/\p{Lu}/u, c, "is upper", site);
}

export function isLower(c: Value, site: Site): boolean {
  return isIn(/\p{Ll}/u, c, "is lower", site);
}
