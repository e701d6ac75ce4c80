/** The tokeniser's reading position, and the errors that it has met. */
import { MAX_DIAGNOSTICS } from "../../../base/limits.ts";
import type { Region } from "../1-literate/literate.ts";
import type { SourceFile } from "../../../base/source-file.ts";
import type { Diagnostic, Message } from "../../../base/diagnostic.ts";

/** A position in a file's code. It steps over prose at line ends, so offsets stay those of the saved file. */
export class Scanner {
  readonly text: string;
  readonly diagnostics: Diagnostic[] = [];
  /** Where each error is, also those past the limit on diagnostics. */
  readonly faults: { readonly start: number }[] = [];
  position: number;
  /** Set if the code ends in a literal that was continued to the next line. */
  endsInLiteral = false;
  /** The line on which a literal was last left open with no `;` in sight: the next line may hold its end. */
  openLiteralLine: number | undefined;
  private readonly regions: readonly Region[];
  private region = 0;
  private readonly end: number;
  private warnings = 0;

  constructor(
    readonly source: SourceFile,
    regions: readonly Region[],
  ) {
    this.text = source.text;
    this.regions = regions.filter((region) => region.start < region.end);
    this.position = this.regions[0]?.start ?? 0;
    this.end = this.regions.at(-1)?.end ?? 0;
  }

  get atEnd(): boolean {
    return this.position >= this.end;
  }

  get atLineEnd(): boolean {
    return this.atEnd || this.text[this.position] === "\n" || this.text[this.position] === "\r";
  }

  /** Where the block of code that holds the position ends. */
  get regionEnd(): number {
    return this.regions[this.region].end;
  }

  /** The code point here. */
  get character(): string {
    return String.fromCodePoint(this.text.codePointAt(this.position) ?? 0);
  }

  /** Tries a sticky pattern, which must not cross a line end. */
  look(pattern: RegExp, at = this.position): RegExpExecArray | null {
    pattern.lastIndex = at;
    return at < this.end ? pattern.exec(this.text) : null;
  }

  take(pattern: RegExp): string | undefined {
    const start = (pattern.lastIndex = this.position);
    // `test` makes no array for the match.
    if (this.atEnd || !pattern.test(this.text)) return undefined;
    return this.text.slice(start, (this.position = pattern.lastIndex));
  }

  passLineEnd(): void {
    if (this.atEnd) return;
    this.position += this.text.startsWith("\r\n", this.position) ? 2 : 1;
    if (this.position >= this.regions[this.region].end && !this.atEnd)
      this.position = this.regions[++this.region].start;
  }

  report<Facts extends unknown[]>(message: Message<Facts>, start: number, end: number, ...facts: Facts): void {
    if (this.faults.length > MAX_DIAGNOSTICS) return void this.faults.push({ start });
    const diagnostic = message(this.source.span(start, end), ...facts);
    if (diagnostic.severity === "error") this.faults.push({ start });
    else if (++this.warnings > MAX_DIAGNOSTICS) return;
    this.diagnostics.push(diagnostic);
  }
}
