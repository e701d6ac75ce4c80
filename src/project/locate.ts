/** What the path in an `IMPORT` names. It is a file's path as the user sees it, not a URL. */
import { basename, isAbsolute, join, parse, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { hasSourceExtension } from "../languages/descriptors.ts";
import { fs, kindOf } from "./disk.ts";

/** The file, which need not exist. A package or a URL has none: its name is left for JavaScript to resolve. */
export function locateFile(written: string, folder: string, exists: (file: string) => boolean): string | undefined {
  const portable = /^\.\.?\\/.test(written) ? written.replaceAll("\\", "/") : written;
  if (/^\.\.?(\/|$)/.test(portable) || isAbsolute(portable)) return resolve(folder, portable);
  if (/^[a-z][a-z\d+.-]*:/i.test(written)) return fileOfUrl(written);
  if (!hasSourceExtension(written)) return undefined;
  const beside = resolve(folder, written);
  return exists(beside) ? beside : (fileInPackage(written, folder) ?? beside);
}

function fileOfUrl(url: string): string | undefined {
  try {
    return fileURLToPath(url);
  } catch {
    return undefined;
  }
}

function fileInPackage(specifier: string, folder: string): string | undefined {
  try {
    return process.getBuiltinModule("node:module").createRequire(join(folder, "importer")).resolve(specifier);
  } catch {
    return undefined;
  }
}

/** The path as it might have been meant: a neighbour of the missing file with another extension or case. */
export function nearPath(written: string, missing: string): string | undefined {
  const { dir, name } = parse(missing);
  const stem = (text: string): string => text.normalize().toLowerCase();
  try {
    const candidates = fs
      .readdirSync(dir)
      .filter((each) => stem(parse(each).name) === stem(name) && kindOf(join(dir, each)) === "file")
      .sort();
    const near = candidates.find(hasSourceExtension) ?? candidates[0];
    return near && written.slice(0, -basename(missing).length) + near;
  } catch {
    return undefined;
  }
}
