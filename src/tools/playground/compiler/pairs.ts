/** Reads a source map into pairs of ranges, which is what an editor can mark. */
import { decodedMappings, TraceMap } from "@jridgewell/trace-mapping";
import { findCode } from "../../../languages/prostets/1-literate/literate.ts";
import { SourceFile } from "../../../base/source-file.ts";
import { firstFrom } from "../../../languages/prostets/2-tokens/token.ts";
import { tokenise } from "../../../languages/prostets/2-tokens/tokenise.ts";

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
  const { tokens } = tokenise(source, findCode(source).regions);
  return decodedMappings(new TraceMap(map)).flatMap((segments, line) =>
    segments.flatMap((segment, index) => {
      if (segment.length === 1) return [];
      const [column, , sourceLine, sourceColumn] = segment;
      const lineStart = generated.lineStart(line + 1);
      const end = segments[index + 1]?.[0] ?? generated.lineText(line + 1).length;
      const token = tokens[Math.max(0, firstFrom(tokens, source.lineStart(sourceLine + 1) + sourceColumn + 1) - 1)];
      return {
        source: { from: token.start, to: token.end },
        generated: { from: lineStart + column, to: lineStart + end },
      };
    }),
  );
}
