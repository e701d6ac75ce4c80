/** Writes the source map (ECMA-426). */
import { SourceMapGenerator } from "source-map/lib/source-map-generator.js";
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
  // The generator parses a source's name as a URL at every mapping, so it gets a short one.
  const generator = new SourceMapGenerator({ skipValidation: true });
  for (const { line, column, offset, name } of settleStops(segments, source)) {
    const generated = { line, column };
    if (offset === undefined) generator.addMapping({ generated });
    else {
      const sourceLine = source.lineAt(offset);
      const original = { line: sourceLine, column: offset - source.lineStart(sourceLine) };
      generator.addMapping({ generated, source: "s", original, name });
    }
  }
  const { names, mappings } = generator.toJSON();
  return JSON.stringify({
    version: 3,
    file: options.file,
    sources: [options.source],
    sourcesContent: [source.text],
    names,
    mappings,
  });
}
