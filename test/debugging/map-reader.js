// Reads a source map by the rules of ECMA-426, with no code in common with the writer, and as debuggers use it.

const DIGITS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

function numbersOf(segment) {
  if (!/^(?:[g-z0-9+/]*[A-Za-f])+$/.test(segment)) throw new Error(`"${segment}" is not a list of numbers`);
  return segment.match(/[g-z0-9+/]*[A-Za-f]/g).map((number) => {
    const bits = [...number].reduceRight((high, digit) => high * 32 + (DIGITS.indexOf(digit) % 32), 0);
    return bits % 2 === 1 ? -(bits - 1) / 2 : bits / 2;
  });
}

export class MapReader {
  /** `{ lineNumber, columnNumber }` in the output, from 0, and unless it is glue `{ line, column, name? }`. */
  segments = [];

  /** Source lines count from 1, and source columns from 0. */
  constructor(json) {
    const { mappings, names, sources, sourcesContent } = (this.json = JSON.parse(json));
    this.lines = sourcesContent?.[0].split(/\r\n?|\n/);
    const state = [0, 0, 0, 0, 0];
    mappings.split(";").forEach((group, lineNumber) => {
      state[0] = 0;
      for (const fields of group === "" ? [] : group.split(",").map(numbersOf)) {
        if (![1, 4, 5].includes(fields.length)) throw new Error(`a segment has ${fields.length} fields`);
        fields.forEach((change, index) => (state[index] += change));
        const [columnNumber, source, line, column, name] = state;
        if (state.some((field) => field < 0) || source >= sources.length) throw new Error(`bad segment: ${state}`);
        const segment = { lineNumber, columnNumber };
        if (fields.length > 1) Object.assign(segment, { line: line + 1, column });
        if (fields.length > 4) segment.name = names[name] ?? null;
        this.segments.push(segment);
      }
    });
  }

  /** The segment that Chrome takes for a position: the nearest before it, on whatever line. */
  before({ lineNumber, columnNumber }) {
    return this.segments.findLast((at) => (at.lineNumber - lineNumber || at.columnNumber - columnNumber) <= 0);
  }

  /** The segment that most libraries take: the nearest before it on its own line. */
  onLine(position) {
    const segment = this.before(position);
    return segment?.lineNumber === position.lineNumber ? segment : undefined;
  }

  /** Where a breakpoint on a line goes if it takes the line's first mapping in the output. */
  firstInOutput(line) {
    return this.segments.filter((segment) => segment.line === line).slice(0, 1);
  }

  /** Where Chrome puts it: at the start of every run of segments that has the line's leftmost position. */
  leftmostInSource(line) {
    const column = Math.min(...this.segments.filter((segment) => segment.line === line).map(({ column }) => column));
    const matches = (segment) => segment?.line === line && segment.column === column;
    return this.segments.filter((segment, index) => matches(segment) && !matches(this.segments[index - 1]));
  }

  /** What Chrome skips in a step from this position: the run of segments with the same place in the source. */
  runAround(position) {
    const start = this.before(position);
    if (start?.line === undefined) return undefined;
    const later = this.segments.slice(this.segments.indexOf(start));
    return { start, end: later.find(({ line, column }) => line !== start.line || column !== start.column) };
  }
}

export const READINGS = ["firstInOutput", "leftmostInSource"];

export const positionOf = ({ lineNumber, columnNumber }) => ({ lineNumber, columnNumber });
