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
  const leftmost = new Map<number, number>();
  for (const { offset } of others) {
    if (offset === undefined) continue;
    const line = source.lineAt(offset);
    if (offset < (leftmost.get(line) ?? Infinity)) leftmost.set(line, offset);
  }
  return markers.flatMap((marker) => {
    const line = source.lineAt(marker.offset!);
    const stop = leftmost.get(line);
    if (marker.role === "end") return stop === undefined ? [] : marker;
    if (stop === undefined || marker.offset! >= stop) return marker;
    return { ...marker, offset: line > 1 ? source.lineEnd(line - 1) : stop };
  });
}
