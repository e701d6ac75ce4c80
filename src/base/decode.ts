/** Bytes to text. An encoding is taken only on evidence: a mark, the user's word, valid UTF-8, or the fence. */
import { createDecoder } from "../../runtime/host/decoder.ts";
import type { Diagnostic } from "./diagnostic.ts";
import { binaryFile, fileTooLarge, invalidBytes, unknownEncoding, utf32File } from "./decode-messages.ts";
import { SourceFile } from "./source-file.ts";

export const MAX_SOURCE_BYTES = 32 * 1024 * 1024;

export interface Decoded {
  /** After a fault, as much of the text as shows where the fault is. */
  readonly source: SourceFile;
  readonly fault?: Diagnostic;
  /** The encoding that bytes with no fault were read in. */
  readonly encoding?: string;
}

export interface DecodeOptions {
  /** The file's encoding, unless it has a byte-order mark. */
  readonly encoding?: string;
  /** The encoding to use if the file does not show its own. */
  readonly fallback?: string;
}

const CODE_PAGES = ["windows-1251", "koi8-r", "ibm866"];

/** Also a fence that is slightly wrong, so that the next stage can say what is wrong with it. */
const FENCE = /(?:~~~|```)\s{0,80}[Пп][РрPp][ОоOo][СсCc][ТтTt][ЕеEe][Цц]/;

/** The standard name of an encoding, such as `windows-1251` for `CP1251`, if it is one that can be read. */
export function encodingNamed(name: string): string | undefined {
  const respelled = name
    .toLowerCase()
    .replace(/[-_ ]/g, "")
    .replace(/^(utf|koi8)/, "$1-")
    .replace(/^(?:win|windows|cp)?(125\d)$/, "windows-$1")
    .replace(/^(?:cp|dos)-?866$/, "ibm866");
  for (const label of [name, respelled]) {
    try {
      return createDecoder(label).encoding;
    } catch {
      // Not a label that the platform knows.
    }
  }
  return undefined;
}

export function decodeSource(path: string, bytes: Uint8Array, options: DecodeOptions = {}): Decoded {
  const refuse = (message: typeof binaryFile): Decoded => {
    const source = new SourceFile(path, "");
    return { source, fault: message(source.span(0)) };
  };
  if (bytes.length > MAX_SOURCE_BYTES) return refuse(fileTooLarge);
  if (isUtf32(bytes)) return refuse(utf32File);

  const stated = markedEncoding(bytes) ?? options.encoding ?? unmarkedUtf16(bytes);
  let encoding = stated ?? "utf-8";
  let text = decodeStrictly(bytes, encoding);
  let isKnown = stated !== undefined;
  if (text === undefined && !isKnown) {
    const evident = ["utf-8", ...CODE_PAGES].find((each) => FENCE.test(createDecoder(each).decode(bytes)));
    isKnown = (evident ?? options.fallback) !== undefined;
    encoding = evident ?? options.fallback ?? encoding;
    text = decodeStrictly(bytes, encoding);
  }
  if (text !== undefined)
    return looksBinary(text) ? refuse(binaryFile) : { source: new SourceFile(path, text), encoding };

  const source = new SourceFile(path, createDecoder(encoding).decode(bytes));
  if (source.text.includes("\0") || looksBinary(source.text)) return refuse(binaryFile);
  const offset = validPrefix(bytes, encoding).length;
  const span = source.span(offset, offset + 1);
  return { source, fault: isKnown ? invalidBytes(span, encoding.toUpperCase()) : unknownEncoding(span) };
}

function decodeStrictly(bytes: Uint8Array, encoding: string, stream = false): string | undefined {
  const decoder = createDecoder(encoding, { fatal: true });
  try {
    return decoder.decode(bytes, { stream });
  } catch {
    return undefined;
  }
}

/** The text before the first bad byte. A decoder does not tell where it failed, so bisect. */
function validPrefix(bytes: Uint8Array, encoding: string): string {
  let prefix = "";
  for (let good = 0, bad = bytes.length + 1; bad - good > 1;) {
    const middle = (good + bad) >>> 1;
    const text = decodeStrictly(bytes.subarray(0, middle), encoding, true);
    if (text === undefined) bad = middle;
    else [good, prefix] = [middle, text];
  }
  return prefix;
}

function markedEncoding([first, second, third]: Uint8Array): string | undefined {
  if (first === 0xef && second === 0xbb && third === 0xbf) return "utf-8";
  if (first === 0xff && second === 0xfe) return "utf-16le";
  if (first === 0xfe && second === 0xff) return "utf-16be";
  return undefined;
}

function isUtf32(bytes: Uint8Array): boolean {
  if (bytes.length < 8 || bytes.length % 4 !== 0) return false;
  const view = new DataView(bytes.buffer, bytes.byteOffset, 8);
  const isLetter = (code: number): boolean => code >= 9 && code <= 0xffff;
  return [true, false].some((littleEndian) => [0, 4].every((at) => isLetter(view.getUint32(at, littleEndian))));
}

/** Latin and Cyrillic letters in UTF-16 have a high byte of 0 or 4, which text in other encodings hardly holds. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const length = Math.min(bytes.length, 65536);
  const isLetter = (high: number, low: number): boolean => (high === 0 && low >= 9 && low < 0x7f) || high === 4;
  let little = 0;
  let big = 0;
  for (let at = 0; at + 1 < length; at += 2) {
    if (isLetter(bytes[at + 1], bytes[at])) little++;
    if (isLetter(bytes[at], bytes[at + 1])) big++;
  }
  const enough = length <= 4 ? 1 : Math.max(3, length / 20);
  if (Math.max(little, big) < enough) return undefined;
  return little >= big ? "utf-16le" : "utf-16be";
}

/** A few control characters may stand in a literal. One in eight is no text. */
function looksBinary(text: string): boolean {
  const length = Math.min(text.length, 4096);
  let controls = 0;
  for (let at = 0; at < length; at++) {
    const code = text.charCodeAt(at);
    if (code < 9 || (code > 13 && code < 27)) controls++;
  }
  return controls >= 16 && controls * 8 > length;
}
