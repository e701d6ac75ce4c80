/** What the page asks of the compiler. Questions and answers are plain data, since they cross to a worker. */
import { SourceFile } from "../../../base/source-file.ts";
import type { SourceIndex } from "../../../languages/prostets/5-resolve/source-index.ts";
import { analyse } from "../../../languages/prostets/analyse.ts";
import { type Completion, completionsAt } from "../../../languages/prostets/assist/completion.ts";
import type { Description } from "../../../languages/prostets/assist/describe.ts";
import { describeSubject, hoverAt } from "../../../languages/prostets/assist/hover.ts";
import { Meanings } from "../../../languages/prostets/assist/meanings.ts";
import { compile } from "../../../compile.ts";
import type { ImportResolver } from "../../../core/module-interface.ts";
import type { Diagnostic, Language } from "../../../base/diagnostic.ts";
import { renderDiagnostic } from "../../../base/render.ts";
import { moduleUrl } from "../module-url.ts";
import { FILE_NAME } from "../program.ts";
import { moduleResolver } from "./imports.ts";
import { type Pair, pairsOf, type Range } from "./pairs.ts";

export interface Finding extends Range {
  readonly severity: Diagnostic["severity"];
  readonly message: string;
  /** The hint, and the related places. */
  readonly notes: readonly string[];
}

export interface Checked {
  readonly findings: readonly Finding[];
  /** Absent after an error. */
  readonly generated?: { readonly code: string; readonly pairs: readonly Pair[] };
}

export interface Built {
  /** The diagnostics, as the command line prints them. */
  readonly report: string;
  readonly code?: string;
}

export interface Suggestion {
  readonly text: string;
  /** It replaces what stands from here to the cursor. */
  readonly from: number;
  readonly kind: Completion["class"];
  readonly description?: Description;
}

/** The JavaScript on show names its imports as `prostets build` does. */
const SHOWN_RUNTIME = "./prostets-runtime.mjs";

export class CompilerService {
  private readonly shownImports = moduleResolver(SHOWN_RUNTIME, (path) => path.replace(/\.\w+$/, ".mjs"));
  private readonly runnableImports: ImportResolver;

  /** `runtime` is the URL from which a running program imports it. */
  constructor(private readonly runtime: string) {
    this.runnableImports = moduleResolver(runtime, (_, code) => moduleUrl(code));
  }

  check(text: string, language: Language): Checked {
    const options = { path: FILE_NAME, runtime: SHOWN_RUNTIME, resolveImport: this.shownImports };
    const { code, map, diagnostics } = compile(text, options);
    return {
      findings: diagnostics.map((diagnostic) => findingOf(diagnostic, language)),
      generated: code && map ? { code, pairs: pairsOf(new SourceFile(FILE_NAME, text), code, map) } : undefined,
    };
  }

  build(text: string, language: Language): Built {
    const options = { path: FILE_NAME, runtime: this.runtime, resolveImport: this.runnableImports, sourceMap: false };
    const { code, diagnostics } = compile(text, options);
    return { code, report: diagnostics.map((diagnostic) => renderDiagnostic(diagnostic, { language })).join("\n") };
  }

  /** The names and keywords that start with what is typed. All replace the same stretch. */
  complete(text: string, offset: number, language: Language): Suggestion[] {
    const meanings = new Meanings();
    const all = completionsAt(this.indexOf(text), offset, meanings);
    const fitting = all.filter((each) => each.text.startsWith(text.slice(each.from, offset)));
    return fitting
      .filter(({ from }) => from === fitting[0].from)
      .map(({ text, from, class: kind, subject }) => ({
        text,
        from,
        kind,
        description: subject && describeSubject(subject, text, language, meanings),
      }));
  }

  hover(text: string, offset: number, language: Language): (Description & Range) | undefined {
    const found = hoverAt(this.indexOf(text), offset, language);
    return found && { code: found.code, prose: found.prose, from: found.span.start, to: found.span.end };
  }

  private indexOf(text: string): SourceIndex {
    return analyse(new SourceFile(FILE_NAME, text), { index: true, resolveImport: this.shownImports }).index!;
  }
}

function findingOf({ severity, span, message, hint, related = [] }: Diagnostic, language: Language): Finding {
  const places = related.map(({ span: { source, start }, message }) => {
    const { line, column } = source.position(start);
    return `${source.path}:${line}:${column}: ${message[language]}`;
  });
  const isOwn = span.source.path === FILE_NAME;
  return {
    from: isOwn ? span.start : 0,
    to: isOwn ? span.end : 0,
    severity,
    message: message[language],
    notes: hint ? [hint[language], ...places] : places,
  };
}
