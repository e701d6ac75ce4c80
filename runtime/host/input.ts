/** Standard input, by lines or whole. */
import { fail } from "../errors/errors.ts";
import { shared } from "../representation/shared.ts";
import type { Site } from "../representation/value.ts";
import { errorCode, fileSystem, reasonFor, whenReady } from "./node.ts";
import { flushOutput } from "./output.ts";

const STANDARD_INPUT = 0;
const CHUNK_SIZE = 65536;
/** The engine's longest string. */
const LONGEST_TEXT = 536_870_888;
const LINE_FEED = 10;
const CARRIAGE_RETURN = 13;
const LINE_END = /\r\n?|\n/;

interface Input {
  /** Lines that have arrived, of which those before `position` are used up. `null` is one that is not valid text. */
  lines: (string | null)[];
  position: number;
  /** The bytes that `lines` were decoded from, with their line ends. Version 1 of the runtime does not keep them. */
  bytes?: Buffer;
  linesRead: number;
  /** The bytes after the last line end. */
  unfinished: Buffer[];
  /** A line feed that comes next belongs to the last line. Waiting to see would hold up an interactive program. */
  afterCarriageReturn: boolean;
  source: (() => string | undefined) | undefined;
}

const input = /* @__PURE__ */ shared<Input>("input", {
  lines: [],
  position: 0,
  linesRead: 0,
  unfinished: [],
  afterCarriageReturn: false,
  source: undefined,
});

/** Takes lines from `source`, which gives `undefined` at the end, or from the host again if there is no source. */
export function redirectInput(source: (() => string | undefined) | undefined): void {
  input.source = source;
}

export function isInputRedirected(): boolean {
  return input.source !== undefined;
}

/** The next line without its end, which is LF, CRLF or CR; `undefined` at the end of input. */
export function nextLine(site: Site): string | undefined {
  if (input.source) return input.source();
  if (input.position === input.lines.length) {
    input.lines = readLines(site);
    input.position = 0;
    if (input.lines.length === 0) return undefined;
  }
  const number = ++input.linesRead;
  return (
    input.lines[input.position++] ??
    fail(site, `\`read line\` met bytes that are not valid UTF-8 in line ${number} of standard input`)
  );
}

/** All the input that no line has been taken from yet, with its line ends as they are. */
export function restOfInput(site: Site): string {
  if (input.source) {
    let text = "";
    for (let line; (line = input.source()) !== undefined;) text += `${line}\n`;
    return text;
  }
  const chunks = [unusedLines(), ...input.unfinished];
  input.lines = [];
  input.unfinished = [];
  input.position = 0;
  for (let size = 0, chunk; (chunk = readChunk("read input", site)).length > 0; input.afterCarriageReturn = false) {
    if ((size += chunk.length) > LONGEST_TEXT) fail(site, "`read input` met more text than a string can hold");
    const endsUsedLine = input.afterCarriageReturn && chunks[0].length === 0 && chunk[0] === LINE_FEED;
    chunks.push(endsUsedLine ? chunk.subarray(1) : chunk);
  }
  const text = decode(Buffer.concat(chunks)) ?? fail(site, "`read input` met bytes that are not valid UTF-8");
  return input.linesRead === 0 ? text.replace(/^\ufeff/, "") : text;
}

/** The bytes of the lines that have arrived and are not used up. */
function unusedLines(): Buffer {
  const { lines, position, bytes = Buffer.from(lines.map((line) => `${line}\n`).join("")) } = input;
  if (position === lines.length) return Buffer.alloc(0);
  const end = [...bytes.toString("latin1").matchAll(new RegExp(LINE_END, "g"))][position - 1];
  return bytes.subarray(end.index + end[0].length);
}

/** Waits for one line, and gives all that have come with it; none at the end of input. */
function readLines(site: Site): (string | null)[] {
  for (let size = 0; size < LONGEST_TEXT - 2 * CHUNK_SIZE;) {
    let chunk = readChunk("read line", site);
    const isLast = chunk.length === 0;
    if (input.afterCarriageReturn && chunk[0] === LINE_FEED) chunk = chunk.subarray(1);
    input.afterCarriageReturn = chunk.at(-1) === CARRIAGE_RETURN;
    const end = Math.max(chunk.lastIndexOf(LINE_FEED), chunk.lastIndexOf(CARRIAGE_RETURN)) + 1;
    if (end > 0 || isLast) {
      input.bytes = Buffer.concat([...input.unfinished, chunk.subarray(0, end)]);
      const lines = decodeLines(input.bytes);
      input.unfinished = [chunk.subarray(end)];
      // What follows the last line end is a line only if there is some text in it.
      if (lines.at(-1) === "") lines.pop();
      return lines;
    }
    input.unfinished.push(chunk);
    size += chunk.length;
  }
  input.unfinished = [];
  return fail(site, "`read line` met a line that is too long to hold");
}

function readChunk(name: string, site: Site): Buffer {
  const fs = fileSystem() ?? fail(site, `\`${name}\` cannot work here, because there is no standard input`);
  // The prompt has to be out before the wait for its answer.
  flushOutput();
  const chunk = Buffer.allocUnsafe(CHUNK_SIZE);
  let size = 0;
  try {
    size = whenReady(() => fs.readSync(STANDARD_INPUT, chunk));
  } catch (error) {
    // Windows reports the end of a pipe as an error.
    if (errorCode(error) !== "EOF") fail(site, `\`${name}\` cannot read standard input: ${reasonFor(error)}`);
  }
  return chunk.subarray(0, size);
}

function decodeLines(bytes: Buffer): (string | null)[] {
  // Latin-1 keeps every byte, so each line can be tried alone.
  const lines =
    decode(bytes)?.split(LINE_END) ??
    bytes
      .toString("latin1")
      .split(LINE_END)
      .map((line) => decode(Buffer.from(line, "latin1")));
  if (input.linesRead === 0) lines[0] &&= lines[0].replace(/^\ufeff/, "");
  return lines;
}

let decoder: TextDecoder | undefined;

function decode(bytes: Buffer): string | null {
  try {
    return (decoder ??= new TextDecoder("utf-8", { fatal: true, ignoreBOM: true })).decode(bytes);
  } catch {
    return null;
  }
}
