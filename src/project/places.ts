/** Tells the user's own sources from those of packages, which must have no say in where a build's files go. */
import { basename, dirname, join, sep } from "node:path";
import { type Dependency, type SourceModule, withImports } from "./graph.ts";
import { pathBetween } from "./paths.ts";
import { foldersAbove, PACKAGES_HOME, readManifest } from "./resolution.ts";

export interface Place {
  /** Where the source stands. */
  readonly path: string;
  readonly inPackage?: {
    readonly name: string;
    /** The name and the version, as a path that no other package of the build has. */
    readonly label: string;
    /** From the package's folder, with slashes. */
    readonly path: string;
  };
}

/**
 * The place of every module of a build, imported ones first. `named` has those of the command line, with their paths.
 * They are the user's own, and so is whatever they import without entering a package.
 */
export function placesOf(named: ReadonlyMap<SourceModule, string>): Map<SourceModule, Place> {
  const own = new Set(named.keys());
  for (const importer of own) {
    for (const each of importer.dependencies) if (each.module && !entersPackage(importer, each)) own.add(each.module);
  }
  const labels = new Map<string, string>();
  const placeOf = (module: SourceModule): Place => {
    const { path } = module;
    if (own.has(module)) return { path: named.get(module) ?? path };
    const { folder, name, version } = packageOf(path);
    if (!labels.has(folder)) labels.set(folder, unused(version ? `${name}@${version}` : name, [...labels.values()]));
    return { path, inPackage: { name, label: labels.get(folder)!, path: pathBetween(folder, path) } };
  };
  return new Map(withImports([...named.keys()]).map((module) => [module, placeOf(module)]));
}

/** A linked package stands outside `node_modules`, and a relative path may lead inside. */
function entersPackage(importer: SourceModule, { file, resolution }: Dependency): boolean {
  return resolution?.isInstalled === true || pathBetween(importer.path, file!).split("/").includes(PACKAGES_HOME);
}

/** The package is the nearest folder whose manifest has a name, or that stands in `node_modules`. */
function packageOf(file: string): { folder: string; name: string; version?: string } {
  for (const folder of foldersAbove(dirname(file))) {
    const { name, version } = readManifest(join(folder, "package.json")) ?? {};
    const installedAs = /(?:^|\/)node_modules\/((?:@[^/]+\/)?[^/@][^/]*)$/.exec(folder.replaceAll(sep, "/"))?.[1];
    const known = installedAs ?? name;
    if (typeof known !== "string") continue;
    return {
      folder,
      name: known.split("/").map(asFileName).join("/"),
      version: typeof version === "string" ? asFileName(version) : undefined,
    };
  }
  return { folder: dirname(file), name: asFileName(basename(dirname(file))) };
}

/** A manifest is somebody else's text, which must not lead the output out of its folder. */
function asFileName(text: string): string {
  return text.replace(/^\.|[^\p{L}\d@+._-]|^$/gu, "_");
}

/** A package manager may install one version twice, with different dependencies. */
function unused(label: string, taken: readonly string[]): string {
  let candidate = label;
  for (let copy = 2; taken.includes(candidate); copy++) candidate = `${label}~${copy}`;
  return candidate;
}
