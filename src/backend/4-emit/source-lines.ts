/** Keeps count of the code that each line of the source has been given so far. */
import type { SourceFile } from "../../base/source-file.ts";
import type { Place } from "../../core/tree.ts";

interface Line {
  /** The offset of the first step that was emitted. */
  readonly first: number;
  /** How many of its steps do work that the user wrote, and not a rule. */
  written: number;
}

export class SourceLines {
  private readonly lines = new Map<number, Line>();
  /** How many statements of each line tell of their runs: see `debug/line-counts.ts`. */
  readonly counted = new Map<number, number>();
  private readonly calling = new Set<number>();

  constructor(private readonly source: SourceFile) {}

  at(offset: number): number {
    return this.source.lineAt(offset);
  }

  noteStep({ offset, isGenerated }: Place, doesWork: boolean): void {
    const number = this.at(offset);
    if (!this.lines.has(number)) this.lines.set(number, { first: offset, written: 0 });
    if (doesWork && !isGenerated) this.lines.get(number)!.written++;
  }

  noteCall({ offset }: Place): void {
    this.calling.add(this.at(offset));
  }

  /** Numbers a statement among the counted ones of its line. */
  addCounted(offset: number): { line: number; index: number } {
    const line = this.at(offset);
    const index = this.counted.get(line) ?? 0;
    this.counted.set(line, index + 1);
    return { line, index };
  }

  /** Whether the line of this place has code that a stack trace may show. */
  hasCall({ offset }: Place): boolean {
    return this.calling.has(this.at(offset));
  }

  /** Whether the line of this place has somewhere to stop already. */
  hasStep({ offset }: Place): boolean {
    return this.lines.has(this.at(offset));
  }

  /** Whether nothing has been emitted for what stands before this place on its line. */
  isLeading({ offset }: Place): boolean {
    return (this.lines.get(this.at(offset))?.first ?? offset) >= offset;
  }

  writtenSteps({ offset }: Place): number {
    return this.lines.get(this.at(offset))?.written ?? 0;
  }
}
