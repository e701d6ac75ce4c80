/** The formatter of ПРОСТЕЦ. It needs a file's syntax alone, so a program whose names are wrong is still laid out. */
import { sortAndCapDiagnostics } from "../../../base/diagnostic-list.ts";
import { type Diagnostic, hasErrors } from "../../../base/diagnostic.ts";
import { SourceFile } from "../../../base/source-file.ts";
import type { Formatter } from "../../../core/front-end.ts";
import { findCode } from "../1-literate/literate.ts";
import { tokenise, type Tokens } from "../2-tokens/tokenise.ts";
import { parse, type Syntax } from "../3-syntax/parse.ts";
import { standardRules } from "../3-syntax/standard.ts";
import { print } from "./layout.ts";
import { TokenStream } from "./token-stream.ts";
import { layOutFile } from "./top-level.ts";

export const format: Formatter = (source, resolveImport) => {
  const code = findCode(source);
  if (hasErrors(code.diagnostics)) return { diagnostics: sortAndCapDiagnostics(source, code.diagnostics) };
  const input = tokenise(source, code.regions);
  const syntax = parse(input, { home: { isStandard: false }, inherited: standardRules(), resolveImport });
  const diagnostics = [...input.diagnostics, ...syntax.diagnostics];
  if (!isWhole(input, syntax, diagnostics)) return { diagnostics: sortAndCapDiagnostics(source, diagnostics) };

  const tokens = new TokenStream(input, code.regions);
  const text = tokens.restore(print(layOutFile(tokens, syntax)));
  if (text !== source.text) checkSameProgram(input, new SourceFile(source.path, text));
  return { text, diagnostics: [] };
};

/** Whether all the text could be read. An import that failed matters only if its rules were missed. */
function isWhole(input: Tokens, syntax: Syntax, diagnostics: readonly Diagnostic[]): boolean {
  const ofImports = syntax.imports.flatMap(({ resolved }) =>
    resolved.language === "failed" ? resolved.diagnostics : [],
  );
  const ofText = diagnostics.filter((diagnostic) => !ofImports.includes(diagnostic));
  return !hasErrors(ofText) && input.faults.length === 0 && !syntax.hasUnreadText;
}

/** A bug of the formatter must never reach the user's file, so its result is read again. */
function checkSameProgram(before: Tokens, formatted: SourceFile): void {
  const outline = ({ source, tokens, comments }: Tokens): string[] =>
    [...tokens, ...comments].map(({ start, end }) => source.text.slice(start, end).trimEnd());
  const [expected, found] = [outline(before), outline(tokenise(formatted, findCode(formatted).regions))];
  if (expected.length !== found.length || expected.some((text, index) => text !== found[index]))
    throw new Error(`formatting would change the program in ${formatted.path}`);
}
