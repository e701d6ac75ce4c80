/** Packages are found from the importing file, so a module that is built elsewhere may lose sight of them. */
import { resolve } from "import-meta-resolve";
import { isBuiltin } from "node:module";
import { dirname } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import type { Diagnostic } from "../base/diagnostic.ts";
import { packageNotFound } from "./import-messages.ts";
import { kindOf } from "./disk.ts";
import type { SourceModule } from "./graph.ts";
import { specifierBetween } from "./paths.ts";

function resolvePackage(specifier: string, importer: string): string | undefined {
  try {
    const url = resolve(specifier, pathToFileURL(importer).href);
    if (url.startsWith("file:")) return kindOf(fileURLToPath(url)) === "file" ? url : undefined;
    return url.startsWith("node:") && !isBuiltin(url) ? undefined : url;
  } catch {
    return undefined;
  }
}

/** The package's name if that means the same from the output as from the source, else the way to its file. */
export function packageSpecifier(specifier: string, source: string, output: string): string {
  const meant = resolvePackage(specifier, source);
  if (meant === undefined || meant === resolvePackage(specifier, output)) return specifier;
  return meant.startsWith("file:") ? specifierBetween(dirname(output), fileURLToPath(meant)) : meant;
}

/** Only warnings: a bundler or an import map may yet supply the package. */
export function missingPackages({ path, dependencies }: SourceModule): Diagnostic[] {
  return dependencies
    .filter(({ file, written }) => file === undefined && resolvePackage(written, path) === undefined)
    .map(({ span, written }) => packageNotFound(span, written));
}
