/**
 * Places the segments that only coverage tools need: those of `debug/line-counts.ts`, and the ends of functions. None
 * may become the first or the only leftmost mapping of a line that has a stop, or it would take the line's breakpoints.
 */
import type { SourceFile } from "../../base/source-file.ts";
import type { Segment } from "./origin.ts";

export function isMarker({ role }: Segment): boolean {
  return role === "marker" || role === "end";
}

/** Gives the markers that can stand beside the `others`, which have their final places. */
export function placeMarkers(markers: readonly Segment[], others: readonly Segment[], source: SourceFile): Segment[] {
  if (markers.length === 0) return [];
  /** For each line of the source, by its number: the least offset that is mapped. */
  const leftmost = new Float64Array(source.lineCount + 1).fill(Infinity);
  for (const { offset } of others) {
    if (offset === undefined) continue;
    const line = source.lineAt(offset);
    leftmost[line] = Math.min(leftmost[line], offset);
  }
  return markers.flatMap((marker) => {
    const line = source.lineAt(marker.offset!);
    const stop = leftmost[line];
    if (marker.role === "end") return stop === Infinity ? [] : marker;
    if (stop === Infinity || marker.offset! >= stop) return marker;
    return { ...marker, offset: line > 1 ? source.lineEnd(line - 1) : stop };
  });
}
