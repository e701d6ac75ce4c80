/** The source text of one entry of the REPL. */
import { SourceFile } from "../../base/source-file.ts";

/** One entry. Its lines keep their numbers in the whole input, so a place tells which entry it is in. */
export class EntrySource extends SourceFile {
  private readonly own: SourceFile;

  constructor(
    path: string,
    text: string,
    private readonly linesBefore: number,
  ) {
    super(path, text);
    this.own = new SourceFile(path, text);
  }

  override get lineCount(): number {
    return this.own.lineCount + this.linesBefore;
  }

  override lineAt(offset: number): number {
    return this.own.lineAt(offset) + this.linesBefore;
  }

  override lineStart(line: number): number {
    return line > this.linesBefore ? this.own.lineStart(line - this.linesBefore) : 0;
  }

  override lineText(line: number): string {
    return line > this.linesBefore ? this.own.lineText(line - this.linesBefore) : "";
  }
}
