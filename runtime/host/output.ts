/**
 * Standard output and standard error. Writes are synchronous, so whatever was flushed has arrived before any exit.
 * They bypass `process.stdout`, which may write later than asked, except where `streams.ts` requires it.
 */
import { shared } from "../representation/shared.ts";
import { errorCode, fileSystem, type FileSystem, reasonFor, whenReady } from "./node.ts";
import { loading, ownership } from "./process.ts";
import { requiredStream, type StreamName } from "./streams.ts";

const DESCRIPTORS = { stdout: 1, stderr: 2 };
const BUFFER_SIZE = 32768;

/**
 * Only a burst is buffered: this many writes go out at once, and one more for each millisecond since. So a reader sees
 * a slow program's progress, and Ctrl-C, which no busy program can handle, loses at most the end of a burst.
 */
const WRITES_AT_ONCE = 100;

interface Output {
  buffer: string;
  /** How much may wait in the buffer; 0 if a person is watching, and -1 until that is known. */
  capacity: number;
  /** The time up to which writes at once have been used. */
  spentUntil: number;
  /** The console takes whole lines, so an unfinished one waits here. */
  openLine: string;
  sink: ((text: string) => void) | undefined;
}

const output = /* @__PURE__ */ shared<Output>("output", {
  buffer: "",
  capacity: -1,
  spentUntil: 0,
  openLine: "",
  sink: undefined,
});

export function writeOutput(text: string): void {
  if (output.sink) return output.sink(text);
  if (output.capacity < 0) output.capacity = isWatched() ? 0 : BUFFER_SIZE;
  // The engine's longest string must still fit.
  if (text.length > BUFFER_SIZE) flushOutput();
  output.buffer += text;
  if (output.buffer.length > output.capacity || mayWriteAtOnce()) drain();
}

function mayWriteAtOnce(): boolean {
  const now = Date.now();
  if (output.spentUntil >= now) return false;
  output.spentUntil = Math.max(output.spentUntil, now - WRITES_AT_ONCE) + 1;
  return true;
}

export function flushOutput(): void {
  if (output.buffer !== "") drain();
}

/** Writes the text as it is, after all the output so far. */
export function writeError(text: string): void {
  flushOutput();
  const fs = fileSystem();
  if (!fs) {
    closeLine();
    return console.error(text.replace(/\n$/, ""));
  }
  // There is nowhere left to report a failure.
  writeAll(fs, "stderr", text, () => {});
}

/** Hands each piece of output to `sink` as it is written, or to the host again if there is no sink. */
export function redirectOutput(sink: ((text: string) => void) | undefined): void {
  flushOutput();
  output.sink = sink;
}

/** Whether output goes to a console or a terminal. Asking `node:tty` would cost more than a short program's run. */
function isWatched(): boolean {
  const fs = fileSystem();
  if (!fs) return true;
  try {
    const target = fs.fstatSync(DESCRIPTORS.stdout);
    return target.isCharacterDevice() && target.rdev !== fs.statSync("/dev/null").rdev;
  } catch {
    return true;
  }
}

function drain(): void {
  const text = output.buffer;
  output.buffer = "";
  const fs = fileSystem();
  if (fs) writeAll(fs, "stdout", text, abandonOutput);
  else logLines(text);
}

/** Ends a program whose output cannot be written. A library's output is dropped, as that of `console.log` is. */
function abandonOutput(error: unknown): void {
  if (!ownership.lasts && loading.modules === 0) return;
  // A reader that has seen enough, such as `head`, is no failure. On a socket it shows as a reset.
  if (errorCode(error) === "EPIPE" || errorCode(error) === "ECONNRESET") process.exit();
  writeError(`error: cannot write to standard output: ${reasonFor(error)}\n`);
  process.exit(1);
}

function writeAll(fs: FileSystem, name: StreamName, text: string, onFailure: (error: unknown) => void): void {
  const stream = requiredStream(name);
  if (stream) {
    stream.write(text, (error) => {
      if (!error) return;
      // The stream goes on to emit the error, which would be an uncaught one.
      if (stream.listenerCount("error") === 0) stream.once("error", () => {});
      onFailure(error);
    });
    return;
  }
  const bytes = Buffer.from(text);
  try {
    for (let done = 0; done < bytes.length;) done += whenReady(() => fs.writeSync(DESCRIPTORS[name], bytes, done));
  } catch (error) {
    onFailure(error);
  }
}

function logLines(text: string): void {
  const wasOpen = output.openLine !== "";
  const lines = text.split("\n");
  lines[0] = output.openLine + lines[0];
  output.openLine = lines.pop()!;
  for (const line of lines) console.log(line);
  // A line that is still unfinished when the program gives way to the page is shown as it is.
  if (output.openLine !== "" && !wasOpen) setTimeout(closeLine);
}

function closeLine(): void {
  if (output.openLine !== "") logLines("\n");
}
