/** The library's functions that convert between numbers, characters and text. */
import { tooLarge, withinLimits, wrongKind } from "../errors/faults.ts";
import { concatenate } from "../operations/concatenation.ts";
import { integerOperand, toDouble } from "../operations/operands.ts";
import { Char, character, isSurrogate } from "../representation/characters.ts";
import { inspect, plainText, show } from "../representation/display.ts";
import { fromBigInt, real } from "../representation/numbers.ts";
import {
  cons,
  EMPTY,
  EMPTY_TEXT,
  fitsInView,
  fromSimpleString,
  fromString,
  hasLoneSurrogate,
  isString,
  StringView,
} from "../representation/sequences.ts";
import { showNumber } from "../representation/spelling.ts";
import type { Site, Value } from "../representation/value.ts";
import { stringArgument } from "./arguments.ts";

export function showValue(v: Value, site: Site): Value {
  return typeof v === "number" ? fromSimpleString(showNumber(v)) : written(show, v, "show", site);
}

export function text(v: Value, site: Site): Value {
  if (typeof v === "number") return fromSimpleString(showNumber(v));
  if (v instanceof StringView) return v;
  if (v instanceof Char) return fitsInView(v) ? new StringView(v, v.text, 0, 1) : cons(v, EMPTY);
  return isString(v) && hasLoneSurrogate(v) ? v : written(plainText, v, "text", site);
}

export function textOfAll(values: readonly Value[], site: Site): Value {
  let joined: Value = EMPTY_TEXT;
  try {
    for (const value of values) joined = concatenate(joined, text(value, site), site);
  } catch {
    tooLarge("text", "a string", site);
  }
  return joined;
}

export function inspectValue(v: Value, site: Site): Value {
  return written(inspect, v, "inspect", site);
}

function written(write: (v: Value) => string, v: Value, name: string, site: Site): Value {
  return fromString(withinLimits(name, "a string", site, () => write(v)));
}

const DECIMAL = /^[+-]?(?:0|[1-9]\d*)(\.\d+)?((?:[eE]|\*10\^)[+-]?\d+)?$/;
const WITH_RADIX = /^[+-]?(?:2'[01]+|8'[0-7]+|10'\d+|16'[\da-fA-F]+)$/;
const RADIX_PREFIXES: Readonly<Record<number, string>> = { 2: "0b", 8: "0o", 10: "", 16: "0x" };
/** The commonest kind of numeral, with too few digits to pass the safe integers. */
const SHORT_INTEGER = /^[+-]?(?:0|[1-9]\d{0,14})$/;

export function parseNumber(s: Value, site: Site): Value {
  const source = stringArgument(s, "number", site);
  if (SHORT_INTEGER.test(source)) return Number(source) + 0;
  const decimal = DECIMAL.exec(source);
  if (decimal?.[1] || decimal?.[2]) return real(Number(source.replace("*10^", "e")));
  if (!decimal && !WITH_RADIX.test(source)) return false;
  const digits = source.replace(/^[+-]/, "").replace(/^(\d+)'/, (_, radix: string) => RADIX_PREFIXES[Number(radix)]);
  const size = withinLimits("number", "an integer", site, () => BigInt(digits));
  return fromBigInt(source.startsWith("-") ? -size : size);
}

export function characterCode(c: Value, site: Site): number {
  return c instanceof Char ? c.code : wrongKind("code", "a character", c, site);
}

export function characterOfCode(n: Value, site: Site): Char {
  const code = typeof n === "number" && (n | 0) === n ? n : Number(integerOperand(n, "char", site));
  if (code >= 0 && code <= 0x10ffff && !isSurrogate(code)) return character(code);
  return wrongKind("char", "a Unicode code from 0 to 1114111 that is not a surrogate", n, site);
}

export function toReal(x: Value, site: Site): Value {
  return real(toDouble(x, "real", site));
}
