/** Standard input, by lines. */
import { fail } from "../control/errors.ts";
import { shared } from "../shared.ts";
import type { Site } from "../values/value.ts";
import { errorCode, fileSystem, reasonFor, whenReady } from "./node.ts";
import { flushOutput } from "./output.ts";

const STANDARD_INPUT = 0;
const CHUNK_SIZE = 65536;
/** The engine's longest string. */
const LONGEST_LINE = 536_870_888;
const LINE_FEED = 10;
const CARRIAGE_RETURN = 13;

interface Input {
  /** The bytes last read, of which those before `position` are used up. */
  chunk: Uint8Array | undefined;
  position: number;
  linesRead: number;
  /** A line feed that comes next belongs to the last line. Waiting to see would hold up an interactive program. */
  afterCarriageReturn: boolean;
  source: (() => string | undefined) | undefined;
}

const input = /* @__PURE__ */ shared<Input>("input", {
  chunk: undefined,
  position: 0,
  linesRead: 0,
  afterCarriageReturn: false,
  source: undefined,
});

let decoder: TextDecoder | undefined;

/** Takes lines from `source`, which gives `undefined` at the end, or from the host again if there is no source. */
export function redirectInput(source: (() => string | undefined) | undefined): void {
  input.source = source;
}

/** The next line without its end, which is LF, CRLF or CR; `undefined` at the end of input. */
export function nextLine(site: Site): string | undefined {
  if (input.source) return input.source();
  const pieces: Uint8Array[] = [];
  let size = 0;
  while (input.position < (input.chunk?.length ?? 0) || readChunk(site)) {
    const chunk = input.chunk!;
    if (input.afterCarriageReturn && chunk[input.position] === LINE_FEED) input.position++;
    let end = input.position;
    while (end < chunk.length && chunk[end] !== LINE_FEED && chunk[end] !== CARRIAGE_RETURN) end++;
    pieces.push(chunk.subarray(input.position, end));
    size += end - input.position;
    input.position = end + 1;
    input.afterCarriageReturn = end < chunk.length && chunk[end] === CARRIAGE_RETURN;
    if (size > LONGEST_LINE) fail(site, "`read line` met a line that is too long to hold");
    if (end < chunk.length) return decodeLine(pieces, site);
  }
  // What follows the last line end is a line only if there is some text in it.
  return (size > 0 && decodeLine(pieces, site)) || undefined;
}

function readChunk(site: Site): boolean {
  const fs = fileSystem() ?? fail(site, "`read line` cannot work here, because there is no standard input");
  // The prompt has to be out before the wait for its answer.
  flushOutput();
  const chunk = Buffer.allocUnsafe(CHUNK_SIZE);
  let size = 0;
  try {
    size = whenReady(() => fs.readSync(STANDARD_INPUT, chunk));
  } catch (error) {
    // Windows reports the end of a pipe as an error.
    if (errorCode(error) !== "EOF") fail(site, `\`read line\` cannot read standard input: ${reasonFor(error)}`);
  }
  input.chunk = chunk.subarray(0, size);
  input.position = 0;
  return size > 0;
}

function decodeLine(pieces: Uint8Array[], site: Site): string {
  const number = ++input.linesRead;
  decoder ??= new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });
  try {
    const line = decoder.decode(pieces.length === 1 ? pieces[0] : Buffer.concat(pieces));
    return number === 1 ? line.replace(/^\ufeff/, "") : line;
  } catch {
    return fail(site, `\`read line\` met bytes that are not valid UTF-8 in line ${number} of standard input`);
  }
}
