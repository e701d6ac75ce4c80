import { Char, character, isSurrogate } from "../values/characters.ts";
import { plainText, show } from "../values/display.ts";
import { withinLimits, wrongKind } from "../values/faults.ts";
import { fromBigInt, integerOperand, real, toDouble } from "../values/numbers.ts";
import { fromString, StringView } from "../values/sequences.ts";
import type { Site, Value } from "../values/value.ts";
import { stringArgument } from "./arguments.ts";

export function showValue(v: Value, site: Site): Value {
  return fromString(withinLimits("show", "a string", site, () => show(v)));
}

export function text(v: Value, site: Site): Value {
  return v instanceof StringView ? v : fromString(withinLimits("text", "a string", site, () => plainText(v)));
}

const DECIMAL = /^[+-]?(?:0|[1-9]\d*)(\.\d+)?((?:[eE]|\*10\^)[+-]?\d+)?$/;
const WITH_RADIX = /^[+-]?(?:2'[01]+|8'[0-7]+|10'\d+|16'[\da-fA-F]+)$/;
const RADIX_PREFIXES: Readonly<Record<number, string>> = { 2: "0b", 8: "0o", 10: "", 16: "0x" };
/** No more decimal digits than this always make a safe integer. */
const SAFE_DIGITS = 15;

export function parseNumber(s: Value, site: Site): Value {
  const source = stringArgument(s, "number", site);
  const decimal = DECIMAL.exec(source);
  if (decimal?.[1] || decimal?.[2]) return real(Number(source.replace("*10^", "e")));
  if (decimal && source.length <= SAFE_DIGITS) return Number(source) + 0;
  if (!decimal && !WITH_RADIX.test(source)) return false;
  const digits = source.replace(/^[+-]/, "").replace(/^(\d+)'/, (_, radix: string) => RADIX_PREFIXES[Number(radix)]);
  const size = withinLimits("number", "an integer", site, () => BigInt(digits));
  return fromBigInt(source.startsWith("-") ? -size : size);
}

export function characterCode(c: Value, site: Site): number {
  return c instanceof Char ? c.code : wrongKind("code", "a character", c, site);
}

export function characterOfCode(n: Value, site: Site): Char {
  const code = Number(integerOperand(n, "char", site));
  if (code >= 0 && code <= 0x10ffff && !isSurrogate(code)) return character(code);
  return wrongKind("char", "a Unicode code from 0 to 1114111 that is not a surrogate", n, site);
}

export function toReal(x: Value, site: Site): Value {
  return real(toDouble(x, "real", site));
}
