/** Checks that an `@import` names something that the C library or a module has. */
import {
  INTEGER_FUNCTIONS,
  OTHER_FUNCTIONS,
  REAL_FUNCTIONS,
} from "../../../../runtime/languages/newlang/foreign/mathematics.ts";
import type { Diagnostic } from "../../../base/diagnostic.ts";
import type { SourceFile } from "../../../base/source-file.ts";
import { nearWords } from "../../../base/spelling.ts";
import type { ImportResolver, ResolvedImport } from "../../../core/module-interface.ts";
import type { Of } from "../2-syntax/tree.ts";
import * as messages from "./messages.ts";

export const C_FUNCTIONS: readonly string[] = [
  ...REAL_FUNCTIONS.keys(),
  ...INTEGER_FUNCTIONS.keys(),
  ...OTHER_FUNCTIONS,
];

export function checkImport(
  source: SourceFile,
  { heading: { name }, isFunction, path }: Of<"import">,
  resolveImport: ImportResolver | undefined,
): { resolved?: ResolvedImport; diagnostics: readonly Diagnostic[] } {
  const { word } = name;
  const span = source.span(name.start, name.end);
  if (!path) {
    const isKnown = C_FUNCTIONS.includes(word);
    const near = isKnown ? [`${word}(...)`] : nearWords(word, C_FUNCTIONS);
    return { diagnostics: isKnown && isFunction ? [] : [messages.unknownCFunction(span, word, near)] };
  }
  if (!resolveImport) return { diagnostics: [messages.cannotImport(path.span)] };
  const resolved = resolveImport(path.text, path.span);
  if (resolved.language === "failed") return { resolved, diagnostics: resolved.diagnostics };
  const exports =
    resolved.language === "javascript" ? resolved.exports : resolved.module.exports.map((each) => each.name);
  if (!exports || exports.includes(word)) return { resolved, diagnostics: [] };
  return { resolved, diagnostics: [messages.unknownExport(span, path.text, word, nearWords(word, exports))] };
}
