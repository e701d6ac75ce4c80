/** Renames, as edits that the editor applies. The server writes no file. */
import { isUtf8 } from "node:buffer";
import { basename } from "node:path";
import type { Range, RenameParams, TextDocumentEdit, TextEdit, WorkspaceEdit } from "vscode-languageserver";
import { findCode } from "../../languages/prostets/1-literate/literate.ts";
import type { SourceFile } from "../../base/source-file.ts";
import type { Token } from "../../languages/prostets/2-tokens/token.ts";
import { wordAt } from "../../languages/prostets/assist/meanings.ts";
import * as refuse from "../../languages/prostets/assist/refusals.ts";
import { renamable, rename as renameWord } from "../../languages/prostets/assist/rename.ts";
import { unclosedFence } from "../../languages/prostets/1-literate/messages.ts";
import { readBounded } from "../../project/disk.ts";
import type { Module } from "../../project/graph.ts";
import { modulesToSearch } from "./navigation.ts";
import type { Request } from "./request.ts";
import { filesOf } from "./workspace.ts";

function renamableWord({ index, offset, meanings }: Request): Token {
  const word = wordAt(index, offset);
  if (!word) throw refuse.nothingHere();
  renamable(index, word, meanings);
  return word;
}

export function prepareRename(request: Request): { range: Range; placeholder: string } {
  const { start, end, text } = renamableWord(request);
  return { range: request.places.range(request.index.source.span(start, end)), placeholder: text };
}

export function rename(request: Request, { newName }: RenameParams): WorkspaceEdit {
  const { index, workspace, places, capabilities } = request;
  const word = renamableWord(request);
  const modules = modulesToSearch(request, word);
  const edits = renameWord(index, word, newName, filesOf(modules), (texts) =>
    filesOf(workspace.withTexts(modules, texts)),
  );

  const bySource = new Map<SourceFile, TextEdit[]>();
  for (const { span, text } of edits) {
    if (!bySource.has(span.source)) bySource.set(span.source, []);
    bySource.get(span.source)!.push({ range: places.range(span), newText: text });
  }
  for (const module of modules) checkLegible(module, word, [...bySource.keys()]);
  const documentChanges = [...bySource].map(([source, edits]): TextDocumentEdit & { edits: TextEdit[] } => {
    checkEditable(request, source);
    const uri = workspace.uriOf(workspace.pathOfSource(source));
    return { textDocument: { uri, version: workspace.bufferOf(source)?.version ?? null }, edits };
  });
  if (capabilities.workspace?.workspaceEdit?.documentChanges) return { documentChanges };
  return { changes: Object.fromEntries(documentChanges.map(({ textDocument, edits }) => [textDocument.uri, edits])) };
}

/** In a file that cannot be decoded, or has a faulty fence, code is not even cut into tokens. */
function checkLegible({ source, analysis }: Module, word: Token, edited: readonly SourceFile[]): void {
  if (analysis.program || (analysis.index && !source.text.includes(word.text))) return;
  const faults = analysis.index ? findCode(source).diagnostics : analysis.diagnostics;
  const fault = faults.find(({ severity, code }) => severity === "error" && code !== unclosedFence.code);
  if (fault && edited.some((file) => file === source || source.text.includes(basename(file.path))))
    throw refuse.unreadMention(word.text, fault.span);
}

function checkEditable({ workspace, module }: Request, source: SourceFile): void {
  const path = workspace.pathOfSource(source);
  if (packageOf(path) !== packageOf(module.path) && packageOf(path)) throw refuse.inPackage(source.path);
  if (workspace.bufferOf(source)) return;
  // The editor would open the file as UTF-8, and save what it could not read as damage.
  const bytes = readBounded(path);
  if (!isUtf8(bytes) || bytes.includes(0)) throw refuse.notUnicode(source.path);
}

function packageOf(path: string): string | undefined {
  return /^.*[/\\]node_modules[/\\](@[^/\\]+[/\\])?[^/\\]+/.exec(path)?.[0];
}
