/** Strings, characters and logical constants. Each reader gives nothing if it cannot tell where the literal ends. */
import type { Literal } from "../../../core/tree.ts";
import * as messages from "./messages.ts";
import { integerValue } from "./numbers.ts";
import type { Scanner } from "./scanner.ts";

const ESCAPES: ReadonlyMap<string, string> = new Map([
  ...[..."'\"‹›«»~"].map((character) => [character, character] as const),
  ["|", "\t"],
  ["%", "\n"],
]);

// eslint-disable-next-line no-control-regex
const ORDINARY = /[^'"‹›«»~\\\x00-\x1f\x7f-\x9f]+/y;
const CONTINUATION = /[~\\][ \t]*(?=[\r\n])/y;
const CODE = /~(\d+(?:'[\da-fA-F]*)?)(;?)/y;
const LOGICAL = /'[01](?!')/y;
const CHARACTER_AHEAD = /'(?:~.|[^'~\r\n]){0,200}'|‹(?:~.|[^›~\r\n]){0,200}›|['‹]~[ \t]*[\r\n]/y;
/** Text in apostrophes with more of them inside its words. No sound code has a letter right after a literal. */
const PROSE_IN_APOSTROPHES = /'([^'"~\r\n]{1,200}(?:'\p{Ll}[^'"~\r\n]{0,200}){1,20})'/uy;
/** `\"` before something that cannot follow a string, so that it was meant as an escape. */
const BACKSLASH_QUOTE = /\\"(?:["\d\p{Ll}]|\p{Lu}\p{Ll})/uy;
const CURLY = /[“„”][^“”"\r\n]{0,1000}[“”"]|[‘’‚][^‘’'\r\n]{0,1000}[‘’']|`[^`\r\n]{0,1000}`/y;

/** How a literal must spell a character that cannot stand in it bare. */
export function escapeOf(character: string): string {
  for (const [sign, meaning] of ESCAPES) if (meaning === character) return `~${sign}`;
  return `~${character.codePointAt(0)};`;
}

export function readString(scanner: Scanner): Literal | undefined {
  const value = readUntil(scanner, scanner.character === "«" ? "»" : '"', true);
  return value === undefined ? undefined : { type: "string", value };
}

export function readCharacter(scanner: Scanner): Literal | undefined {
  const start = scanner.position;
  const logical = scanner.take(LOGICAL);
  if (logical) return { type: "logical", value: logical === "'1" };
  if (scanner.text.startsWith("'''", start)) {
    scanner.report(messages.bareQuote, start + 1, start + 2, "'");
    scanner.position += 3;
    return { type: "character", value: "'" };
  }
  const prose = scanner.take(PROSE_IN_APOSTROPHES)?.slice(1, -1);
  if (prose !== undefined) {
    scanner.report(messages.characterLength, start, scanner.position, prose.replaceAll("'", "~'"));
    return { type: "string", value: prose };
  }
  if (!scanner.look(CHARACTER_AHEAD)) {
    scanner.report(messages.strayApostrophe, start, ++scanner.position, scanner.text[start]);
    return undefined;
  }
  const faults = scanner.faults.length;
  const value = readUntil(scanner, scanner.character === "‹" ? "›" : "'", false);
  if (value === undefined) return undefined;
  if ([...value].length !== 1 && scanner.faults.length === faults) {
    scanner.report(
      messages.characterLength,
      start,
      scanner.position,
      scanner.text.slice(start + 1, scanner.position - 1),
    );
  }
  return { type: "character", value };
}

/** Text in a word processor's quotes is reported, and then stands as the string that was meant. */
export function readCurlyString(scanner: Scanner): Literal | undefined {
  const start = scanner.position;
  const value = scanner.take(CURLY)?.slice(1, -1);
  if (value === undefined) return undefined;
  scanner.report(messages.curlyQuotes, start, scanner.position, scanner.text[start], value);
  return { type: "string", value };
}

function readUntil(scanner: Scanner, closing: string, isString: boolean): string | undefined {
  const start = scanner.position++;
  let value = "";
  let firstQuote: number | undefined;
  let innerQuotes = 0;
  let backslash: number | undefined;
  let escapesQuotes = false;
  for (;;) {
    value += scanner.take(ORDINARY) ?? "";
    const at = scanner.position;
    const character = scanner.character;
    if (scanner.atLineEnd) {
      reportUnclosed(scanner, start, closing);
      return undefined;
    }
    if (closing === '"' && scanner.text.startsWith('\\"', at) && (escapesQuotes || scanner.look(BACKSLASH_QUOTE))) {
      if (!escapesQuotes) scanner.report(messages.backslashQuote, at, at + 2);
      escapesQuotes = true;
      scanner.position += 2;
    } else if ((isString || character === "~") && scanner.take(CONTINUATION)) scanner.passLineEnd();
    else if (character === "~") value += readEscape(scanner);
    else {
      scanner.position++;
      if (character === closing && innerQuotes === 0) break;
      if (closing === "»") innerQuotes += character === "«" ? 1 : character === "»" ? -1 : 0;
      if (character === "\\") backslash ??= /[nt]/.test(scanner.text.charAt(at + 1)) ? at : undefined;
      else if (ESCAPES.has(character)) firstQuote ??= at;
      else scanner.report(messages.controlCharacter, at, at + 1, character, escapeOf(character));
      value += character;
    }
  }
  if (firstQuote !== undefined)
    scanner.report(messages.bareQuote, firstQuote, firstQuote + 1, scanner.text[firstQuote]);
  // Other backslashes show that the writer knows them to be ordinary, as in a path or a pattern.
  if (isString && backslash !== undefined && !/\\[^nrt]|^\w:\\/.test(value)) {
    scanner.report(messages.backslashEscape, backslash, backslash + 2, scanner.text[backslash + 1] === "n");
  }
  return value;
}

function reportUnclosed(scanner: Scanner, start: number, closing: string): void {
  const { source, position } = scanner;
  const written = scanner.text.slice(start + 1, position);
  const line = source.lineAt(start);
  scanner.endsInLiteral = scanner.atEnd && /[\r\n]/.test(written.slice(-1));
  // This quote closes what the line above left open, which has been reported.
  if (scanner.openLiteralLine === line - 1) return void scanner.faults.push({ start });
  scanner.openLiteralLine = written.trimEnd().endsWith(";") ? undefined : line;
  const falseEnd = written.includes(`~${closing}`) ? `~${closing}` : /["»”“]/.exec(written)?.[0];
  scanner.report(messages.unclosedString, start, position, closing, falseEnd);
}

function readEscape(scanner: Scanner): string {
  const start = scanner.position;
  const code = scanner.look(CODE);
  if (code) {
    scanner.position += code[0].length;
    const point = code[2] === ";" ? integerValue(code[1]) : undefined;
    if (point === undefined) scanner.report(messages.unknownEscape, start, scanner.position, code[0]);
    else if (point > 0x10ffffn || (point >= 0xd800n && point <= 0xdfffn)) {
      scanner.report(messages.notScalarValue, start, scanner.position, code[0]);
    } else return String.fromCodePoint(Number(point));
    return "?";
  }
  scanner.position++;
  if (scanner.atLineEnd) return "";
  const sign = scanner.character;
  scanner.position += sign.length;
  if (!ESCAPES.has(sign)) scanner.report(messages.unknownEscape, start, scanner.position, `~${sign}`);
  return ESCAPES.get(sign) ?? "?";
}
