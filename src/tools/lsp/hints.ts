/** Hover and completion. */
import {
  type CompletionItem,
  CompletionItemKind,
  type CompletionList,
  type CompletionParams,
  type Hover,
} from "vscode-languageserver";
import { type Completion, completionsAt } from "../../languages/prostets/assist/completion.ts";
import { describeSubject, hoverAt } from "../../languages/prostets/assist/hover.ts";
import { markup } from "./markup.ts";
import type { Request } from "./request.ts";

export function hover({ index, offset, language, meanings, places, capabilities }: Request): Hover | null {
  const found = hoverAt(index, offset, language, meanings);
  if (!found) return null;
  return { contents: markup(found, capabilities.textDocument?.hover?.contentFormat), range: places.range(found.span) };
}

const KINDS: Readonly<Record<Completion["class"], CompletionItemKind>> = {
  function: CompletionItemKind.Function,
  parameter: CompletionItemKind.Variable,
  variable: CompletionItemKind.Variable,
  keyword: CompletionItemKind.Keyword,
};

export function completion(request: Request, { context }: CompletionParams): CompletionList {
  const { index, offset, language, meanings, places, capabilities } = request;
  const formats = capabilities.textDocument?.completion?.completionItem?.documentationFormat;
  // Most spaces are no part of a name, and must not open a menu.
  const isAfterSpace = context?.triggerCharacter === " ";
  const completions = completionsAt(index, offset, meanings).filter(({ from }) => !isAfterSpace || from < offset);
  const items = completions.map(({ text, from, subject, class: kind }, rank): CompletionItem => {
    const { code, prose } = subject ? describeSubject(subject, text, language, meanings) : {};
    return {
      label: text,
      kind: KINDS[kind],
      detail: code,
      documentation: prose && markup({ prose }, formats),
      sortText: String(rank).padStart(String(completions.length).length, "0"),
      textEdit: { range: places.range(index.source.span(from, offset)), newText: text },
    };
  });
  // What follows the space may yet turn out to be a keyword.
  return { isIncomplete: isAfterSpace, items };
}
