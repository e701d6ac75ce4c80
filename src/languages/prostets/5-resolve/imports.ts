/** The names that a file imports. Each becomes a binding of the output only when something asks for it. */
import type { SourceFile, Span } from "../../../base/source-file.ts";
import { spacedName } from "../2-tokens/words.ts";
import type { ImportDeclaration, ImportedName } from "../3-syntax/imports.ts";
import { syntaxOf, type TemplateName } from "../3-syntax/module-syntax.ts";
import type { RuleHome } from "../3-syntax/rule.ts";
import { standardNames } from "../standard-modules.ts";
import type { LibraryEntry } from "../../../core/library-entry.ts";
import { camelCase } from "../../../core/javascript-names.ts";
import type { ModuleInterface } from "../../../core/module-interface.ts";
import type { Import, Variable } from "../../../core/tree.ts";
import type { Diagnostic } from "../../../base/diagnostic.ts";
import * as messages from "./messages/exports.ts";
import { nearWords } from "../../../base/spelling.ts";

/** One export of one module. */
export interface ImportOrigin {
  readonly declaration: ImportDeclaration;
  /** An `Export.name`, or the exact name of a JavaScript export. */
  readonly name: string;
}

type Bindings = Map<string, { readonly name: string; readonly variable: Variable }>;

export function moduleOf({ resolved }: ImportDeclaration): ModuleInterface | undefined {
  return resolved.language === "prostets" ? resolved.module : undefined;
}

/** The library entry behind a name of a standard module. */
export function standardEntryOf({ declaration, name }: ImportOrigin): LibraryEntry | undefined {
  return standardNames(declaration.path)?.get(name);
}

function specifierOf({ resolved, path }: ImportDeclaration): string {
  return resolved.language === "failed" ? path : resolved.specifier;
}

function publicNames(module: ModuleInterface): string[] {
  return module.exports.filter((entry) => entry.javascriptName !== undefined).map((entry) => entry.name);
}

/** What an import without a list brings: each export's name here, and in its module. */
export function importableNames({ resolved }: ImportDeclaration): [local: string, name: string][] {
  if (resolved.language === "failed") return [];
  if (resolved.language === "prostets") return publicNames(resolved.module).map((name) => [name, name]);
  return (resolved.exports ?? []).flatMap((name): [string, string][] => {
    const local = spacedName(name);
    return local ? [[local, name]] : [];
  });
}

export class ImportTable {
  readonly diagnostics: Diagnostic[] = [];
  readonly origins = new Map<Variable, ImportOrigin>();
  /** The entries of this file's import lists. */
  readonly listed: { readonly entry: ImportedName; readonly variable: Variable }[] = [];
  /** A whole import failed, so any name may have been meant to come from it. */
  isIncomplete = false;
  private readonly meanings = new Map<string, ImportOrigin[]>();
  private readonly bindings = new Map<string, Bindings>();

  /** In a REPL session, `declarations` include those of earlier entries, and a later one overrides. */
  constructor(
    private readonly source: SourceFile,
    readonly declarations: readonly ImportDeclaration[],
    private readonly laterWins: boolean,
  ) {
    for (const declaration of declarations) {
      const { resolved, names } = declaration;
      if (names) this.addList(declaration, names);
      else if (resolved.language === "failed") this.isIncomplete = true;
      else for (const [local, name] of importableNames(declaration)) this.add(local, { declaration, name });
    }
  }

