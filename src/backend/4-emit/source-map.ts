/** Writes the source map (ECMA-426). */
import type { SourceFile } from "../../base/source-file.ts";
import { type Lines, settleStops } from "./breakpoints.ts";
import { isMarker, placeMarkers } from "./markers.ts";
import type { Segment } from "./origin.ts";
import type { Printer } from "./print.ts";
import { encodeScopes } from "./scopes/encode.ts";
import type { OriginalScopes } from "./scopes/original.ts";
import { numberSteps, VlqWriter } from "./vlq.ts";

export interface MapOptions {
  /** The name of the module's file. */
  readonly file: string;
  /** The URL of the source, relative to the map. */
  readonly source: string;
}

export function writeMap(
  { segments, edges, line: lastLine }: Printer,
  linesOfCopies: Lines,
  { module, source }: OriginalScopes,
  options: MapOptions,
  isDebug: boolean,
): string {
  const names = new Map<string, number>();
  const indexOf = (name: string): number => names.get(name) ?? names.set(name, names.size).size - 1;
  const settled = settleStops(
    segments.filter((segment) => !isMarker(segment)),
    source,
    linesOfCopies,
  );
  const markers = placeMarkers(segments.filter(isMarker), settled, source);
  const inOrder = settled.concat(markers).sort((a, b) => a.line - b.line || a.column - b.column);
  const mappings = encodeMappings(inOrder, source, indexOf);
  const scopes = encodeScopes(module, edges, { line: lastLine, column: 0 }, source, indexOf);
  return JSON.stringify({
    version: 3,
    file: options.file,
    sources: [isDebug ? withoutMarkdownType(options.source) : options.source],
    sourcesContent: [source.text],
    names: [...names.keys()],
    mappings,
    scopes,
  });
}

function encodeMappings(segments: readonly Segment[], source: SourceFile, indexOf: (name: string) => number): string {
  const out = new VlqWriter();
  const [nextLine, nextColumn, nextName] = [numberSteps(), numberSteps(), numberSteps()];
  let previous: Segment | undefined;
  for (const segment of segments) {
    const { line, column, offset, name } = segment;
    if (previous?.line === line) out.mark(",");
    for (let passed = previous?.line ?? 1; passed < line; passed++) out.mark(";");
    out.signed(previous?.line === line ? column - previous.column : column);
    previous = segment;
    if (offset === undefined) continue;
    const sourceLine = source.lineAt(offset);
    // A map has one source, so its index never changes.
    out.signed(0);
    out.signed(nextLine(sourceLine - 1));
    out.signed(nextColumn(offset - source.lineStart(sourceLine)));
    if (name !== undefined) out.signed(nextName(indexOf(name)));
  }
  return out.text;
}

/**
 * Devtools show no values in a source whose URL ends in `.md`, since they parse it as prose. With the dot escaped, the
 * URL names the same file, and devtools see no extension. Only debug builds do it, since VS Code does not unescape a
 * relative URL.
 */
export function withoutMarkdownType(url: string): string {
  return url.replace(/\.(?=md$)/i, "%2E");
}
