/** C's `printf` formats, with each argument checked against its conversion. */
import { fail, type Site } from "../../../index.ts";
import { brief, wrongValue } from "../values/display.ts";
import { doubleOf, type Integer, isInteger, isReal } from "../values/scalars.ts";
import { Bytes, elementsOfText, isText, sliceText, type Text, toBytes } from "../values/strings.ts";
import { Pointer, type Value } from "../values/value.ts";

const CONVERSION = /%([-+ #0]*)(\*|\d+)?(?:\.(\*|\d*))?(hh|h|ll|l|L|j|z|t)?(.?)/gs;
const WIDEST = 100_000;
const BITS: Readonly<Record<string, number>> = { hh: 8, h: 16, "": 32 };
const RADIXES: Readonly<Record<string, number>> = { d: 10, i: 10, u: 10, o: 8, x: 16 };

interface Conversion {
  readonly spelling: string;
  readonly flags: string;
  readonly precision: number | undefined;
  readonly size: string;
  readonly letter: string;
}

/** A converted argument. Zeros for the width go between its two parts, if they may. */
interface Piece {
  readonly prefix: string;
  readonly body: Text;
  readonly takesZeros?: boolean;
}

/** The digits of `x × 10^power`, rounded exactly and half to even, which `toFixed` does not do. */
function scaledDigits(x: number, power: number): string {
  let denominator = 1n;
  for (; !Number.isInteger(x); x *= 2) denominator *= 2n;
  const numerator = BigInt(x) * 10n ** BigInt(Math.max(power, 0));
  denominator *= 10n ** BigInt(Math.max(-power, 0));
  const [whole, twiceRest] = [numerator / denominator, 2n * (numerator % denominator)];
  return String(twiceRest > denominator || (twiceRest === denominator && whole % 2n === 1n) ? whole + 1n : whole);
}

function withPoint(digits: string, decimals: number): string {
  const padded = digits.padStart(decimals + 1, "0");
  return `${padded.slice(0, padded.length - decimals)}.${padded.slice(padded.length - decimals)}`;
}

/** The power of ten of the first digit, once `x` is rounded to `decimals` digits after that one. */
function exponentOf(x: number, decimals: number): number {
  if (x === 0) return 0;
  let exponent = Math.floor(Math.log10(x)) - 1;
  while (scaledDigits(x, decimals - exponent).length > decimals + 1) exponent++;
  return exponent;
}

function formatReal(x: number, { flags, precision = 6, letter }: Conversion): string {
  const style = letter.toLowerCase();
  const decimals = style === "g" ? Math.max(precision, 1) - 1 : precision;
  const exponent = style === "f" ? 0 : exponentOf(x, decimals);
  const isFixed = style === "f" || (style === "g" && exponent >= -4 && exponent <= decimals);
  let text = withPoint(scaledDigits(x, decimals - exponent), isFixed ? decimals - exponent : decimals);
  if (!flags.includes("#")) text = text.replace(style === "g" ? /\.?0*$/ : /\.$/, "");
  return isFixed ? text : `${text}e${exponent < 0 ? "-" : "+"}${String(Math.abs(exponent)).padStart(2, "0")}`;
}

function signOf(isNegative: boolean, flags: string): string {
  return isNegative ? "-" : flags.includes("+") ? "+" : flags.includes(" ") ? " " : "";
}

function formatInteger(value: Integer, { flags, precision, size, letter }: Conversion): Piece {
  const isSigned = letter === "d" || letter === "i";
  const bits = BITS[size] ?? 64;
  let integer = BigInt(value);
  if (isSigned && bits < 32) integer = BigInt.asIntN(bits, integer);
  if (!isSigned && (integer < 0n || bits < 32)) integer = BigInt.asUintN(bits, integer);
  const digits = (integer < 0n ? -integer : integer).toString(RADIXES[letter.toLowerCase()]);
  let body = precision === 0 && integer === 0n ? "" : digits.padStart(precision ?? 0, "0");
  if (flags.includes("#") && letter === "o" && !body.startsWith("0")) body = `0${body}`;
  const base = flags.includes("#") && /x/i.test(letter) && integer !== 0n ? `0${letter}` : "";
  const prefix = isSigned ? signOf(integer < 0n, flags) : base;
  return { prefix, body: letter === "X" ? body.toUpperCase() : body, takesZeros: precision === undefined };
}

function convert(value: Value, conversion: Conversion, site: Site): Piece {
  const { spelling, flags, precision, size, letter } = conversion;
  const refuse = (wanted: string): never => wrongValue(`\`${spelling}\``, wanted, value, site);
  if ("diuoxX".includes(letter)) return isInteger(value) ? formatInteger(value, conversion) : refuse("an integer");
  if (letter === "s") return { prefix: "", body: isText(value) ? sliceText(value, 0, precision) : refuse("a string") };
  if (letter === "p") return { prefix: "", body: value instanceof Pointer ? brief(value) : refuse("a pointer") };
  if (letter === "c") {
    if (isText(value) && elementsOfText(value).length === 1) return { prefix: "", body: value };
    const code = isInteger(value) && value >= -128 && value <= 0x10ffff ? Number(value) : refuse("a character's code");
    const isByte = code < 0 || (code < 256 && size === "");
    return { prefix: "", body: isByte ? new Bytes(String.fromCharCode(code & 255)) : String.fromCodePoint(code) };
  }
  const x = isReal(value) ? doubleOf(value) : refuse("a real number");
  const text = Number.isFinite(x) ? formatReal(Math.abs(x), conversion) : Number.isNaN(x) ? "nan" : "inf";
  const prefix = signOf(x < 0 || Object.is(x, -0), flags);
  return { prefix, body: /[EFG]/.test(letter) ? text.toUpperCase() : text, takesZeros: Number.isFinite(x) };
}

/** The bytes that a format makes of some arguments. A width counts the elements of a string, of either kind. */
export function formatted(format: Text, args: readonly Value[], site: Site): Bytes {
  let used = 0;
  const next = (): Value => args[used++] ?? fail(site, `the format ${brief(format)} needs more values than it got`);
  function countOf(written: string): number {
    const count = written === "*" ? next() : Number(written);
    if (isInteger(count) && Math.abs(Number(count)) <= WIDEST) return Number(count);
    return wrongValue("a width or a precision", `an integer up to ${WIDEST}`, count, site);
  }
  function replace(spelling: string, flags: string, width = "", precision?: string, size = "", letter = ""): string {
    if (spelling === "%%") return "%";
    if (!/[diuoxXcspfFeEgG]/.test(letter)) fail(site, `${brief(new Bytes(spelling))} is no conversion of a format`);
    const [room, decimals] = [countOf(width), precision === undefined ? -1 : countOf(precision)];
    const conversion = { spelling, flags, precision: decimals < 0 ? undefined : decimals, size, letter };
    const { prefix, body, takesZeros } = convert(next(), conversion, site);
    const spare = Math.max(Math.abs(room) - prefix.length - elementsOfText(body).length, 0);
    const { codes } = toBytes(body);
    if (room < 0 || flags.includes("-")) return prefix + codes + " ".repeat(spare);
    return takesZeros && flags.includes("0") ? prefix + "0".repeat(spare) + codes : " ".repeat(spare) + prefix + codes;
  }
  const codes = toBytes(format).codes.replace(CONVERSION, replace);
  if (used < args.length) fail(site, `the format ${brief(format)} takes ${used} of the ${args.length} values given`);
  return new Bytes(codes);
}
