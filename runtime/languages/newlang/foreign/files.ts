/** C's streams on Node's files. Writes are not buffered, so a file that is never closed loses nothing. */
import { fail, flushOutput, type Site } from "../../../index.ts";
import { wrongValue } from "../values/display.ts";
import { byteArray, Bytes, fromCodePoints } from "../values/strings.ts";
import { Pointer, type Value } from "../values/value.ts";

type FileSystem = typeof import("node:fs");

const LINE_FEED = 10;
const CHUNK_SIZE = 65536;
export const END_OF_FILE = -1;

/** Gives what a step on the file system gives, or `failure` if the system refuses it, as C reports that. */
function attempt<Result>(name: string, site: Site, failure: Result, step: (fs: FileSystem) => Result): Result {
  const fs = globalThis.process?.getBuiltinModule?.("node:fs");
  if (!fs) return fail(site, `\`${name}\` cannot work here, because there is no file system`);
  // The file may be the terminal, or the pipe that output goes to.
  flushOutput();
  try {
    return step(fs);
  } catch {
    return failure;
  }
}

export class Stream {
  isOpen = true;
  /** What has been read from the file and not yet handed out. It starts at `position`. */
  private ahead = new Uint8Array(0);

  /** A pipe or a device has no position. */
  constructor(
    private readonly descriptor: number,
    private position: number | null,
  ) {}

  /** Reads through the next line end, but at most `most` bytes. It gives none at the end of the file. */
  readLine(most: number, site: Site): Bytes {
    let line = "";
    while (line.length < most && !line.endsWith("\n") && this.refill(site)) {
      const end = Math.min(this.ahead.indexOf(LINE_FEED) + 1 || this.ahead.length, most - line.length);
      line += fromCodePoints(this.ahead.subarray(0, end));
      this.ahead = this.ahead.subarray(end);
      if (this.position !== null) this.position += end;
    }
    return new Bytes(line);
  }

  write(text: Bytes, site: Site): number {
    const bytes = byteArray(text);
    this.ahead = new Uint8Array(0);
    return attempt("fputs", site, END_OF_FILE, (fs) => {
      for (let done = 0; done < bytes.length;) {
        const written = fs.writeSync(this.descriptor, bytes, done, bytes.length - done, this.position);
        done += written;
        if (this.position !== null) this.position += written;
      }
      return bytes.length;
    });
  }

  close(site: Site): number {
    this.isOpen = false;
    return attempt("fclose", site, END_OF_FILE, (fs) => (fs.closeSync(this.descriptor), 0));
  }

  private refill(site: Site): boolean {
    if (this.ahead.length > 0) return true;
    const chunk = new Uint8Array(CHUNK_SIZE);
    const size = attempt("fgets", site, 0, (fs) => fs.readSync(this.descriptor, chunk, 0, CHUNK_SIZE, this.position));
    this.ahead = chunk.subarray(0, size);
    return size > 0;
  }
}

/** Gives a null pointer, which is false, if the file cannot be opened. */
export function openFile(path: string, mode: string, site: Site): Pointer {
  if (!/^[rwa][bt+x]*$/.test(mode)) wrongValue("`fopen`", "a mode such as 'r', 'w' or 'a+'", mode, site);
  const flags = mode[0] + (mode.includes("x") ? "x" : "") + (mode.includes("+") ? "+" : "");
  const stream = attempt("fopen", site, null, (fs) => {
    const descriptor = fs.openSync(path, flags);
    return new Stream(descriptor, fs.fstatSync(descriptor).isFile() ? 0 : null);
  });
  return new Pointer(stream);
}

export function removeFile(path: string, site: Site): number {
  return attempt("remove", site, -1, (fs) => {
    (fs.lstatSync(path).isDirectory() ? fs.rmdirSync : fs.unlinkSync)(path);
    return 0;
  });
}

export function streamIn(pointer: Value, name: string, site: Site): Stream {
  const stream = pointer instanceof Pointer ? pointer.target : undefined;
  if (!(stream instanceof Stream)) return wrongValue(`\`${name}\``, "a file that `fopen` has opened", pointer, site);
  return stream.isOpen ? stream : fail(site, `\`${name}\` got a file that is already closed`);
}
