/** Numbers as people write and read them, which is not always as the language spells them. */
import { countArgument, fromBigInt, fromString, isInteger, real, show, stringArgument, toDouble } from "../../index.ts";
import { type Site, type Value, withinLimits, wrongKind } from "../../index.ts";

/** JavaScript's `toFixed` takes no more digits than this, and writes an exponent from this size on. */
const MOST_DIGITS = 100;
const FIRST_WITH_EXPONENT = 1e21;

export function fixed(x: Value, digits: Value, site: Site): Value {
  const double = toDouble(x, "fixed", site);
  const count = countArgument(digits, "fixed", site);
  if (count > MOST_DIGITS) wrongKind("fixed", `at most ${MOST_DIGITS} digits`, digits, site);
  if (!isInteger(x)) {
    if (!Number.isFinite(double)) return fromString(show(x));
    if (Math.abs(double) < FIRST_WITH_EXPONENT) return fromString(double.toFixed(count));
  }
  return fromString(`${isInteger(x) ? x : BigInt(double)}${count > 0 ? "." : ""}${"0".repeat(count)}`);
}

/** Digits that are grouped in threes by spaces. A comma is not read at all, since it means two things. */
const GROUPED = /^[+-]?\d{1,3}(?:[ \u00a0\u202f]\d{3})+(?:\.\d*)?$/;
const INTEGER = /^[+-]?\d+$/;
const REAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;

export function parseNumber(s: Value, site: Site): Value {
  const typed = stringArgument(s, "parse number", site)
    .trim()
    .replace(/^\u2212/, "-");
  const numeral = GROUPED.test(typed) ? typed.replace(/\s/g, "") : typed;
  if (INTEGER.test(numeral)) return fromBigInt(withinLimits("parse number", "an integer", site, () => BigInt(numeral)));
  return REAL.test(numeral) && real(Number(numeral));
}
