/**
 * A diagnostic as a terminal shows it:
 *
 *     sum.prost:3:7: error: …
 *       3 | print(totl);
 *         |       ^^^^
 *       hint: …
 */
import stringWidth from "string-width";
import type { Span } from "./source-file.ts";
import type { Diagnostic, Language } from "./diagnostic.ts";
import { printable } from "./printable.ts";

export interface RenderOptions {
  readonly language?: Language;
  readonly colour?: boolean;
}

const STYLES = { error: "1;31", warning: "1;33", note: "1;36", hint: "1;32", place: "1", gutter: "2" };
type Paint = (style: keyof typeof STYLES, text: string) => string;

const HINT = { en: "hint:", ru: "совет:" };
const TAB_WIDTH = 4;
/** A longer line is clipped around the marker. Both are in UTF-16 units. */
const LONGEST_LINE = 140;
const CONTEXT = 50;

/** The text ends with a newline. */
export function renderDiagnostic(diagnostic: Diagnostic, { language = "en", colour }: RenderOptions = {}): string {
  const paint: Paint = (style, text) => (colour ? `\x1b[${STYLES[style]}m${text}\x1b[0m` : text);
  const lines = report(diagnostic.span, diagnostic.severity, diagnostic.message[language], paint);
  if (diagnostic.hint) {
    const [first, ...rest] = diagnostic.hint[language].split("\n").map(printable);
    lines.push(`  ${paint("hint", HINT[language])} ${first}`, ...rest.map((line) => `    ${line}`));
  }
  for (const { span, message } of diagnostic.related ?? []) {
    lines.push(...report(span, "note", message[language], paint));
  }
  return lines.join("\n") + "\n";
}

function report(span: Span, level: Diagnostic["severity"], message: string, paint: Paint): string[] {
  const { source } = span;
  const { line, column } = source.position(span.start);
  const place = paint("place", `${printable(source.path)}:${line}:${column}:`);
  const heading = `${place} ${paint(level, `${level}:`)} ${printable(message)}`;
  if (source.text === "") return [heading];

  const lineStart = source.lineStart(line);
  const [before, marked, after] = expandTabs(clip(source.lineText(line), span.start - lineStart, span.end - lineStart));
  const marker = " ".repeat(stringWidth(before)) + paint(level, "^".repeat(Math.max(1, stringWidth(marked))));
  return [
    heading,
    `  ${paint("gutter", `${line} |`)} ${before}${marked}${after}`.trimEnd(),
    `  ${paint("gutter", `${" ".repeat(String(line).length)} |`)} ${marker}`,
  ];
}

/** The parts of a line before, under and after the marker. */
function clip(line: string, start: number, end: number): string[] {
  const whole = (offset: number): number => (/[\uDC00-\uDFFF]/.test(line.charAt(offset)) ? offset + 1 : offset);
  const from = line.length > LONGEST_LINE ? whole(Math.max(0, start - CONTEXT)) : 0;
  const to = whole(from + LONGEST_LINE);
  const markerEnd = Math.min(whole(end), to);
  return [
    (from > 0 ? "…" : "") + line.slice(from, start),
    line.slice(start, markerEnd),
    line.slice(markerEnd, to) + (to < line.length ? "…" : ""),
  ];
}

/** Tabs become spaces, so that the marker stays aligned whatever the terminal's tab stops are. */
function expandTabs(parts: readonly string[]): string[] {
  let column = 0;
  const expand = (piece: string): string => {
    const shown = piece === "\t" ? " ".repeat(TAB_WIDTH - (column % TAB_WIDTH)) : printable(piece);
    column += stringWidth(shown);
    return shown;
  };
  return parts.map((part) => part.split(/(\t)/).map(expand).join(""));
}
