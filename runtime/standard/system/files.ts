/** Files and folders. Every failure is an error that names the path. */
import { errorCode, fileSystem, type FileSystem, reasonFor } from "../../host/node.ts";
import { brief, fail, flushOutput, fromArray, fromString, sort, stringArgument } from "../../index.ts";
import type { Site, Value } from "../../index.ts";

const LONGEST_SHOWN_PATH = 300;

function withPath<Result>(
  name: string,
  path: Value,
  site: Site,
  action: (fs: FileSystem, path: string) => Result,
): Result {
  const text = stringArgument(path, name, site, "a string as its path");
  const refuse = (reason: string): never =>
    fail(site, `\`${name}\` cannot use ${brief(path, LONGEST_SHOWN_PATH)}: ${reason}`);
  const fs = fileSystem() ?? refuse("there is no file system here");
  if (text.includes("\0")) refuse("a path cannot hold the character ~0;");
  // The file may be the one that output goes to.
  flushOutput();
  try {
    return action(fs, text);
  } catch (error) {
    return refuse(reasonFor(error));
  }
}

/** Whether a path names a folder, or nothing if it names nothing. */
function folderAt(fs: FileSystem, path: string): boolean | undefined {
  try {
    return fs.statSync(path).isDirectory();
  } catch (error) {
    if (errorCode(error) === "ENOENT" || errorCode(error) === "ENOTDIR") return undefined;
    throw error;
  }
}

export function fileExists(path: Value, site: Site): boolean {
  return withPath("file exists", path, site, folderAt) !== undefined;
}

export function isFolder(path: Value, site: Site): boolean {
  return withPath("is folder", path, site, folderAt) ?? false;
}

export function listFolder(path: Value, site: Site): Value {
  const names = withPath("list folder", path, site, (fs, folder) => fs.readdirSync(folder));
  return sort(fromArray(names.map((name) => fromString(name))), site);
}

export function makeFolder(path: Value, site: Site): void {
  withPath("make folder", path, site, (fs, folder) => fs.mkdirSync(folder, { recursive: true }));
}

export function appendFile(path: Value, s: Value, site: Site): void {
  const text = stringArgument(s, "append file", site, "a string to write");
  withPath("append file", path, site, (fs, file) => {
    if (/\p{Cs}/u.test(text)) throw new Error("the text holds half of a surrogate pair, which UTF-8 cannot express");
    fs.appendFileSync(file, text);
  });
}

export function removeFile(path: Value, site: Site): void {
  withPath("remove file", path, site, (fs, file) => fs.unlinkSync(file));
}
