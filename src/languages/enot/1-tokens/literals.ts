/** Reads numbers and strings. */
import type { Diagnostic } from "../../../base/diagnostic.ts";
import type { SourceFile } from "../../../base/source-file.ts";
import { badCharacterCode, malformedNumber, numberTooLarge, unclosedString } from "./messages.ts";
import type { Literal, RealBits } from "./token.ts";

/** Where a literal ends, and either its value or what is wrong with it. */
export type Scanned = { readonly end: number } & ({ readonly literal: Literal } | { readonly fault: Diagnostic });

/** All that a reader would take for one number, so that `12ab` is one fault and not two tokens. */
const NUMBER_LIKE = /0[xX]\p{ID_Continue}*|\d+(?:\.\d+)?(?:[eE][+-]\d)?\p{ID_Continue}*/uy;
const INTEGER = /^(?:\d+|0[xX][\da-fA-F]+|0[bB][01]+|0[oO][0-7]+)$/;
const REAL = /^(\d+)((?:\.\d+)?(?:[eE][+-]?\d+)?)([fdxq]?)(i?)$/;
const PRECISIONS: Readonly<Record<string, RealBits>> = { "": 64, f: 32, d: 64, x: 80, q: 128 };
const INTEGER_LIMIT = 2n ** 128n;
/** More digits than any integer has, even in binary. Converting millions of them would take minutes. */
const MOST_DIGITS = 140;

export function matchAt(pattern: RegExp, text: string, offset: number): string | undefined {
  pattern.lastIndex = offset;
  return pattern.exec(text)?.[0];
}

function integerOf(text: string): bigint {
  const short = /^0[xbo]/i.test(text) ? text.replace(/^(..)0+(?=.)/, "$1") : text.replace(/^0+(?=.)/, "");
  return short.length > MOST_DIGITS ? INTEGER_LIMIT : BigInt(short);
}

export function scanNumber(source: SourceFile, start: number): Scanned {
  const text = matchAt(NUMBER_LIKE, source.text, start)!;
  const end = start + text.length;
  const span = source.span(start, end);
  if (INTEGER.test(text)) {
    const value = integerOf(text);
    return value < INTEGER_LIMIT ? { end, literal: { type: "integer", value } } : { end, fault: numberTooLarge(span) };
  }
  const [, whole, rest, precision, imaginary] = REAL.exec(text) ?? [];
  if (!rest) return { end, fault: malformedNumber(span, text, whole && `${whole}.0${precision}${imaginary}`) };
  const bits = PRECISIONS[precision];
  const value = bits === 32 ? Math.fround(Number(whole + rest)) : Number(whole + rest);
  if (value === Infinity) return { end, fault: numberTooLarge(span) };
  return { end, literal: { type: imaginary ? "imaginary" : "real", value, bits } };
}

/** A string is a run of quoted pieces and `$` codes with nothing between them. */
export function scanText(source: SourceFile, start: number): Scanned {
  const { text } = source;
  const pieces: string[] = [];
  let fault: Diagnostic | undefined;
  let end = start;
  for (let opener = text[end]; opener === "$" || opener === "'" || opener === '"'; opener = text[end]) {
    const from = end + 1;
    if (opener === "$") {
      const digits = matchAt(NUMBER_LIKE, text, from) ?? "";
      const code = INTEGER.test(digits) ? Number(integerOf(digits)) : Infinity;
      end = from + digits.length;
      if (isCharacterCode(code)) pieces.push(String.fromCodePoint(code));
      else fault ??= badCharacterCode(source.span(from - 1, end));
      continue;
    }
    let close = text.indexOf(opener, from);
    while (close >= 0 && text[close + 1] === opener) close = text.indexOf(opener, close + 2);
    if (close < 0) return { end: text.length, fault: unclosedString(source.span(end, from)) };
    pieces.push(
      text
        .slice(from, close)
        .replaceAll(opener + opener, opener)
        .replace(/\r\n?/g, "\n"),
    );
    end = close + 1;
  }
  return fault ? { end, fault } : { end, literal: { type: "text", value: pieces.join("") } };
}

export function isCharacterCode(code: number | bigint): boolean {
  return code >= 0 && code <= 0x10ffff && (code < 0xd800 || code > 0xdfff);
}
