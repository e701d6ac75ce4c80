/** Renames, as edits that the editor applies. The server writes no file. */
import { isUtf8 } from "node:buffer";
import type { Range, RenameParams, TextDocumentEdit, TextEdit, WorkspaceEdit } from "vscode-languageserver";
import type { SourceFile } from "../../base/source-file.ts";
import { Refusal } from "../../core/assist.ts";
import { readBounded } from "../../project/disk.ts";
import type { Request } from "./request.ts";

const inPackage = (path: string): Refusal =>
  new Refusal(`This would edit ${path}, which is in a package.`, `Пришлось бы изменить файл пакета ${path}.`);

const notUnicode = (path: string): Refusal =>
  new Refusal(
    `This would edit ${path}, which is not in UTF-8: open it in its own encoding first.`,
    `Пришлось бы изменить ${path}, а он не в UTF-8: сначала откройте его в нужной кодировке.`,
  );

export function prepareRename({
  assist,
  context,
  offset,
  places,
}: Request): { range: Range; placeholder: string } | null {
  const word = assist.prepareRename?.(context, offset);
  return word ? { range: places.range(word.span), placeholder: word.text } : null;
}

export function rename(request: Request, { newName }: RenameParams): WorkspaceEdit | null {
  const { assist, context, offset, search, workspace, places, capabilities } = request;
  const edits = assist.rename?.(context, offset, newName, search);
  if (!edits) return null;

  const bySource = new Map<SourceFile, TextEdit[]>();
  for (const { span, text } of edits) {
    if (!bySource.has(span.source)) bySource.set(span.source, []);
    bySource.get(span.source)!.push({ range: places.range(span), newText: text });
  }
  const documentChanges = [...bySource].map(([source, edits]): TextDocumentEdit & { edits: TextEdit[] } => {
    checkEditable(request, source);
    const uri = workspace.uriOf(workspace.pathOfSource(source));
    return { textDocument: { uri, version: workspace.bufferOf(source)?.version ?? null }, edits };
  });
  if (capabilities.workspace?.workspaceEdit?.documentChanges) return { documentChanges };
  return { changes: Object.fromEntries(documentChanges.map(({ textDocument, edits }) => [textDocument.uri, edits])) };
}

function checkEditable({ workspace, module }: Request, source: SourceFile): void {
  const path = workspace.pathOfSource(source);
  if (packageOf(path) !== packageOf(module.path) && packageOf(path)) throw inPackage(source.path);
  if (workspace.bufferOf(source)) return;
  // The editor would open the file as UTF-8, and save what it could not read as damage.
  const bytes = readBounded(path);
  if (!isUtf8(bytes) || bytes.includes(0)) throw notUnicode(source.path);
}

function packageOf(path: string): string | undefined {
  return /^.*[/\\]node_modules[/\\](@[^/\\]+[/\\])?[^/\\]+/.exec(path)?.[0];
}
