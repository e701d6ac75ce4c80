// Counts how often a breakpoint on each line is hit, through the DevTools protocol of Node or of Chromium.
import { readdirSync, readFileSync } from "node:fs";
import { positionOf } from "./map-reader.js";

/**
 * Puts a breakpoint on each wanted line of a script that has yet to load. Each adds to `globalThis.hits[line]`, and does
 * not pause. Gives the lines that have one.
 */
export async function countHits(send, url, map, reading, wanted) {
  // A mapping at the very end of a line is only for coverage tools.
  const stops = map.segments.filter(({ line, column }) => column < map.lines[line - 1]?.length);
  const lines = [...new Set(stops.map(({ line }) => line))].filter(wanted);
  const requests = lines.flatMap((line) =>
    map[reading](line).map((place) => {
      const condition = `void (globalThis.hits[${line}] = (globalThis.hits[${line}] ?? 0) + 1)`;
      return send("Debugger.setBreakpointByUrl", { url, ...positionOf(place), condition });
    }),
  );
  await Promise.all(requests);
  return lines;
}

const folder = new URL("programs/", import.meta.url);

/** In these programs a line ends with `! 3` if it runs three times, and `! 3 or none` if it may have no code. */
export const countedPrograms = readdirSync(folder).map((name) => ({
  name,
  source: readFileSync(new URL(name, folder), "utf8"),
}));

/** Whether a line states its count. */
export const isCounted = (source) => (line) => / ! \d/.test(source.split("\n")[line - 1]);

/** The source with the counts that were seen in place of those that it states. */
export function withCounts(source, hits, lines, debug) {
  const seen = (text, line) =>
    text.replace(/! (\d+)( or none)?$/, (stated, _, optional = "") => {
      if (lines.includes(line)) return `! ${hits[line] ?? 0}${optional}`;
      return optional && !debug ? stated : "! no breakpoint";
    });
  return source
    .split("\n")
    .map((text, index) => seen(text, index + 1))
    .join("\n");
}
