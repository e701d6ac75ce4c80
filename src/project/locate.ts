/** What the path in an `IMPORT` names. It is a file's path as the user sees it, not a URL. */
import { basename, isAbsolute, join, parse, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { hasSourceExtension } from "../languages/descriptors.ts";
import { fs, kindOf } from "./disk.ts";
import { type Resolution, type ResolutionOptions, resolveBare } from "./resolution.ts";

export interface Located {
  /** It need not exist. */
  readonly file: string;
  /** How Node's rules for packages led to the file, if they did. */
  readonly resolution?: Resolution;
}

export interface Surroundings extends ResolutionOptions {
  readonly exists: (file: string) => boolean;
}

/** Nothing for a URL, or for JavaScript in a package: those are left for the host or a bundler to resolve. */
export function locateFile(written: string, folder: string, surroundings: Surroundings): Located | undefined {
  const portable = /^\.\.?\\/.test(written) ? written.replaceAll("\\", "/") : written;
  if (/^\.\.?(\/|$)/.test(portable) || isAbsolute(portable)) return { file: resolve(folder, portable) };
  if (/^[a-z][a-z\d+.-]*:/i.test(written)) {
    const file = fileOfUrl(written);
    return file === undefined ? undefined : { file };
  }
  const beside = hasSourceExtension(written) ? resolve(folder, written) : undefined;
  if (beside !== undefined) {
    surroundings.onLook?.(beside);
    if (surroundings.exists(beside)) return { file: beside };
  }
  const resolution = resolveBare(written, folder, surroundings);
  const { file } = resolution;
  if (file !== undefined) return hasSourceExtension(file) ? { file, resolution } : undefined;
  return beside === undefined ? undefined : { file: beside, resolution };
}

function fileOfUrl(url: string): string | undefined {
  try {
    return fileURLToPath(url);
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
