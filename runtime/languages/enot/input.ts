/** `ввод` and `ввод_строки`. */
import { fail, nextLine, type Site } from "../../index.ts";
import { shared } from "../../representation/shared.ts";
import { briefly } from "./display.ts";
import type { Type } from "./representation.ts";
import { textOf } from "./text.ts";

/** What reading gives when the input has ended. */
export const END_OF_INPUT = {};

/** The line that `ввод` has started on, if it has, and how much of it is read. */
const current = /* @__PURE__ */ shared("enot input", { line: undefined as string | undefined, offset: 0 });

const WORD = /\S+/g;
const INTEGER = /^([+-]?)(\d{1,200}|0x[\da-f]{1,200}|0b[01]{1,200}|0o[0-7]{1,200})$/i;
const UNSIGNED_REAL = String.raw`(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?|INFTY|NAN`;
const REAL = new RegExp(`^[+-]?(?:${UNSIGNED_REAL})$`);
const IMAGINARY = new RegExp(`^(?:([+-]?(?:${UNSIGNED_REAL}))(?=[+-]))?([+-]?(?:${UNSIGNED_REAL}))i$`);

export function readRestOfLine(site: Site): unknown {
  const rest = current.line?.slice(current.offset) ?? nextLine(site);
  current.line = undefined;
  return rest === undefined ? END_OF_INPUT : textOf(rest);
}

export function readWord(type: Type, site: Site): unknown {
  for (;;) {
    if (current.line === undefined) [current.line, current.offset] = [nextLine(site), 0];
    if (current.line === undefined) return END_OF_INPUT;
    WORD.lastIndex = current.offset;
    const word = WORD.exec(current.line)?.[0];
    current.offset = WORD.lastIndex;
    if (word)
      return parse(word, type) ?? fail(site, `\`ввод\` needs \`${type.name}\`, but the input has ${briefly(word)}`);
    current.line = undefined;
  }
}

function parse(word: string, type: Type): unknown {
  switch (type.kind) {
    case "integer":
      return parseInteger(word, type);
    case "real":
      return REAL.test(word) ? realOf(word, type) : undefined;
    case "complex": {
      const [, re = "0", im] = REAL.test(word) ? [word, word, "0"] : (IMAGINARY.exec(word) ?? []);
      return im === undefined ? undefined : { re: realOf(re, type), im: realOf(im, type) };
    }
    case "logical":
      return word === "правда" ? true : word === "неправда" ? false : undefined;
    case "character":
      return textOf(word).length === 1 ? word.codePointAt(0) : undefined;
    case "enumeration":
      return type.names.includes(word) ? type.names.indexOf(word) : undefined;
    default:
      return textOf(word);
  }
}

function parseInteger(word: string, { bits, isSigned }: Type): number | bigint | undefined {
  const [, sign, digits] = INTEGER.exec(word) ?? [];
  if (digits === undefined) return undefined;
  const value = sign === "-" ? -BigInt(digits) : BigInt(digits);
  if ((isSigned ? BigInt.asIntN(bits!, value) : BigInt.asUintN(bits!, value)) !== value) return undefined;
  return bits! > 32 ? value : Number(value);
}

function realOf(text: string, { bits }: Type): number {
  const x = Number(text.replace("INFTY", "Infinity"));
  return bits === 32 ? Math.fround(x) : x;
}
