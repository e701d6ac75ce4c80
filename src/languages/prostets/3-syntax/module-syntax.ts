/** The grammar that a ПРОСТЕЦ module offers its importers. It travels as the payload of the module's interface. */
import type { LibraryEntry } from "../../../core/library-entry.ts";
import type { LanguagePayload, ModuleInterface } from "../../../core/module-interface.ts";
import type { Rule, RuleHome } from "./rule.ts";

export interface ModuleSyntax extends LanguagePayload {
  readonly language: "prostets";
  /** The module's own rules, in order. */
  readonly rules: readonly Rule[];
  /** What free names mean in those rules' templates, and in the templates of other modules that they use. */
  readonly templateNames: ReadonlyMap<RuleHome, ReadonlyMap<string, TemplateName>>;
}

/** A library entry, or an `Export.name`. `setter` names an exported procedure that assigns the variable. */
export type TemplateName = { readonly entry: LibraryEntry } | { readonly export: string; readonly setter?: string };

const NO_SYNTAX: ModuleSyntax = { language: "prostets", rules: [], templateNames: new Map() };

/** Reads a module's rules and template names. A module written in another language has none. */
export function syntaxOf({ payload }: ModuleInterface): ModuleSyntax {
  return payload?.language === "prostets" ? (payload as ModuleSyntax) : NO_SYNTAX;
}
