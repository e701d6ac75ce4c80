/** Text files. Every failure is an error that names the file. */
import { fail } from "../errors/errors.ts";
import { brief } from "../representation/display.ts";
import { fromString } from "../representation/sequences.ts";
import type { Site } from "../representation/value.ts";
import { createDecoder, type Decoder } from "./decoder.ts";
import { errorCode, fileSystem, type FileSystem, reasonFor } from "./node.ts";
import { flushOutput } from "./output.ts";

const LONGEST_SHOWN_PATH = 300;

function quoted(text: string): string {
  return brief(fromString(text), LONGEST_SHOWN_PATH);
}

/** Does something to a file. `refuse` raises the error that says why it could not be done. */
function withFile<Result>(
  verb: "read" | "write",
  path: string,
  site: Site,
  action: (fs: FileSystem, refuse: (reason: string) => never) => Result,
): Result {
  const refuse = (reason: string): never => fail(site, `\`${verb} file\` cannot ${verb} ${quoted(path)}: ${reason}`);
  const fs = fileSystem() ?? refuse("there is no file system here");
  if (path.includes("\0")) refuse("a path cannot hold the character ~0;");
  // The file may be the terminal, or the pipe that output goes to.
  flushOutput();
  return action(fs, refuse);
}

/** Drops a byte-order mark, and leaves line ends as they are. */
export function readText(path: string, encoding: string | undefined, site: Site): string {
  let decoder = strictDecoder(encoding ?? "utf-8", site);
  return withFile("read", path, site, (fs, refuse) => {
    let marked: string | undefined;
    try {
      const bytes = fs.readFileSync(path);
      marked = utf16Mark(bytes);
      if (marked && decoder.encoding.startsWith("utf-16")) decoder = strictDecoder(marked, site);
      return decoder.decode(bytes);
    } catch (error) {
      if (/^ERR_(STRING_TOO_LONG|FS_FILE_TOO_LARGE)$/.test(errorCode(error) ?? "")) refuse("it is too large to hold");
      if (errorCode(error) !== "ERR_ENCODING_INVALID_ENCODED_DATA") return refuse(reasonFor(error));
      const advice = `; name its encoding as a second argument, such as "${marked ?? "windows-1251"}"`;
      return refuse(`it is not valid ${decoder.encoding.toUpperCase()}${encoding === undefined ? advice : ""}`);
    }
  });
}

function strictDecoder(encoding: string, site: Site): Decoder {
  try {
    return createDecoder(encoding, { fatal: true });
  } catch {
    return fail(site, `\`read file\` does not know the encoding ${quoted(encoding)}`);
  }
}

function utf16Mark([first, second]: Uint8Array): string | undefined {
  if (first === 0xff && second === 0xfe) return "utf-16le";
  return first === 0xfe && second === 0xff ? "utf-16be" : undefined;
}

export function writeText(path: string, text: string, site: Site): void {
  withFile("write", path, site, (fs, refuse) => {
    if (/\p{Cs}/u.test(text)) refuse("the text holds half of a surrogate pair, which UTF-8 cannot express");
    try {
      if (!replaceWhole(fs, path, text)) fs.writeFileSync(path, text);
    } catch (error) {
      refuse(reasonFor(error));
    }
  });
}

/**
 * Writes beside an existing file and then renames, so that a full disk leaves the old text. Gives `false` where that
 * would change more than the text (a device, a file with several names, another owner) or the folder forbids it.
 */
function replaceWhole(fs: FileSystem, path: string, text: string): boolean {
  const old = fs.statSync(path, { throwIfNoEntry: false });
  // `/dev/stdout` may lead to an ordinary file, which has to stay the one that is open.
  if (!old?.isFile() || old.nlink !== 1 || /^\/(dev|proc)\//.test(path)) return false;
  fs.accessSync(path, fs.constants.W_OK);
  const target = fs.realpathSync(path);
  const draft = `${target}.${Math.random().toString(36).slice(2)}.tmp`;
  try {
    fs.writeFileSync(draft, text, { flag: "wx", mode: 0o600 });
    fs.chownSync(draft, old.uid, old.gid);
    fs.chmodSync(draft, old.mode);
    fs.renameSync(draft, target);
    return true;
  } catch (error) {
    if (fs.existsSync(draft)) fs.unlinkSync(draft);
    if (["ENOSPC", "EDQUOT", "EFBIG", "EIO"].includes(errorCode(error) ?? "")) throw error;
    return false;
  }
}
