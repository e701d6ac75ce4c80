/** Definitions, references and symbols. */
import {
  type DocumentHighlight,
  DocumentHighlightKind,
  type DocumentSymbol,
  type DocumentSymbolParams,
  type Location,
  type LocationLink,
  Range,
  type ReferenceParams,
  type SymbolInformation,
  SymbolKind,
} from "vscode-languageserver";
import type { Span } from "../../base/source-file.ts";
import type { OutlineEntry } from "../../core/assist.ts";
import type { Request } from "./request.ts";

export function definition(request: Request): Location[] | LocationLink[] | null {
  const { assist, context, offset, places, capabilities } = request;
  const jump = assist.definition?.(context, offset);
  const target =
    jump && ("importPath" in jump.to ? importedFile(request, jump.to.importPath) : places.location(jump.to));
  if (!target) return null;
  if (!capabilities.textDocument?.definition?.linkSupport) return [target];
  // Only a link can tell the editor to underline all the words of a name.
  const { uri: targetUri, range } = target;
  return [
    { originSelectionRange: places.range(jump.from), targetUri, targetRange: range, targetSelectionRange: range },
  ];
}

function importedFile({ module, workspace }: Request, pathSpan: Span): Location | undefined {
  const dependency = module.dependencies.find(({ span }) => span.start === pathSpan.start);
  if (!dependency?.file || (!dependency.module && dependency.answer.language === "failed")) return undefined;
  return { uri: workspace.uriOf(dependency.file), range: Range.create(0, 0, 0, 0) };
}

export function references(request: Request, params: ReferenceParams): Location[] | null {
  const { assist, context, offset, search, places } = request;
  const found = assist.references?.(context, offset, search);
  if (!found) return null;
  return found
    .filter(({ role }) => params.context.includeDeclaration || role !== "definition")
    .map(({ span }) => places.location(span));
}

export function highlights({ assist, context, offset, places }: Request): DocumentHighlight[] | null {
  const found = assist.highlights?.(context, offset);
  if (!found) return null;
  return found.map(({ span, role }) => ({
    range: places.range(span),
    kind: role === "use" ? DocumentHighlightKind.Read : DocumentHighlightKind.Write,
  }));
}

const KINDS: Readonly<Record<OutlineEntry["kind"], SymbolKind>> = {
  function: SymbolKind.Function,
  variable: SymbolKind.Variable,
  // Not `Operator`, which an editor that knows only the first version of the protocol cannot show.
  rule: SymbolKind.Constructor,
};

export function symbols(
  { assist, context, places, capabilities }: Request,
  { textDocument: { uri } }: DocumentSymbolParams,
): DocumentSymbol[] | SymbolInformation[] {
  const nested = ({ name, kind, detail, whole, heading, children }: OutlineEntry): DocumentSymbol => ({
    name,
    kind: KINDS[kind],
    detail,
    range: places.range(whole),
    selectionRange: places.range(heading),
    children: children.map(nested),
  });
  const flat = ({ name, kind, whole, children }: OutlineEntry, containerName?: string): SymbolInformation[] => [
    { name, kind: KINDS[kind], location: { uri, range: places.range(whole) }, containerName },
    ...children.flatMap((child) => flat(child, name)),
  ];
  const outline = assist.outline?.(context) ?? [];
  return capabilities.textDocument?.documentSymbol?.hierarchicalDocumentSymbolSupport
    ? outline.map(nested)
    : outline.flatMap((entry) => flat(entry));
}
