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
import type { Token } from "../../languages/prostets/2-tokens/token.ts";
import type { ImportDeclaration } from "../../languages/prostets/3-syntax/imports.ts";
import { wordAt } from "../../languages/prostets/assist/meanings.ts";
import { outline, type OutlineEntry } from "../../languages/prostets/assist/outline.ts";
import { definitionAt, reachesOtherFiles, referencesTo } from "../../languages/prostets/assist/references.ts";
import { type Module, withImports } from "../../project/graph.ts";
import type { Request } from "./request.ts";
import { filesOf } from "./workspace.ts";

export function definition(request: Request): Location[] | LocationLink[] | null {
  const { index, offset, meanings, places, capabilities } = request;
  const jump = definitionAt(index, offset, meanings);
  const target = jump && ("pathSpan" in jump.to ? importedFile(request, jump.to) : places.location(jump.to));
  if (!target) return null;
  if (!capabilities.textDocument?.definition?.linkSupport) return [target];
  // Only a link can tell the editor to underline all the words of a name.
  const { uri: targetUri, range } = target;
  return [
    { originSelectionRange: places.range(jump.from), targetUri, targetRange: range, targetSelectionRange: range },
  ];
}

function importedFile({ module, workspace }: Request, { pathSpan }: ImportDeclaration): Location | undefined {
  const dependency = module.dependencies.find(({ span }) => span.start === pathSpan.start);
  if (!dependency?.file || (!dependency.module && dependency.answer.language === "failed")) return undefined;
  return { uri: workspace.uriOf(dependency.file), range: Range.create(0, 0, 0, 0) };
}

/** The modules in which the word's meaning may be mentioned, with all that they import. */
export function modulesToSearch({ module, index, meanings, workspace }: Request, word: Token): Module[] {
  return reachesOtherFiles(index, word, meanings) ? workspace.around(module) : withImports([module]);
}

export function references(request: Request, { context }: ReferenceParams): Location[] | null {
  const { index, offset, places } = request;
  const word = wordAt(index, offset);
  if (!word) return null;
  const { files, meanings } = filesOf(modulesToSearch(request, word));
  const indexes = files.map((file) => file.index);
  return referencesTo(index, word, indexes, meanings)
    .filter(({ role }) => context.includeDeclaration || role !== "definition")
    .map(({ span }) => places.location(span));
}

export function highlights({ index, offset, meanings, places }: Request): DocumentHighlight[] | null {
  const word = wordAt(index, offset);
  if (!word) return null;
  return referencesTo(index, word, [index], meanings)
    .filter(({ span }) => span.source === index.source)
    .map(({ span, role }) => ({
      range: places.range(span),
      kind: role === "definition" || role === "assignment" ? DocumentHighlightKind.Write : DocumentHighlightKind.Read,
    }));
}

const KINDS: Readonly<Record<OutlineEntry["kind"], SymbolKind>> = {
  function: SymbolKind.Function,
  variable: SymbolKind.Variable,
  // Not `Operator`, which an editor that knows only the first version of the protocol cannot show.
  rule: SymbolKind.Constructor,
};

export function symbols(
  { index, places, capabilities }: Request,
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
  return capabilities.textDocument?.documentSymbol?.hierarchicalDocumentSymbolSupport
    ? outline(index).map(nested)
    : outline(index).flatMap((entry) => flat(entry));
}
