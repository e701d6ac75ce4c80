/** Collects the resolver's diagnostics, and maps nodes that templates made to places in the user's file. */
import { MAX_DIAGNOSTICS } from "../../../base/limits.ts";
import type { SourceFile, Span } from "../../../base/source-file.ts";
import type { Node } from "../3-syntax/tree.ts";
import type { Place } from "../../../core/tree.ts";
import type { Diagnostic } from "../../../base/diagnostic.ts";
import { IN_TEMPLATE } from "./messages/names.ts";

/**
 * - `code`: the program proper;
 * - `sample`: one of the file's templates, checked where it stands;
 * - `broken`: a form with a syntax error, resolved only for the editor.
 */
export type Mode = "code" | "sample" | "broken";

/**
 * Places nodes and their faults. A fault of a template is reported once: at the rule if it shows there, else at
 * the use.
 */
export class Reporter {
  readonly diagnostics: Diagnostic[] = [];
  /** Names that faulty code may have been meant to define. That they are unbound is no further error. */
  readonly possiblyDefinedNames: Set<string>;
  mode: Mode = "code";
  private readonly reported = new Set<string>();
  private readonly counts = { error: 0, warning: 0, note: 0 };
  /** The latest place of code that a standard rule made. All the nodes of one use have the same, so they share it. */
  private standardPlace: Place | undefined;

  constructor(
    readonly source: SourceFile,
    possiblyDefinedNames: Iterable<string>,
  ) {
    this.possiblyDefinedNames = new Set(possiblyDefinedNames);
  }

  get isFull(): boolean {
    return this.counts.error > MAX_DIAGNOSTICS;
  }

  /** Gives the span of the node's text, which may be a rule of another file. */
  written(node: Node): Span {
    return (node.expansion?.rule.span.source ?? this.source).span(node.start, node.end);
  }

  place({ expansion, start, end }: Node, offset = start): Place {
    if (!expansion) return { offset };
    const { rule, site } = expansion;
    if (!rule.home.isStandard)
      return { offset: site.start, isGenerated: true, template: rule.span.source.span(offset, end) };
    if (this.standardPlace?.offset !== site.start)
      this.standardPlace = { offset: site.start, isGenerated: true, template: undefined };
    return this.standardPlace;
  }

  report(node: Node, describe: (span: Span) => Diagnostic): void {
    const { mode } = this;
    if (mode === "broken" || this.isFull) return;
    const written = this.written(node);
    const { expansion } = node;
    const atUse = expansion && (mode === "code" || written.source !== this.source);
    // A fix is meant for the faulty text, and at a use that is not what the diagnostic marks.
    const diagnostic = atUse ? { ...describe(expansion.site), fix: undefined } : describe(written);
    const keyAt = (span: Span): string => `${diagnostic.code} ${span.start} ${span.source.path}`;
    if (this.reported.has(keyAt(written)) || this.reported.has(keyAt(diagnostic.span))) return;
    this.reported.add(keyAt(diagnostic.span));
    if (this.counts[diagnostic.severity]++ > MAX_DIAGNOSTICS) return;
    const showsTemplate = atUse && !expansion.rule.home.isStandard;
    this.diagnostics.push(
      showsTemplate
        ? { ...diagnostic, related: [...(diagnostic.related ?? []), { span: written, message: IN_TEMPLATE }] }
        : diagnostic,
    );
  }
}
