/**
 * The standard modules, such as `prostets:text`. Their names are library entries whose code is in a part of the
 * runtime, so the front end answers their imports itself, and no host has a file to find.
 */
import type { LibraryDefinition } from "../../../runtime/library/entry.ts";
import { CONTROL } from "../../../runtime/standard/control/entries.ts";
import { JSON } from "../../../runtime/standard/json/entries.ts";
import { LIST } from "../../../runtime/standard/list/entries.ts";
import { PATTERN } from "../../../runtime/standard/pattern/entries.ts";
import { SYSTEM } from "../../../runtime/standard/system/entries.ts";
import { TEST } from "../../../runtime/standard/test/entries.ts";
import { TEXT } from "../../../runtime/standard/text/entries.ts";
import { SourceFile, type Span } from "../../base/source-file.ts";
import type { LibraryEntry } from "../../core/library-entry.ts";
import type { ModuleInterface, ResolvedImport } from "../../core/module-interface.ts";
import { entryOf } from "./library.ts";
import { unknownStandardModule } from "./standard-module-messages.ts";

const SCHEME = "prostets:";

const DEFINITIONS: Readonly<Record<string, readonly LibraryDefinition[]>> = {
  text: TEXT,
  list: LIST,
  json: JSON,
  pattern: PATTERN,
  system: SYSTEM,
  control: CONTROL,
  test: TEST,
};

export const STANDARD_PATHS: readonly string[] = Object.keys(DEFINITIONS).map(pathOfPart);

/** A cache of constants, filled as modules are asked for. */
const entriesByPath = new Map<string, ReadonlyMap<string, LibraryEntry>>();

export function pathOfPart(part: string): string {
  return SCHEME + part;
}

/** A standard module's entries, under their English and their Russian names. Any other path has none. */
export function standardNames(path: string): ReadonlyMap<string, LibraryEntry> | undefined {
  if (STANDARD_PATHS.includes(path) && !entriesByPath.has(path)) {
    const part = path.slice(SCHEME.length);
    const entries = DEFINITIONS[part].map((definition) => ({ ...entryOf(definition), part }));
    entriesByPath.set(
      path,
      new Map(
        entries.flatMap((entry) => [
          [entry.name, entry],
          [entry.russian, entry],
        ]),
      ),
    );
  }
  return entriesByPath.get(path);
}

/** The path of the standard module that has a name. */
export function standardPathWith(name: string): string | undefined {
  return STANDARD_PATHS.find((path) => !name.startsWith("_") && standardNames(path)!.has(name));
}

/** Answers an import whose path starts with `prostets:`, and no other. */
export function resolveStandard(path: string, span: Span): ResolvedImport | undefined {
  if (!path.startsWith(SCHEME)) return undefined;
  const names = standardNames(path);
  if (!names) return { language: "failed", diagnostics: [unknownStandardModule(span, path, STANDARD_PATHS)] };
  return { language: "prostets", specifier: path, module: interfaceOf(path, names) };
}

function interfaceOf(path: string, names: ReadonlyMap<string, LibraryEntry>): ModuleInterface {
  const exports = [...names.keys()].map((name) => ({
    name,
    // A name with no such spelling is private, as in any module.
    javascriptName: name.startsWith("_") ? undefined : name,
    variable: { name, place: { offset: 0 }, scope: "module" } as const,
  }));
  const arities = new Map([...names].map(([name, { least }]) => [name, least]));
  return { source: new SourceFile(path, ""), exports, awaits: false, arities };
}
