/** Looks up a name that is not local: among the file's definitions, its imports and the library. */
import type { RuleHome } from "../3-syntax/rule.ts";
import type { LibraryEntry } from "../../../core/library-entry.ts";
import { LIBRARY } from "../library.ts";
import type { Variable } from "../../../core/tree.ts";
import { skeleton } from "../../../base/spelling.ts";
import { type ImportOrigin, type ImportTable, standardEntryOf } from "./imports.ts";

export const LIBRARY_NAMES: ReadonlyMap<string, LibraryEntry> = new Map(
  LIBRARY.flatMap((entry) => [[entry.name, entry] as const, [entry.russian, entry] as const]),
);

export type Meaning =
  /** `setter` assigns a variable of another module, on behalf of that module's template. */
  | { readonly kind: "variable"; readonly variable: Variable; readonly setter?: Variable }
  | { readonly kind: "library"; readonly entry: LibraryEntry }
  | { readonly kind: "ambiguous"; readonly origins: readonly ImportOrigin[] };

/** The names that the whole file sees: its own, then the imported ones, then the library's. */
export class TopLevel {
  readonly own = new Map<string, Variable>();
  private skeletons: Map<string, string> | undefined;

  constructor(
    readonly home: RuleHome,
    readonly imports: ImportTable,
  ) {}

  *names(): Generator<string> {
    yield* this.own.keys();
    yield* this.imports.names();
    yield* LIBRARY_NAMES.keys();
  }

  has(name: string): boolean {
    return this.own.has(name) || this.imports.find(name) !== undefined || LIBRARY_NAMES.has(name);
  }

  find(name: string): Meaning | undefined {
    const variable = this.own.get(name);
    if (variable) return { kind: "variable", variable };
    const origins = this.imports.find(name);
    if (origins && origins.length > 1) return { kind: "ambiguous", origins };
    const entry = origins ? standardEntryOf(origins[0]) : LIBRARY_NAMES.get(name);
    if (entry) return { kind: "library", entry };
    return origins && { kind: "variable", variable: this.imports.variable(origins[0], name) };
  }

  /** Finds a top-level name that looks like this one. Call it only after every such name is declared. */
  lookAlikeOf(name: string): string | undefined {
    this.skeletons ??= new Map([...this.names()].reverse().map((known) => [skeleton(known), known]));
    return this.skeletons.get(skeleton(name));
  }

  /** What a name means at the top level of the module that wrote an imported rule. */
  findForeign(home: RuleHome, name: string): Meaning | undefined {
    const found = this.imports.findTemplateName(home, name);
    if (!found) return undefined;
    const { declaration, meaning } = found;
    if ("entry" in meaning) return { kind: "library", entry: meaning.entry };
    const bind = (exported: string): Variable => this.imports.variable({ declaration, name: exported }, name);
    return {
      kind: "variable",
      variable: bind(meaning.export),
      setter: meaning.setter === undefined ? undefined : bind(meaning.setter),
    };
  }
}
