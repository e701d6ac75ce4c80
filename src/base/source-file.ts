/** Source text, and places in it. */

/** A part of a text, in UTF-16 offsets. The end is excluded. */
export interface Stretch {
  readonly start: number;
  readonly end: number;
}

/** A stretch of a file. */
export interface Span extends Stretch {
  readonly source: SourceFile;
}

/** A file's text as saved, prose included, less its byte-order mark. Every position is an offset into it. */
export class SourceFile {
  readonly text: string;
  private readonly lineStarts: number[] = [0];
  /** Offsets of the second halves of surrogate pairs, so that a column costs no walk along its line. */
  private readonly trailingSurrogates: number[] = [];
  /** The line that `lineAt` last gave. Most calls ask for it again, which saves a search. */
  private latestLine = 1;

  constructor(
    /** The name that diagnostics show. */
    readonly path: string,
    text: string,
  ) {
    this.text = text.startsWith("\uFEFF") ? text.slice(1) : text;
    for (const end of this.text.matchAll(/\r\n?|\n/g)) this.lineStarts.push(end.index + end[0].length);
    for (const pair of this.text.matchAll(/[\uD800-\uDBFF][\uDC00-\uDFFF]/g)) {
      this.trailingSurrogates.push(pair.index + 1);
    }
  }

  /** The last part of the path. */
  get fileName(): string {
    return this.path.split(/[/\\]/).at(-1)!;
  }

  get lineCount(): number {
    return this.lineStarts.length;
  }

  /** The line, from 1, that holds an offset. */
  lineAt(offset: number): number {
    const { lineStarts, latestLine } = this;
    const isSame =
      latestLine < lineStarts.length && lineStarts[latestLine - 1] <= offset && offset < lineStarts[latestLine];
    return isSame ? latestLine : (this.latestLine = countBelow(lineStarts, offset + 1));
  }

  lineStart(line: number): number {
    return this.lineStarts[line - 1];
  }

  /** The offset just past a line's last character. */
  lineEnd(line: number): number {
    return this.lineStart(line) + this.lineText(line).length;
  }

  /** A line without its end. */
  lineText(line: number): string {
    return this.text.slice(this.lineStart(line), this.lineStarts[line]).replace(/\r\n?$|\n$/, "");
  }

  /** The position that people read: both from 1, the column in code points. */
  position(offset: number): { line: number; column: number } {
    const line = this.lineAt(offset);
    const start = this.lineStart(line);
    const pairs = countBelow(this.trailingSurrogates, offset) - countBelow(this.trailingSurrogates, start);
    return { line, column: offset - start - pairs + 1 };
  }

  span(start: number, end: number = start): Span {
    return { source: this, start, end };
  }
}

/** How many of the sorted numbers are less than `limit`. */
export function countBelow(sorted: ArrayLike<number>, limit: number): number {
  let low = 0;
  for (let high = sorted.length; low < high;) {
    const middle = (low + high) >>> 1;
    if (sorted[middle] < limit) low = middle + 1;
    else high = middle;
  }
  return low;
}
