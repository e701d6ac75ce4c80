/**
 * Words the `stack` of an error. The engine's own has the runtime's frames, the generated code's places, and none of the
 * calls on the heap, so it is kept only for the frames of JavaScript.
 */
import { isModuleFrame, locate, position } from "./sites.ts";
import type { TraceEntry } from "./trace.ts";

/** The lines of a trace. Each starts with a line end, and then `word` unless it stands for calls that are left out. */
export function traceLines(trace: readonly TraceEntry[], word: "at" | "in"): string {
  function lines(entry: TraceEntry): string {
    if (entry < 0) return `\n    … ${-entry} more calls`;
    const { owner, caller } = locate(entry);
    return `\n    ${word} ${owner} (${position(entry)})${caller ? lines(caller) : ""}`;
  }
  return trace.map(lines).join("");
}

/** Starts `error.stack` with the trace, and leaves out the engine's lines for the same calls. */
export function putTraceInStack(error: Error, trace: readonly TraceEntry[]): void {
  const heading = `${error.name}: ${error.message}`;
  const native = (error.stack ?? "").replace(heading, "").split("\n").filter(Boolean);
  // The error was made in the runtime's file. In a bundle that is everybody's, and the frames cannot be told apart.
  const isApart = native[0]?.includes("prostets-runtime");
  const others = isApart
    ? native.filter((line) => !/prostets-(runtime|relay)|\.next \(<anonymous>\)/.test(line) && !isModuleFrame(line))
    : native.slice(native.findIndex((line) => isFrameOf(line, trace[0])) + 1);
  error.stack = [heading + traceLines(trace, "at"), ...others].join("\n");
}

/** Tells whether a line of a stack is for the function that holds the site, by a source map's place or by its name. */
function isFrameOf(line: string, site: TraceEntry): boolean {
  const name = locate(site).owner.replaceAll(" ", "").toLowerCase();
  return line.includes(position(site)) || /[^\s.@]+(?= \(|@)/.exec(line)?.[0].toLowerCase() === name;
}
