/** The sources that the files and folders on a command line stand for. */
import { basename, dirname, join } from "node:path";
import { decodeSource } from "../base/decode.ts";
import { extensionOf, hasCodeExtension, hasLiterateExtension, MARKDOWN_EXTENSION } from "../languages/descriptors.ts";
import { holdsLiterateProgram } from "../languages/index.ts";
import { fs, kindOf, readBounded, realPath } from "./disk.ts";
import { hasScriptExtension } from "./paths.ts";
import { cannotRead, noSources, notASource } from "./problem.ts";

/** `onFolder` hears of each folder that is searched. */
export function findSources(inputs: readonly string[], encoding?: string, onFolder?: (path: string) => void): string[] {
  return inputs.flatMap((input) => {
    if (kindOf(input) !== "folder") {
      if (hasScriptExtension(input)) throw notASource(input);
      return [input];
    }
    const found = searchFolder(input, { encoding, onFolder });
    if (found.length === 0) throw noSources(input);
    return found;
  });
}

/** Where a source stands. If the file itself is a link, that is beside the link, where its user looks for output. */
export function standingPath(file: string): string {
  return join(realPath(dirname(file)), basename(file));
}

/** Whether a Markdown or text file is a program, and not just prose. */
export function isLiterateProgram(file: string, encoding?: string): boolean {
  return holdsLiterateProgram(decodeSource(file, readBounded(file), { fallback: encoding }).source.text);
}

export interface SearchOptions {
  readonly encoding?: string;
  readonly onFolder?: (path: string) => void;
  /** Looks in no folder below the root. */
  readonly shallow?: boolean;
  /** Passes over what cannot be read, instead of failing. */
  readonly lenient?: boolean;
  /** Also takes a `.txt` file for a literate program, if it has this name. */
  readonly takesText?: (name: string) => boolean;
}

export function searchFolder(root: string, options: SearchOptions): string[] {
  const { encoding, onFolder, shallow, lenient, takesText } = options;
  const reading = <Result>(path: string, read: () => Result): Result | undefined => {
    try {
      return read();
    } catch (error) {
      if (lenient) return undefined;
      throw cannotRead(path, error);
    }
  };
  const files: string[] = [];
  // By real path, since links may form a loop. The loop below also visits what it adds.
  const folders = new Map([[realPath(root), root]]);
  for (const [real, folder] of folders) {
    onFolder?.(real);
    for (const name of reading(folder, () => fs.readdirSync(folder).sort()) ?? []) {
      if (name.startsWith(".") || name === "node_modules") continue;
      const path = join(folder, name);
      const kind = kindOf(path);
      if (kind === "special") continue;
      if (kind === "folder") {
        if (!shallow && !folders.has(realPath(path))) folders.set(realPath(path), path);
      } else if (hasCodeExtension(name)) {
        files.push(path);
      } else if (
        kind &&
        (extensionOf(name) === MARKDOWN_EXTENSION || (hasLiterateExtension(name) && takesText?.(name)))
      ) {
        if (reading(path, () => isLiterateProgram(path, encoding))) files.push(path);
      }
    }
  }
  return files;
}
