/** Prints the events of Node's runner as they come: a line for each test, and each failure with its line of source. */
import { resolve } from "node:path";
import { decodeSource } from "../../base/decode.ts";
import type { Language } from "../../base/diagnostic.ts";
import { printable } from "../../base/printable.ts";
import { renderDiagnostic } from "../../base/render.ts";
import { kindOf, readBounded } from "../../project/disk.ts";
import { displayPath } from "../../project/paths.ts";
import { wantsColour, writeNow } from "../terminal.ts";

/** The part of an event of `node:test` that is read here. */
export interface TestEvent {
  readonly type: string;
  readonly data: {
    readonly name?: string;
    readonly message?: string;
    readonly skip?: unknown;
    readonly details?: { readonly error?: Error & { readonly exitCode?: number; readonly signal?: string } };
  };
}

/** The first line of a run-time error, as the runtime words it. */
const HEADING = /^(.+?):(\d+):(\d+): error: (.*)$/;

export class TestReport {
  private passed = 0;
  private failed = 0;
  private readonly files: ReadonlySet<string>;
  private readonly colour = wantsColour(process.env, 1);

  constructor(
    files: readonly string[],
    private readonly language: Language,
    private readonly encoding: string | undefined,
  ) {
    this.files = new Set(files.map((file) => resolve(file)));
  }

  take({ type, data: { name = "", message = "", skip, details } }: TestEvent): void {
    // The runner reports a file as a test if it has no other, or if its process fails.
    const isFile = this.files.has(name);
    if (type === "test:stdout") writeNow(1, message);
    else if (type === "test:stderr") writeNow(2, message.replace(/\n?$/, "\n"));
    else if (type === "test:diagnostic" && /^(Error|Warning): /.test(message)) writeNow(2, `${message}\n`);
    else if (type === "test:pass" && !skip && !isFile) {
      this.passed++;
      writeNow(1, `${this.paint(32, "✓")} ${printable(name)}\n`);
    } else if (type === "test:fail") {
      this.failed++;
      const reason = isFile ? this.endOfProcess(details?.error) : this.failure(details?.error);
      const title = printable(isFile ? displayPath(name) : name);
      writeNow(1, `${this.paint(31, "✗")} ${title}\n${reason.trimEnd().replace(/^/gm, "  ")}\n`);
    }
  }

  finish(): { readonly passed: number; readonly failed: number } {
    const { passed, failed } = this;
    const summary = { en: `${passed} passed, ${failed} failed`, ru: `прошло: ${passed}, не прошло: ${failed}` };
    if (passed + failed > 0) writeNow(1, `\n${this.paint(failed > 0 ? 31 : 32, summary[this.language])}\n`);
    return { passed, failed };
  }

  private endOfProcess(error: NonNullable<TestEvent["data"]["details"]>["error"]): string {
    const end = error?.signal ?? error?.exitCode;
    if (end === undefined) return this.failure(error);
    return { en: `its process ended with status ${end}`, ru: `его процесс завершился с кодом ${end}` }[this.language];
  }

  /** A failure of `prostets:test` has its report as its `stack`. The runner has wrapped it in an error of its own. */
  private failure(error: Error | undefined): string {
    const cause = error?.cause instanceof Error ? error.cause : error;
    const [heading, ...rest] = (cause?.stack ?? "").split("\n");
    const [, file, line, column, text] = HEADING.exec(heading) ?? [];
    if (!file) return heading.startsWith("error: ") ? cause!.stack! : (cause?.message ?? "");
    if (kindOf(file) !== "file") return cause!.stack!;
    const { source } = decodeSource(file, readBounded(file), { fallback: this.encoding });
    const number = Math.min(Number(line), source.lineCount);
    const offset = source.lineStart(number) + [...source.lineText(number)].slice(0, Number(column) - 1).join("").length;
    const message = { en: text, ru: text };
    const diagnostic = { severity: "error", code: "test-failed", span: source.span(offset), message } as const;
    return renderDiagnostic(diagnostic, { colour: this.colour }) + rest.join("\n");
  }

  private paint(style: number, text: string): string {
    return this.colour ? `\x1b[${style}m${text}\x1b[0m` : text;
  }
}
