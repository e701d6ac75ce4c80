/** One file at a time, as a loader or a bundler asks for it. */
import { type Diagnostic, hasErrors } from "../../base/diagnostic.ts";
import { hasCodeExtension, hasLiterateExtension } from "../../languages/descriptors.ts";
import { type SourceModule, type ModuleGraph, withImports } from "../../project/graph.ts";
import { inPlace, link, type Linked, type LinkOptions, mapInPlace } from "../../project/link.ts";
import { isLiterateProgram } from "../../project/sources.ts";

/** Other Markdown and text files are left to whichever loader wants them. */
export function isSourceFile(path: string, encoding?: string): boolean {
  if (hasCodeExtension(path)) return true;
  try {
    return hasLiterateExtension(path) && isLiterateProgram(path, encoding);
  } catch {
    return false;
  }
}

/**
 * With no code, the diagnostics are the errors that caused that, in whichever module they are. Call it inside
 * `withFrontEnds`.
 */
export function compileFile(
  graph: ModuleGraph,
  path: string,
  options: Omit<LinkOptions, "map" | "displayPath">,
): Linked & { readonly module: SourceModule } {
  const module = graph.load(path);
  const linked = link(module, {
    specifierOf: inPlace(module),
    ...options,
    map: mapInPlace(module),
    displayPath: module.source.path,
  });
  if (linked.code !== undefined) return { module, ...linked };
  const imported = withImports([module]).slice(0, -1);
  const diagnostics: Diagnostic[] = [...imported.flatMap((each) => each.analysis.diagnostics), ...linked.diagnostics];
  return { module, diagnostics: diagnostics.filter((diagnostic) => hasErrors([diagnostic])) };
}
