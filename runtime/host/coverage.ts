/** Counts the lines that a debug build runs, for c8: see `src/backend/4-emit/debug/line-counts.ts`. */

/** An empty function whose calls V8 counts, and the lines that call it. */
type Marker = readonly [call: () => unknown, ...lines: number[]];

interface Line {
  readonly markers: (() => unknown)[];
  /** How often each of its statements has run. */
  readonly runs: number[];
  /** The highest of those counts, which is the line's. */
  count: number;
}

/** Gives the function that a module tells of each statement that it runs, or nothing if no coverage is being taken. */
export function lineCounter(markers: () => readonly Marker[]): ((line: number, statement: number) => void) | undefined {
  const { process } = globalThis;
  // Deno would ask for permission to read the variable, which means nothing to it.
  if (process?.versions?.deno || !process?.env?.NODE_V8_COVERAGE) return undefined;
  const lines = new Map<number, Line>();
  for (const [marker, ...numbers] of markers()) {
    for (const number of numbers) {
      if (!lines.has(number)) lines.set(number, { markers: [], runs: [], count: 0 });
      lines.get(number)!.markers.push(marker);
    }
  }
  return (number, statement) => {
    const line = lines.get(number)!;
    const runs = (line.runs[statement] = (line.runs[statement] ?? 0) + 1);
    if (runs <= line.count) return;
    line.count = runs;
    for (const marker of line.markers) marker();
  };
}
