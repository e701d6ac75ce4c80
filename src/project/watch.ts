/** Rebuilding on change. It watches folders, not files, because an editor may save by replacing the file. */
import type { FSWatcher } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { hasSourceExtension } from "../languages/descriptors.ts";
import { fs, kindOf } from "./disk.ts";
import { displayPath } from "./paths.ts";
import { cannotWatch, errorCode } from "./problem.ts";

export interface Watched {
  /** They need not exist. */
  readonly files: Iterable<string>;
  /** Folders in which a new source may appear. */
  readonly folders: Iterable<string>;
}

/** Milliseconds for the several steps of one save to end. */
const SETTLE = 40;
/** An empty file is probably half saved, so it gets longer. */
const SETTLE_EMPTY = 500;

/** Calls `rebuild` now and after each change to what it last depended on. It ends only if watching fails. */
export async function watch(rebuild: () => Promise<Watched>): Promise<never> {
  const changed = new Set<string>();
  let wake = (): void => {};
  let watchers: FSWatcher[] = [];
  let known = new Set<string>();
  try {
    for (;;) {
      changed.clear();
      const { files, folders } = await rebuild();
      const searched = new Set(folders);
      const awaited = new Set([...files, ...searched].map((path) => firstMissing(resolve(path))));
      const matters = (path: string): boolean =>
        awaited.has(path) || (searched.has(dirname(path)) && (hasSourceExtension(path) || kindOf(path) === "folder"));

      // Watchers are made anew each time, since a folder may have been replaced by another of the same name.
      const watched = new Set([...searched, ...[...awaited].map((path) => dirname(path))]);
      const previous = watchers;
      watchers = [...watched].flatMap((folder) =>
        watchFolder(folder, (name) => {
          // A folder reports its own removal under its own name.
          if (name !== null && name !== basename(folder) && !matters(join(folder, name))) return;
          changed.add(join(folder, name ?? ""));
          wake();
        }),
      );
      for (const watcher of previous) watcher.close();

      // What was not watched during this build may have changed unseen, so look once more.
      const isSettled = [...awaited].every((path) => known.has(path));
      known = awaited;
      if (isSettled && changed.size === 0) await new Promise<void>((done) => (wake = done));
      await pause(SETTLE);
      for (let waited = 0; waited < SETTLE_EMPTY && [...changed].some(isEmpty); waited += SETTLE) await pause(SETTLE);
    }
  } finally {
    for (const watcher of watchers) watcher.close();
  }
}

function watchFolder(folder: string, onChange: (name: string | null) => void): FSWatcher[] {
  try {
    return [fs.watch(folder, (_, name) => onChange(name)).on("error", () => onChange(null))];
  } catch (error) {
    // Packages are looked for in every folder up to the root, and not all of those are the user's to read.
    if (errorCode(error) === "EACCES" || errorCode(error) === "EPERM") return [];
    if (errorCode(error) !== "ENOENT") throw cannotWatch(displayPath(folder), error);
    setTimeout(onChange, SETTLE, null);
    return [];
  }
}

/** The path itself, or the outermost of its folders that does not exist yet. */
function firstMissing(path: string): string {
  const folder = dirname(path);
  return folder === path || kindOf(folder) === "folder" ? path : firstMissing(folder);
}

function isEmpty(path: string): boolean {
  try {
    return fs.statSync(path).size === 0;
  } catch {
    return false;
  }
}

function pause(milliseconds: number): Promise<void> {
  return new Promise((done) => setTimeout(done, milliseconds));
}
