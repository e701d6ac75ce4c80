/**
 * Finds what a package's name or a `#name` stands for, by the resolution algorithm of Node's `import`. Node's own
 * resolver, and the packages that copy it, remember every `package.json` for good and do not say what they have read,
 * so a watcher or an editor could not follow an installation with them.
 */
import { dirname, join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { say } from "../base/wording.ts";
import type { Wording } from "../base/diagnostic.ts";
import { fs, kindOf } from "./disk.ts";
import { exportedTarget, importedTarget } from "./package-targets.ts";

export const PACKAGES_HOME = "node_modules";

export interface ResolutionOptions {
  /** Those of this Node, unless given. */
  readonly conditions?: readonly string[];
  /** Hears of each path that the answer depends on, whether or not it exists. */
  readonly onLook?: (path: string) => void;
}

/** It is empty if there is no such package. */
export interface Resolution {
  /** It need not exist, and its links are not followed. */
  readonly file?: string;
  /** The `node:` URL of one of Node's own modules. */
  readonly builtin?: string;
  /** The file was found through `node_modules`, and not in the importer's own package. */
  readonly isInstalled?: boolean;
  /** Why a package that is there gives no file. */
  readonly refusal?: Wording;
}

type Manifest = Readonly<Partial<Record<"name" | "version" | "main" | "exports" | "imports", unknown>>>;

const NOT_EXPORTED = say("its package does not export it", "пакет его не экспортирует");

export function resolveBare(specifier: string, folder: string, options: ResolutionOptions = {}): Resolution {
  const { conditions = nodeConditions(), onLook } = options;
  if (process.getBuiltinModule("node:module").isBuiltin(specifier)) return { builtin: `node:${specifier}` };
  const manifestIn = (home: string): Manifest | undefined => {
    onLook?.(join(home, "package.json"));
    return readManifest(join(home, "package.json"));
  };
  const exported = (home: string, exports: unknown, subpath: string): Resolution => {
    const file = fileAt(home, exportedTarget(exports, subpath, conditions));
    return file === undefined ? { refusal: NOT_EXPORTED } : { file };
  };
  const scope = scopeOf(folder, manifestIn);

  if (specifier.startsWith("#")) {
    const target = scope && importedTarget(scope.manifest.imports, specifier, conditions);
    if (target === undefined || target.startsWith("#")) return {};
    return target.startsWith("./") ? { file: fileAt(scope!.home, target) } : resolveBare(target, scope!.home, options);
  }

  const [, name, rest] = /^((?:@[^/%\\]+\/)?[^@./%\\][^/%\\]*)(\/.*|)$/s.exec(specifier) ?? [];
  if (name === undefined) return {};
  if (scope?.manifest.name === name && scope.manifest.exports != null) {
    return exported(scope.home, scope.manifest.exports, `.${rest}`);
  }
  for (const above of foldersAbove(folder)) {
    const home = join(above, PACKAGES_HOME, name);
    for (const path of [join(above, PACKAGES_HOME), home]) onLook?.(path);
    if (kindOf(home) !== "folder") continue;
    const { exports, main } = manifestIn(home) ?? {};
    if (exports != null) return { ...exported(home, exports, `.${rest}`), isInstalled: true };
    // In an `IMPORT`, `#` and `%` are ordinary characters, so the path is first tried as it is written.
    const candidates = rest ? [join(home, rest), fileAt(home, `.${rest}`)] : mainCandidates(home, main);
    const file = candidates.find((each) => each !== undefined && (onLook?.(each), kindOf(each) === "file"));
    return { file: file ?? candidates[0], isInstalled: true };
  }
  return {};
}

/** The importer's own package. */
function scopeOf(
  folder: string,
  manifestIn: (home: string) => Manifest | undefined,
): { home: string; manifest: Manifest } | undefined {
  for (const home of foldersAbove(folder)) {
    if (home === join(dirname(home), PACKAGES_HOME)) break;
    const manifest = manifestIn(home);
    if (manifest) return { home, manifest };
  }
  return undefined;
}

/** Where a package with no `exports` may have its entry. */
function mainCandidates(home: string, main: unknown): string[] {
  const extensions = [".js", ".json", ".node"];
  const indexes = extensions.map((extension) => `/index${extension}`);
  const named = typeof main === "string" ? ["", ...extensions, ...indexes].map((ending) => main + ending) : [];
  return [...named, ...indexes].map((path) => join(home, path));
}

function fileAt(home: string, url: string | undefined): string | undefined {
  try {
    return url && fileURLToPath(new URL(url, pathToFileURL(`${home}/`)));
  } catch {
    return undefined;
  }
}

/** The folder itself, and then each one that holds it. */
export function* foldersAbove(folder: string): Generator<string> {
  yield folder;
  if (dirname(folder) !== folder) yield* foldersAbove(dirname(folder));
}

/** A manifest that is not JSON, as while it is being written, is an empty one. */
export function readManifest(path: string): Manifest | undefined {
  if (kindOf(path) !== "file") return undefined;
  try {
    return Object(JSON.parse(fs.readFileSync(path, "utf8").replace(/^\uFEFF/, ""))) as Manifest;
  } catch {
    return {};
  }
}

/** The conditions of `import` in this process, with those that `--conditions` adds. */
function nodeConditions(): string[] {
  const flags = [process.env.NODE_OPTIONS, ...process.execArgv].join(" ");
  const added = Array.from(flags.matchAll(/(?:^|\s)(?:--conditions[=\s]|-C\s)\s*"?([^\s"]+)/g), ([, name]) => name);
  return ["node", "import", "module-sync", ...(flags.includes("--no-addons") ? [] : ["node-addons"]), ...added];
}
