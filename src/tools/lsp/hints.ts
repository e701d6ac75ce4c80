/** Hover, completion and signature help. */
import {
  type CompletionItem,
  CompletionItemKind,
  type CompletionList,
  type CompletionParams,
  type Hover,
  type ParameterInformation,
  type SignatureHelp,
} from "vscode-languageserver";
import type { Completion } from "../../core/assist.ts";
import { languageOf } from "../../languages/descriptors.ts";
import { markup } from "./markup.ts";
import type { Request } from "./request.ts";

export function hover({ module, assist, context, offset, places, capabilities }: Request): Hover | null {
  const found = assist.hover?.(context, offset);
  if (!found) return null;
  const contents = markup(found, languageOf(module.path).name, capabilities.textDocument?.hover?.contentFormat);
  return { contents, range: places.range(found.span) };
}

const KINDS: Readonly<Record<Completion["class"], CompletionItemKind>> = {
  function: CompletionItemKind.Function,
  parameter: CompletionItemKind.Variable,
  variable: CompletionItemKind.Variable,
  field: CompletionItemKind.Field,
  keyword: CompletionItemKind.Keyword,
};

export function completion(request: Request, params: CompletionParams): CompletionList {
  const { module, assist, context, offset, places, capabilities } = request;
  const formats = capabilities.textDocument?.completion?.completionItem?.documentationFormat;
  // Most spaces are no part of a name, and must not open a menu.
  const isAfterSpace = params.context?.triggerCharacter === " ";
  const offered = assist.completions?.(context, offset) ?? [];
  // Nor must a dot that selects no field.
  const isAfterDot = params.context?.triggerCharacter === ".";
  const completions = offered.filter(
    ({ from, class: kind }) => (!isAfterSpace || from < offset) && (!isAfterDot || kind === "field"),
  );
  const items = completions.map(({ text, from, describe, class: kind }, rank): CompletionItem => {
    const { code, prose } = describe() ?? {};
    return {
      label: text,
      kind: KINDS[kind],
      detail: code,
      documentation: prose && markup({ prose }, languageOf(module.path).name, formats),
      sortText: String(rank).padStart(String(completions.length).length, "0"),
      textEdit: { range: places.range(module.source.span(from, offset)), newText: text },
    };
  });
  // What follows the space may yet turn out to be a keyword.
  return { isIncomplete: isAfterSpace, items };
}

export function signatureHelp({ module, assist, context, offset, capabilities }: Request): SignatureHelp | null {
  const found = assist.signature?.(context, offset);
  if (!found) return null;
  const { name, prose, active } = found;
  const supported = capabilities.textDocument?.signatureHelp?.signatureInformation;
  let start = name.length + 1;
  // An editor that is given a parameter's name marks the first such text, which may be in the function's name.
  const parameters = found.parameters.map((parameter): ParameterInformation => {
    const offsets: [number, number] = [start, start + parameter.length];
    start += parameter.length + 2;
    return { label: supported?.parameterInformation?.labelOffsetSupport ? offsets : parameter };
  });
  const documentation = prose && markup({ prose }, languageOf(module.path).name, supported?.documentationFormat);
  const label = `${name}(${found.parameters.join(", ")})`;
  return { signatures: [{ label, parameters, documentation }], activeSignature: 0, activeParameter: active };
}
