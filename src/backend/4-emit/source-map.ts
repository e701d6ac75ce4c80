/** Writes the source map (ECMA-426). */
import { encode, type SourceMapSegment } from "@jridgewell/sourcemap-codec";
import { settleStops } from "./breakpoints.ts";
import { isMarker, placeMarkers } from "./markers.ts";
import type { Printer } from "./print.ts";
import { encodeScopes } from "./scopes/encode.ts";
import type { OriginalScopes } from "./scopes/original.ts";

export interface MapOptions {
  /** The name of the module's file. */
  readonly file: string;
  /** The URL of the source, relative to the map. */
  readonly source: string;
}

export function writeMap(
  { segments, edges, line: lastLine }: Printer,
  { module, source }: OriginalScopes,
  options: MapOptions,
  isDebug: boolean,
): string {
  const lines: SourceMapSegment[][] = [];
  const names = new Map<string, number>();
  const indexOf = (name: string): number => names.get(name) ?? names.set(name, names.size).size - 1;
  const settled = settleStops(
    segments.filter((segment) => !isMarker(segment)),
    source,
  );
  const markers = placeMarkers(segments.filter(isMarker), settled, source);
  for (const { line, column, offset, name } of settled.concat(markers)) {
    while (lines.length < line) lines.push([]);
    if (offset === undefined) {
      lines[line - 1].push([column]);
      continue;
    }
    const sourceLine = source.lineAt(offset);
    const sourceColumn = offset - source.lineStart(sourceLine);
    lines[line - 1].push(
      name === undefined
        ? [column, 0, sourceLine - 1, sourceColumn]
        : [column, 0, sourceLine - 1, sourceColumn, indexOf(name)],
    );
  }
  for (const line of lines) line.sort((a, b) => a[0] - b[0]);
  const scopes = encodeScopes(module, edges, { line: lastLine, column: 0 }, source, indexOf);
  return JSON.stringify({
    version: 3,
    file: options.file,
    sources: [isDebug ? withoutMarkdownType(options.source) : options.source],
    sourcesContent: [source.text],
    names: [...names.keys()],
    mappings: encode(lines),
    scopes,
  });
}

/**
 * Devtools show no values in a source whose URL ends in `.md`, since they parse it as prose. With the dot escaped, the
 * URL names the same file, and devtools see no extension. Only debug builds do it, since VS Code does not unescape a
 * relative URL.
 */
export function withoutMarkdownType(url: string): string {
  return url.replace(/\.(?=md$)/i, "%2E");
}
