/**
 * Gives each line of the source one stop: a place in the output that is reached once each time that the line runs.
 *
 * Debuggers find the place for a line's breakpoint in one of two ways. Some take the line's first mapping in the
 * output. Chrome takes the leftmost source position that is mapped, and breaks at every place that maps to it. So
 * the stop is made the first mapping of its line, and the only one at the leftmost position.
 *
 * A function that has a copy (`3-optimise/specialise.ts`) has a stop in each, at one position.
 */
import type { SourceFile } from "../../base/source-file.ts";
import type { Role, Segment } from "./origin.ts";

type Mapped = Segment & { offset: number };

/** The segments of one line of the source, in the order of the output. */
type Line = readonly Mapped[];

/** Lines of the output, up to but not including `end`. */
export interface Lines {
  readonly start: number;
  readonly end: number;
}

/** Moves and drops segments until each line has its stop, and gives those that remain. */
export function settleStops(segments: readonly Segment[], source: SourceFile, { start, end }: Lines): Segment[] {
  const dropped = new Set<Segment>();
  const isInCopy = ({ line }: Segment): boolean => line >= start && line < end;
  const stops = findStops(start < end ? segments.filter((segment) => !isInCopy(segment)) : segments, source, dropped);
  if (start < end) {
    findStops(segments.filter(isInCopy), source, dropped).forEach((stop, line) => {
      const both = [...stop, ...stops[line]];
      const leftmost = leastOffset(both);
      for (const segment of both) move(segment, leftmost);
    });
  }
  return segments.filter((segment) => !dropped.has(segment));
}

/** Gives each line one stop among these segments. The result has, by line, the segments at the leftmost position. */
function findStops(segments: readonly Segment[], source: SourceFile, dropped: Set<Segment>): Line[] {
  const lines = Array.from({ length: source.lineCount }, (): Mapped[] => []);
  /** The segments at which the output comes back to a line of the source, from another or from none. */
  const returns = new Set<Segment>();
  let latest: Mapped[] | undefined;
  for (const segment of segments) {
    const line = segment.offset === undefined ? undefined : lines[source.lineAt(segment.offset) - 1];
    if (line && line !== latest && line.length > 0) returns.add(segment);
    (latest = line)?.push(segment as Mapped);
  }

  return lines.map((line, index) => {
    if (line.length === 0) return line;
    const stop = chooseStop(line);
    const firstKept = firstToKeep(line, stop);
    for (const segment of line.slice(0, firstKept) as Segment[]) {
      // Code with no segment seems to Chrome to go on from the one before, which for a head is in another function.
      if (segment.role === "head" || segment.role === "entry") segment.offset = segment.name = undefined;
      else dropped.add(segment);
    }
    const kept = line.slice(firstKept);
    makeLeftmost(kept, stop - firstKept, source.lineStart(index + 1), returns);
    return kept.filter(({ offset }) => offset === line[stop].offset);
  });
}

/** The index of the line's stop. */
function chooseStop(line: Line): number {
  const leftmost = leastOffset(line);
  const loop = line.findIndex(({ role }) => role === "loop");
  // In `map(s, x => …)` the line is the call's. In `f(x) = …` it is the function's.
  const isWork = ({ role, offset }: Mapped, index: number): boolean =>
    index > loop &&
    (role === "step" || role === "binding" || role === "entry" || (role === "closure" && offset > leftmost));
  const withRole = (wanted: Role): number => line.findIndex(({ role }) => role === wanted);
  return [line.findIndex(isWork), withRole("value")].find((index) => index >= 0) ?? 0;
}

/** The index of a line's first segment to keep: those before its stop go, unless a stack trace may need them. */
function firstToKeep(line: Line, stop: number): number {
  const call = line.findIndex(({ role }) => role === "call");
  if (call < 0 || call > stop) return stop;
  const statement = line
    .slice(0, call)
    .findLastIndex(({ role }) => role === "step" || role === "binding" || role === "value");
  return statement < 0 ? call : statement;
}

/** Makes the stop at `index` the only segment with the line's leftmost position, by moving it or its rivals. */
function makeLeftmost(line: Line, index: number, lineStart: number, returns: ReadonlySet<Segment>): void {
  const leftmost = leastOffset(line);
  // The segments that follow the stop with its position are one run with it.
  let end = index + 1;
  while (end < line.length && !returns.has(line[end]) && line[end].offset === leftmost) end++;
  const rivals = line.filter(({ offset }, at) => offset === leftmost && (at < index || at >= end));

  const mustStay = rivals.some(({ role, name }) => role === "call" || name !== undefined);
  if (mustStay && leftmost > lineStart && line[index].name === undefined) return move(line[index], leftmost - 1);
  move(line[index], leftmost);
  for (const rival of rivals) move(rival, leftmost + 1);
}

function move(segment: Mapped, offset: number): void {
  if (offset !== segment.offset) segment.name = undefined;
  segment.offset = offset;
}

function leastOffset(line: Line): number {
  return line.reduce((least, { offset }) => Math.min(least, offset), Infinity);
}
