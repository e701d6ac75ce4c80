/** Formatting, and the code actions that carry out the fixes of diagnostics. */
import { dirname } from "node:path";
import { type CodeAction, CodeActionKind, type CodeActionParams, type TextEdit } from "vscode-languageserver";
import type { Fix, Wording } from "../../base/diagnostic.ts";
import type { Span } from "../../base/source-file.ts";
import { changesBetween } from "../../base/text-changes.ts";
import { quote, say } from "../../base/wording.ts";
import { diagnosticsOf, published } from "./diagnostics.ts";
import type { Request } from "./request.ts";

/** A file with a syntax error is left as it is. The editor's own options are ignored, since there is one style. */
export async function formatting({ module, workspace, places }: Request): Promise<TextEdit[] | null> {
  const { frontEnd, source, path } = module;
  const text = (await frontEnd.format?.())?.(source, workspace.resolverFor(dirname(path))).text;
  if (text === undefined) return null;
  return changesBetween(source.text, text).map(({ start, end, text: newText }) => ({
    range: places.range(source.span(start, end)),
    newText,
  }));
}

export function codeActions(request: Request, { range, context, textDocument }: CodeActionParams): CodeAction[] {
  const { module, places, language } = request;
  if (context.only && !context.only.includes(CodeActionKind.QuickFix)) return [];
  const [start, end] = [range.start, range.end].map((position) => places.offset(module.source, position));
  const actions = new Map<string, CodeAction>();
  for (const diagnostic of diagnosticsOf(module)) {
    const { fix, span } = diagnostic;
    if (!fix || span.source !== module.source || span.start > end || span.end < start) continue;
    const edit = { range: places.range(fix.span ?? span), newText: fix.text };
    // One import mends every mention of its names.
    const key = JSON.stringify(edit);
    const action = actions.get(key) ?? {
      title: (fix.title ?? titleOf(fix, span))[language],
      kind: CodeActionKind.QuickFix,
      isPreferred: true,
      diagnostics: [],
      edit: { changes: { [textDocument.uri]: [edit] } },
    };
    action.diagnostics!.push(published(diagnostic, places, language));
    actions.set(key, action);
  }
  return [...actions.values()];
}

function titleOf({ text, span }: Fix, faulty: Span): Wording {
  const { source, start, end } = span ?? faulty;
  const [old, fresh] = [quote(source.text.slice(start, end)), quote(text.trim())];
  if (text === "") return say(`Remove ${old}`, `Убрать ${old}`);
  return start === end
    ? say(`Insert ${fresh}`, `Вставить ${fresh}`)
    : say(`Change to ${fresh}`, `Заменить на ${fresh}`);
}
