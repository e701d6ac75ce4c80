/** Packages are found from the importing file, so a module that is built elsewhere may lose sight of them. */
import { isBuiltin } from "node:module";
import { dirname } from "node:path";
import type { Diagnostic } from "../base/diagnostic.ts";
import { packageNotFound } from "./import-messages.ts";
import { kindOf, realPath } from "./disk.ts";
import type { SourceModule } from "./graph.ts";
import { specifierBetween } from "./paths.ts";
import { resolveBare } from "./resolution.ts";

/** What Node would import: the real path of a file, or else a URL. */
function resolvePackage(specifier: string, importer: string): { file?: string; url?: string } | undefined {
  if (URL.canParse(specifier))
    return specifier.startsWith("node:") && !isBuiltin(specifier) ? undefined : { url: specifier };
  const { file, builtin } = resolveBare(specifier, dirname(importer));
  if (builtin) return { url: builtin };
  return file !== undefined && kindOf(file) === "file" ? { file: realPath(file) } : undefined;
}

/** The package's name if that means the same from the output as from the source, else the way to its file. */
export function packageSpecifier(specifier: string, source: string, output: string): string {
  const meant = resolvePackage(specifier, source);
  const found = resolvePackage(specifier, output);
  if (!meant || (meant.file === found?.file && meant.url === found?.url)) return specifier;
  return meant.url ?? specifierBetween(dirname(output), meant.file!);
}

/** Only warnings: a bundler or an import map may yet supply the package. */
export function missingPackages({ path, dependencies }: SourceModule): Diagnostic[] {
  return dependencies
    .filter(({ file, written }) => file === undefined && resolvePackage(written, path) === undefined)
    .map(({ span, written }) => packageNotFound(span, written));
}
