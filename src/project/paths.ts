/** Paths and URLs. `system` is there so that the logic can be tested with `path.win32` anywhere. */
import path, { type PlatformPath } from "node:path";
import { pathToFileURL } from "node:url";

export function hasScriptExtension(file: string): boolean {
  return /\.[cm]?[jt]sx?$/i.test(file);
}

/** How to import `file` from a module in `folder`: a relative URL, unless they are on different drives. */
export function specifierBetween(folder: string, file: string, system: PlatformPath = path): string {
  const relative = system.relative(folder, file);
  if (system.isAbsolute(relative)) return pathToFileURL(file, { windows: system === path.win32 }).href;
  // Bundlers read a specifier as a path, so only what would change its meaning as a URL is escaped.
  const escape = (segment: string): string => segment.replace(/[%#?\\\p{Cc}]| $/gu, encodeURIComponent);
  const url = relative.split(system.sep).map(escape).join("/");
  return url.startsWith("../") ? url : `./${url}`;
}

/** The same for a map's `sources`, which VS Code reads as paths too. */
export function sourceBetween(folder: string, file: string): string {
  return specifierBetween(folder, file).replace(/^\.\/(?![^/]*:| )/, "");
}

/** The same with everything escaped, for a map's comment. */
export function urlBetween(folder: string, file: string, system: PlatformPath = path): string {
  const relative = system.relative(folder, file);
  if (system.isAbsolute(relative)) return pathToFileURL(file, { windows: system === path.win32 }).href;
  return relative.split(system.sep).map(encodeURIComponent).join("/").replaceAll("'", "%27");
}

/** The same with nothing escaped, for a bundler or a person. */
export function pathBetween(folder: string, file: string, system: PlatformPath = path): string {
  return system.relative(folder, file).split(system.sep).join("/");
}

export function isInside(folder: string, file: string, system: PlatformPath = path): boolean {
  const relative = system.relative(folder, file);
  return relative.split(system.sep)[0] !== ".." && !system.isAbsolute(relative);
}

/** The deepest folder that holds all these folders, if they are on one drive. */
export function commonFolder(folders: readonly string[], system: PlatformPath = path): string | undefined {
  let common = folders[0];
  for (const folder of folders) {
    while (!isInside(common, folder, system)) {
      if (system.dirname(common) === common) return undefined;
      common = system.dirname(common);
    }
  }
  return common;
}

/** A file's name in messages: from the current folder, unless the absolute path is the shorter. */
export function displayPath(file: string): string {
  const relative = path.relative(process.cwd(), file) || ".";
  return relative.length <= file.length ? relative : file;
}
