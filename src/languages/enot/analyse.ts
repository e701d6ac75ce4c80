/** Runs the stages of Енот in order, from text to the core tree. It is pure, and takes any text, half-typed code included. */
import { sortAndCapDiagnostics } from "../../base/diagnostic-list.ts";
import { hasErrors } from "../../base/diagnostic.ts";
import type { SourceFile } from "../../base/source-file.ts";
import type * as Core from "../../core/front-end.ts";
import type { ModuleInterface } from "../../core/module-interface.ts";
import type { Export } from "../../core/tree.ts";
import { commentAbove } from "./1-tokens/comments.ts";
import { tokenise, type Tokens } from "./1-tokens/tokenise.ts";
import { parse } from "./2-syntax/parse.ts";
import type { Item } from "./2-syntax/tree.ts";
import { check } from "./3-check/check.ts";
import type { Occurrence, Scope } from "./3-check/context.ts";
import type { Payload } from "./3-check/imports.ts";
import { spell, spellHeader } from "./3-check/spelling.ts";
import type { CheckedModule, Variable } from "./3-check/tree.ts";
import { javascriptNames, lower } from "./4-lower/module.ts";

/** What editors need to know of a text. */
export interface SourceIndex {
  readonly module: ModuleInterface;
  readonly tokens: Tokens;
  readonly items: readonly Item[];
  readonly occurrences: readonly Occurrence[];
  readonly scopes: readonly Scope[];
}

export interface Analysis extends Core.Analysis {
  readonly checked?: CheckedModule;
  readonly index?: SourceIndex;
}

export function analyse(source: SourceFile, options: Core.AnalysisOptions = {}): Analysis {
  const tokens = tokenise(source);
  const syntax = parse(tokens);
  const checked = check(source, syntax.items, options);
  const diagnostics = sortAndCapDiagnostics(
    source,
    [tokens, syntax, checked].flatMap((stage) => stage.diagnostics),
  );
  const module = interfaceOf(tokens, checked.module);
  const index = checked.index && { ...checked.index, module, tokens, items: syntax.items };
  if (hasErrors(diagnostics) || checked.hasFailedImport) return { diagnostics, index };
  return { program: lower(source, checked.module), module, checked: checked.module, diagnostics, index };
}

/** Other languages read only the names of the exports. Енот reads the payload, which has their types. */
function interfaceOf(tokens: Tokens, checked: CheckedModule): ModuleInterface {
  const { source } = tokens;
  const exports = [...javascriptNames(checked)].map(([symbol, javascriptName]): Export => {
    const { name, span, type } = symbol as Variable;
    return {
      name,
      javascriptName,
      variable: { name, place: { offset: span.start }, scope: "module" },
      comment: commentAbove(tokens, span.start),
      header: symbol.kind === "function" ? spellHeader(symbol) : `${name} : ${spell(type)}`,
    };
  });
  const payload: Payload = { language: "enot", exports: checked.exports };
  return { source, exports, awaits: false, arities: new Map(), payload };
}