  private addList(declaration: ImportDeclaration, entries: readonly ImportedName[]): void {
    const { resolved, path } = declaration;
    const isProstets = resolved.language === "prostets";
    const known =
      resolved.language === "failed" ? undefined : isProstets ? publicNames(resolved.module) : resolved.exports;
    const available = known && new Set(known);
    for (const entry of entries) {
      const name = entry.isExact || isProstets ? entry.name : camelCase(entry.name);
      // A string also reaches what a module exports only for its templates, which `prostets expand` has to spell.
      const isHidden = entry.isExact && moduleOf(declaration)?.exports.some((other) => other.name === name);
      if (available && !available.has(name) && !isHidden) {
        const near = this.diagnostics.length < 20 ? nearWords(name, available) : [];
        const spellings = near.map((other) =>
          isProstets ? other : (spacedName(other) ?? `${entry.local} = "${other}"`),
        );
        const hasDefault = !isProstets && available.has("default");
        this.diagnostics.push(
          messages.missingExport(entry.nameSpan, name, path, spellings, hasDefault ? entry.local : undefined),
        );
      }
      this.add(entry.local, { declaration, name });
      if (this.isOwn(declaration))
        this.listed.push({ entry, variable: this.variable({ declaration, name }, entry.local, entry.localSpan) });
    }
  }

  private add(local: string, origin: ImportOrigin): void {
    const earlier = (!this.laterWins && this.meanings.get(local)) || [];
    const isSame = (other: ImportOrigin): boolean =>
      other.name === origin.name && specifierOf(other.declaration) === specifierOf(origin.declaration);
    if (!earlier.some(isSame)) this.meanings.set(local, [...earlier.slice(0, 1), origin]);
  }

  isOwn(declaration: ImportDeclaration): boolean {
    return declaration.pathSpan.source === this.source;
  }

  names(): Iterable<string> {
    return this.meanings.keys();
  }

  /** Finds the exports that a name was imported from. Two of them make the name ambiguous. */
  find(name: string): readonly ImportOrigin[] | undefined {
    return this.meanings.get(name);
  }

  /** An import whose module exports the name, but whose list leaves it out. */
  declarationWith(name: string): ImportDeclaration | undefined {
    return this.declarations.find(({ resolved, names }) => {
      if (!names || names.some((entry) => entry.name === name)) return false;
      if (resolved.language === "prostets") return publicNames(resolved.module).includes(name);
      return resolved.language === "javascript" && resolved.exports?.includes(camelCase(name));
    });
  }

  /** What a free name means in a template of another module, and the import that leads there. */
  findTemplateName(
    home: RuleHome,
    name: string,
  ): { declaration: ImportDeclaration; meaning: TemplateName } | undefined {
    for (const declaration of this.declarations) {
      const module = moduleOf(declaration);
      const meaning = module && syntaxOf(module).templateNames.get(home)?.get(name);
      if (meaning) return { declaration, meaning };
    }
    return undefined;
  }

  variable(origin: ImportOrigin, local: string, at: Span = origin.declaration.pathSpan): Variable {
    const specifier = specifierOf(origin.declaration);
    const bindings: Bindings = this.bindings.get(specifier) ?? new Map();
    this.bindings.set(specifier, bindings);
    const key = `${local}=${origin.name}`;
    let variable = bindings.get(key)?.variable;
    if (!variable) {
      const place = { offset: at.source === this.source ? at.start : 0 };
      variable = {
        name: local,
        place,
        scope: "imported",
        arity: moduleOf(origin.declaration)?.arities.get(origin.name),
      };
      bindings.set(key, { name: origin.name, variable });
      this.origins.set(variable, origin);
    }
    return variable;
  }

  /** Lists the imports of the output: one for each module, in the order of their first `IMPORT`s. */
  imports(): Import[] {
    const imports = new Map<string, Import>();
    for (const declaration of this.declarations) {
      const { resolved, pathSpan } = declaration;
      if (resolved.language === "failed" || imports.has(resolved.specifier) || standardNames(declaration.path))
        continue;
      const { language, specifier } = resolved;
      const bindings = [...(this.bindings.get(specifier)?.values() ?? [])];
      const isOwn = this.isOwn(declaration);
      if (isOwn || bindings.length > 0)
        imports.set(specifier, { language, specifier, place: { offset: isOwn ? pathSpan.start : 0 }, bindings });
    }
    return [...imports.values()];
  }
}
