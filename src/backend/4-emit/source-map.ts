/** Writes the source map (ECMA-426). */
import { encode, type SourceMapSegment } from "@jridgewell/sourcemap-codec";
import type { SourceFile } from "../../base/source-file.ts";
import { settleStops } from "./breakpoints.ts";
import type { Segment } from "./origin.ts";

export interface MapOptions {
  /** The name of the module's file. */
  readonly file: string;
  /** The URL of the source, relative to the map. */
  readonly source: string;
}

export function writeMap(segments: readonly Segment[], source: SourceFile, options: MapOptions): string {
  const lines: SourceMapSegment[][] = [];
  const names = new Map<string, number>();
  for (const { line, column, offset, name } of settleStops(segments, source)) {
    while (lines.length < line) lines.push([]);
    if (offset === undefined) {
      lines[line - 1].push([column]);
      continue;
    }
    const sourceLine = source.lineAt(offset);
    const place = [column, 0, sourceLine - 1, offset - source.lineStart(sourceLine)] as const;
    if (name !== undefined && !names.has(name)) names.set(name, names.size);
    lines[line - 1].push(name === undefined ? [...place] : [...place, names.get(name)!]);
  }
  for (const line of lines) line.sort(([a], [b]) => a - b);
  return JSON.stringify({
    version: 3,
    file: options.file,
    sources: [options.source],
    sourcesContent: [source.text],
    names: [...names.keys()],
    mappings: encode(lines),
  });
}
