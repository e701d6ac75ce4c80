/** Reads a source map into pairs of ranges, which is what an editor can mark. */
import { decodedMappings, TraceMap } from "@jridgewell/trace-mapping";
import { countBelow, SourceFile } from "../../../base/source-file.ts";
import { frontEndOf } from "../../../languages/index.ts";

export interface Range {
  readonly from: number;
  readonly to: number;
}

/** A piece of the JavaScript, within one line, and the token that it was made from. */
export interface Pair {
  readonly source: Range;
  readonly generated: Range;
}

/** In the order of the generated code. */
export function pairsOf(source: SourceFile, code: string, map: string): Pair[] {
  const generated = new SourceFile("", code);
  const tokens = frontEndOf(source.path).lexis?.tokens(source);
  if (!tokens) return [];
  const starts = tokens.map(({ start }) => start);
  return decodedMappings(new TraceMap(map)).flatMap((segments, line) =>
    segments.flatMap((segment, index) => {
      if (segment.length === 1) return [];
      const [column, , sourceLine, sourceColumn] = segment;
      const lineStart = generated.lineStart(line + 1);
      const end = segments[index + 1]?.[0] ?? generated.lineText(line + 1).length;
      const token = tokens[Math.max(0, countBelow(starts, source.lineStart(sourceLine + 1) + sourceColumn + 1) - 1)];
      return {
        source: { from: token.start, to: token.end },
        generated: { from: lineStart + column, to: lineStart + end },
      };
    }),
  );
}
