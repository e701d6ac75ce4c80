/** Writes the counts of lines as a table for people, and as LCOV for editors and services. */
import { relative } from "node:path";
import stringWidth from "string-width";
import type { Language } from "../../base/diagnostic.ts";

interface LineCount {
  readonly line: number;
  readonly count: number;
}

export interface FileCoverage {
  readonly path: string;
  /** The lines that have code, in order. */
  readonly lines: readonly LineCount[];
}

const WORDS = {
  en: { headings: ["File", "Lines", "%", "Never ran"], all: "All files" },
  ru: { headings: ["Файл", "Строки", "%", "Не выполнялись"], all: "Все файлы" },
};

export function coverageTable(files: readonly FileCoverage[], language: Language): string {
  const { headings, all } = WORDS[language];
  const rows = [
    headings,
    ...files.map(({ path, lines }) => [relative(".", path), ...share(lines), neverRan(lines)]),
    [all, ...share(files.flatMap(({ lines }) => lines)), ""],
  ];
  const widths = headings.map((_, column) => Math.max(...rows.map((row) => stringWidth(row[column]))));
  const gap = (row: string[], column: number): string => " ".repeat(widths[column] - stringWidth(row[column]));
  const line = (row: string[]): string =>
    [row[0] + gap(row, 0), gap(row, 1) + row[1], gap(row, 2) + row[2], row[3]].join("  ").trimEnd();
  return `\n${rows.map(line).join("\n")}\n`;
}

function countRan(lines: readonly LineCount[]): number {
  return lines.filter(({ count }) => count > 0).length;
}

/** The percentage is rounded down, so that 100 means every line. */
function share(lines: readonly LineCount[]): [fraction: string, percentage: string] {
  const ran = countRan(lines);
  return [`${ran}/${lines.length}`, String(lines.length === 0 ? 100 : Math.floor((100 * ran) / lines.length))];
}

/** Such as `4-6, 9`. A run goes on across lines that have no code. */
function neverRan(lines: readonly LineCount[]): string {
  const runs: [first: number, last: number][] = [];
  lines.forEach(({ line, count }, index) => {
    if (count > 0) return;
    if (lines[index - 1]?.count === 0) runs.at(-1)![1] = line;
    else runs.push([line, line]);
  });
  return runs.map(([first, last]) => (first === last ? first : `${first}-${last}`)).join(", ");
}

export function lcov(files: readonly FileCoverage[]): string {
  const records = files.flatMap(({ path, lines }) => [
    "TN:",
    `SF:${relative(".", path)}`,
    ...lines.map(({ line, count }) => `DA:${line},${count}`),
    `LF:${lines.length}`,
    `LH:${countRan(lines)}`,
    "end_of_record",
  ]);
  return records.map((line) => `${line}\n`).join("");
}
