/** Diagnostics as plain data, for `--json` and other programs. */
import type { Span } from "./source-file.ts";
import type { Diagnostic, Language } from "./diagnostic.ts";

/** Lines and columns count from 1, columns in code points. The end is excluded. */
export interface PlaceRecord {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
}

/** A diagnostic as plain data in one language: what `--json` prints. */
export interface DiagnosticRecord extends PlaceRecord {
  readonly severity: Diagnostic["severity"];
  readonly code: string;
  readonly message: string;
  readonly hint?: string;
  readonly related: readonly (PlaceRecord & { readonly message: string })[];
}

export function diagnosticRecord(diagnostic: Diagnostic, language: Language = "en"): DiagnosticRecord {
  const { severity, code, span, message, hint, related = [] } = diagnostic;
  return {
    severity,
    code,
    ...placeRecord(span),
    message: message[language],
    hint: hint?.[language],
    related: related.map((each) => ({ ...placeRecord(each.span), message: each.message[language] })),
  };
}

function placeRecord({ source, start, end }: Span): PlaceRecord {
  const last = source.position(end);
  return { file: source.path, ...source.position(start), endLine: last.line, endColumn: last.column };
}
