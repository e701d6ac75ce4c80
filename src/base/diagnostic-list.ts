/** Puts one file's diagnostics in the order in which every front end reports them. */
import { defineError, type Diagnostic } from "./diagnostic.ts";
import { MAX_DIAGNOSTICS } from "./limits.ts";
import type { SourceFile } from "./source-file.ts";
import { say } from "./wording.ts";

export const tooManyErrors = defineError("too-many-errors", () => ({
  message: say(
    `there are more than ${MAX_DIAGNOSTICS} errors; the rest are not shown`,
    `ошибок больше ${MAX_DIAGNOSTICS}; остальные не показаны`,
  ),
}));

/**
 * Sorts diagnostics by position and cuts the list after `MAX_DIAGNOSTICS` errors. Diagnostics from failed imports
 * belong to other files, and come first.
 */
export function sortAndCapDiagnostics(source: SourceFile, diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const position = ({ span }: Diagnostic): number => (span.source === source ? span.start : -1);
  const sorted = diagnostics.toSorted((a, b) => position(a) - position(b));
  const excess = sorted.filter(({ severity }) => severity === "error").at(MAX_DIAGNOSTICS);
  return excess ? [...sorted.slice(0, sorted.indexOf(excess)), tooManyErrors(excess.span)] : sorted;
}
