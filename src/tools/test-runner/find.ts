/** Finds the files of tests. */
import { basename, extname } from "node:path";
import { kindOf } from "../../project/disk.ts";
import { findSources, searchFolder } from "../../project/sources.ts";

/** Whether a source's name, without its extension, ends in `.test`. */
export function isTestFile(path: string): boolean {
  return /\.test$/i.test(basename(path, extname(path)));
}

/** A file that is named counts whatever it is called. `onFolder` hears of each folder that is searched. */
export function findTests(paths: readonly string[], encoding?: string, onFolder?: (path: string) => void): string[] {
  const inFolder = (path: string): string[] => searchFolder(path, { encoding, onFolder, takesText: isTestFile });
  return [
    ...new Set(
      paths.flatMap((path) => (kindOf(path) === "folder" ? inFolder(path).filter(isTestFile) : findSources([path]))),
    ),
  ];
}
