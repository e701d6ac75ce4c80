/** Between the compiler's offsets and the protocol's lines and columns. Both count UTF-16 units. */
import type { Location, Position, Range } from "vscode-languageserver";
import type { SourceFile, Span } from "../../base/source-file.ts";
import type { Workspace } from "./workspace.ts";

export class Places {
  /** By source: 1 if its buffer starts with a byte-order mark, which the compiler's text lacks. */
  private readonly marks = new WeakMap<SourceFile, number>();

  constructor(private readonly workspace: Workspace) {}

  offset(source: SourceFile, { line, character }: Position): number {
    if (line >= source.lineCount) return source.text.length;
    const column = Math.max(0, character - this.hiddenOn(source, line));
    return source.lineStart(line + 1) + Math.min(column, source.lineText(line + 1).length);
  }

  position(source: SourceFile, offset: number): Position {
    const line = source.lineAt(offset) - 1;
    return { line, character: offset - source.lineStart(line + 1) + this.hiddenOn(source, line) };
  }

  range({ source, start, end }: Span): Range {
    return { start: this.position(source, start), end: this.position(source, end) };
  }

  location(span: Span): Location {
    const { workspace } = this;
    return { uri: workspace.uriOf(workspace.pathOfSource(span.source)), range: this.range(span) };
  }

  private hiddenOn(source: SourceFile, line: number): number {
    if (line > 0) return 0;
    if (!this.marks.has(source))
      this.marks.set(source, this.workspace.bufferOf(source)?.getText().startsWith("\uFEFF") ? 1 : 0);
    return this.marks.get(source)!;
  }
}
