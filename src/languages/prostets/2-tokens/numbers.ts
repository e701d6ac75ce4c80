/** Reads integer and real literals, in any base. */
import type { Literal } from "../../../core/tree.ts";
import * as messages from "./messages.ts";
import type { Scanner } from "./scanner.ts";

const BASES: ReadonlyMap<string, { readonly prefix: string; readonly digits: RegExp }> = new Map([
  ["2", { prefix: "0b", digits: /^[01]+$/ }],
  ["8", { prefix: "0o", digits: /^[0-7]+$/ }],
  ["10", { prefix: "", digits: /^\d+$/ }],
  ["16", { prefix: "0x", digits: /^[\da-f]+$/i }],
]);

const BASED = /16'[\da-fA-F]*|\d+'\d*/y;
const DECIMAL = /(\d+)(\.\d+)?(?:(?:[eE]|\*10\^)([+-]?\d+))?/y;
const FOREIGN = /0([xbo])([\da-fA-F]+)/y;

/** The value of `42` or `16'2A`, if it is well formed. */
export function integerValue(text: string): bigint | undefined {
  const [first, digits] = text.split("'");
  if (digits === undefined) return /^(0|[1-9]\d*)$/.test(first) ? BigInt(first) : undefined;
  const base = BASES.get(first);
  return base?.digits.test(digits) ? BigInt(base.prefix + digits) : undefined;
}

/** Reads from a digit. A faulty number is reported and stands as 0. */
export function readNumber(scanner: Scanner): Literal {
  const start = scanner.position;
  const foreign = scanner.look(FOREIGN);
  if (foreign) {
    scanner.position += foreign[0].length;
    const base = foreign[1] === "x" ? 16 : foreign[1] === "o" ? 8 : 2;
    scanner.report(messages.malformedNumber, start, scanner.position, foreign[0], `${base}'${foreign[2]}`);
    return { type: "integer", value: 0n };
  }
  const based = scanner.take(BASED);
  if (based) {
    const value = integerValue(based);
    if (value === undefined) scanner.report(messages.malformedNumber, start, scanner.position, based, undefined);
    return { type: "integer", value: value ?? 0n };
  }
  const [text, whole, fraction, exponent] = scanner.look(DECIMAL)!;
  scanner.position += text.length;
  if (whole.length > 1 && whole[0] === "0") {
    scanner.report(messages.leadingZero, start, scanner.position, text.replace(/^0+(?=\d)/, ""));
  }
  return fraction === undefined && exponent === undefined
    ? { type: "integer", value: BigInt(whole) }
    : { type: "real", value: Number(`${whole}${fraction ?? ""}e${exponent ?? 0}`) };
}
