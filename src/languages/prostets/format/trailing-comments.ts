/** Puts the comments that end neighbouring lines in one column. The layout engine cannot look at other lines. */

/** Stands in the layout between code and the comment on its line. No source holds the first character. */
export const COMMENT_GAP = "\0\t";

const LEAST_GAP = 2;
/** A comment that would stand further than this from its code is hard to match with it. */
const WIDEST_GAP = 24;

/** Lines in a row that have one indent, and each a comment after its code. */
const RUNS = /^( *)[^ \n][^\n]*\0\t[^\n]*(?:\n\1[^ \n][^\n]*\0\t[^\n]*)*/gm;

export function alignComments(printed: string): string {
  return printed.replace(RUNS, aligned).replaceAll(COMMENT_GAP, " ".repeat(LEAST_GAP));
}

function aligned(run: string): string {
  const lines = run.split("\n");
  const widths = lines.map((line) => [...line.slice(0, line.indexOf(COMMENT_GAP))].length);
  const column = widths.reduce((widest, width) => Math.max(widest, width)) + LEAST_GAP;
  if (widths.some((width) => column - width > WIDEST_GAP)) return run;
  return lines.map((line, index) => line.replace(COMMENT_GAP, " ".repeat(column - widths[index]))).join("\n");
}
