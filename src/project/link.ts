/** Generates a module's code once it is known where the code will stand, and so how it must spell its imports. */
import { basename, dirname } from "node:path";
import { pathToFileURL } from "node:url";
import { type Diagnostic, hasErrors } from "../base/diagnostic.ts";
import { generate } from "../backend/generate.ts";
import type { Dependency, SourceModule } from "./graph.ts";
import { specifierBetween } from "./paths.ts";

export interface LinkOptions extends Omit<Parameters<typeof generate>[1], "library" | "optimise"> {
  /** How to spell an import. Unless given, a file is imported by its absolute URL. */
  readonly specifierOf?: (dependency: Dependency) => string;
}

export interface Linked {
  /** Absent if this module, or one that it imports, has an error. */
  readonly code?: string;
  readonly map?: string;
  readonly runtimeParts?: readonly string[];
  /** Of this module only, from every stage. */
  readonly diagnostics: readonly Diagnostic[];
}

export function link(module: SourceModule, { specifierOf, ...options }: LinkOptions): Linked {
  const { program, diagnostics: found } = module.analysis;
  if (!program || hasErrors(found)) return { diagnostics: found };

  const spellings = new Map<string, string>();
  for (const dependency of module.dependencies) {
    const { answer } = dependency;
    if (answer.language === "failed") return { diagnostics: found };
    if (specifierOf) spellings.set(answer.specifier, specifierOf(dependency));
  }
  const imports = program.imports.map((each) => ({
    ...each,
    specifier: spellings.get(each.specifier) ?? each.specifier,
  }));
  const { code, map, runtimeParts, diagnostics: late } = generate({ ...program, imports }, options);
  const diagnostics = [...found, ...late];
  return hasErrors(late) ? { diagnostics } : { code, map, runtimeParts, diagnostics };
}

/** The `map` option for code that is loaded under its source's own name. VS Code unescapes only an absolute URL. */
export function mapInPlace({ path }: SourceModule): LinkOptions["map"] {
  return { file: basename(path), source: pathToFileURL(path).href };
}

/** The `specifierOf` option for such code, which imports the sources of other modules too. */
export function inPlace({ path }: SourceModule): LinkOptions["specifierOf"] {
  return ({ file, written }) => (file ? specifierBetween(dirname(path), file) : written);
}

/** `code` ends with a line end, as all generated code does. */
export function withMapComment(code: string, url: string): string {
  return `${code}//# sourceMappingURL=${url}\n`;
}

export function withInlineMap(code: string, map: string | undefined): string {
  return map ? withMapComment(code, `data:application/json;base64,${Buffer.from(map).toString("base64")}`) : code;
}
