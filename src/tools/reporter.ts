/** Tells the user of diagnostics and problems, as text or as JSON. */
import type { Diagnostic, Language, Wording } from "../base/diagnostic.ts";
import { printable } from "../base/printable.ts";
import type { Problem } from "../project/problem.ts";
import { wantsColour, writeNow } from "./terminal.ts";

/** A terminal shows no more than these: the rest would only scroll the first away. */
const MOST_SHOWN = 50;

/** Everything that a command says about a program goes through here. */
export class Reporter {
  constructor(
    readonly language: Language,
    /** With `--json`, the descriptor that gets the JSON. */
    private readonly json?: 1 | 2,
  ) {}

  /** Tells the outcome of one compilation. As JSON, that is one array on one line. */
  async report(diagnostics: readonly Diagnostic[], problem?: Problem): Promise<void> {
    if (this.json) {
      const { diagnosticRecord } = await import("../base/record.ts");
      const records: object[] = diagnostics.map((diagnostic) => diagnosticRecord(diagnostic, this.language));
      if (problem) records.push({ severity: "error", code: problem.code, message: problem.wording[this.language] });
      writeNow(this.json, JSON.stringify(records) + "\n");
      return;
    }
    if (diagnostics.length > 0) await this.render(diagnostics);
    if (problem) this.say({ en: `error: ${problem.wording.en}`, ru: `error: ${problem.wording.ru}` });
  }

  /** One line for people, on standard error. */
  say(wording: Wording): void {
    writeNow(2, `prostets: ${printable(wording[this.language])}\n`);
  }

  private async render(diagnostics: readonly Diagnostic[]): Promise<void> {
    const { renderDiagnostic } = await import("../base/render.ts");
    const options = { language: this.language, colour: wantsColour() };
    const counts = { error: 0, warning: 0, note: 0 };
    const shown = diagnostics.filter(({ severity }) => ++counts[severity] <= MOST_SHOWN);
    writeNow(2, shown.map((diagnostic) => renderDiagnostic(diagnostic, options)).join("\n"));
    const hidden = diagnostics.length - shown.length;
    if (hidden > 0) {
      this.say({
        en: `${hidden} more not shown; --json lists all`,
        ru: `не показано ещё ${hidden}; --json выводит всё`,
      });
    }
  }
}
