/** What the page asks of the compiler. Questions and answers are plain data, since they cross to a worker. */
import { SourceFile } from "../../../base/source-file.ts";
import { changesBetween, type TextChange } from "../../../base/text-changes.ts";
import { compile } from "../../../compile.ts";
import type { Assist, AssistContext, Completion, Description } from "../../../core/assist.ts";
import type { Analysis, Formatter, FrontEnd } from "../../../core/front-end.ts";
import type { ImportResolver } from "../../../core/module-interface.ts";
import { withRuntimeAt } from "../../../core/runtime-parts.ts";
import type { Diagnostic, Language } from "../../../base/diagnostic.ts";
import { renderDiagnostic } from "../../../base/render.ts";
import { frontEndOf, loadFrontEnds } from "../../../languages/index.ts";
import { moduleUrl } from "../module-url.ts";
import { fileNameOf } from "../program.ts";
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

  /** `runtime` is the URL from which a running program imports it, and `parts` has the text of each part. */
  static async start(runtime: string, parts: Readonly<Record<string, string>> = {}): Promise<CompilerService> {
    const assists = new Map<FrontEnd, Assist<Analysis> | undefined>();
    const formatters = new Map<FrontEnd, Formatter | undefined>();
    for (const frontEnd of await loadFrontEnds()) {
      assists.set(frontEnd, await frontEnd.assist?.());
      formatters.set(frontEnd, await frontEnd.format?.());
    }
    return new CompilerService(runtime, parts, assists, formatters);
  }

  private constructor(
    private readonly runtime: string,
    private readonly parts: Readonly<Record<string, string>>,
    private readonly assists: ReadonlyMap<FrontEnd, Assist<Analysis> | undefined>,
    private readonly formatters: ReadonlyMap<FrontEnd, Formatter | undefined>,
  ) {
    this.runnableImports = moduleResolver(runtime, (_, code) => moduleUrl(code));
  }

  check(text: string, language: Language, path = fileNameOf()): Checked {
    const options = { path, runtime: SHOWN_RUNTIME, resolveImport: this.shownImports };
    const { code, map, diagnostics } = compile(text, options);
    return {
      findings: diagnostics.map((diagnostic) => findingOf(diagnostic, language, path)),
      generated: code && map ? { code, pairs: pairsOf(new SourceFile(path, text), code, map) } : undefined,
    };
  }

  build(text: string, language: Language, path = fileNameOf()): Built {
    const options = { path, runtime: this.runtime, resolveImport: this.runnableImports, sourceMap: false };
    const runtimePart = (name: string): string => moduleUrl(withRuntimeAt(this.parts[name], this.runtime));
    const { code, diagnostics } = compile(text, { ...options, runtimePart, language });
    return { code, report: diagnostics.map((diagnostic) => renderDiagnostic(diagnostic, { language })).join("\n") };
  }

  /** The names and keywords that start with what is typed. All replace the same stretch. */
  complete(text: string, offset: number, language: Language, path = fileNameOf()): Suggestion[] {
    const all = this.assists.get(frontEndOf(path))?.completions?.(this.contextOf(text, language, path), offset) ?? [];
    const fitting = all.filter((each) => each.text.startsWith(text.slice(each.from, offset)));
    return fitting
      .filter(({ from }) => from === fitting[0].from)
      .map(({ text, from, class: kind, describe }) => ({ text, from, kind, description: describe() }));
  }

  hover(text: string, offset: number, language: Language, path = fileNameOf()): (Description & Range) | undefined {
    const found = this.assists.get(frontEndOf(path))?.hover?.(this.contextOf(text, language, path), offset);
    return found && { code: found.code, prose: found.prose, from: found.span.start, to: found.span.end };
  }

  /** Gives nothing for a text with a syntax error. */
  format(text: string, path = fileNameOf()): TextChange[] | undefined {
    const formatted = this.formatters.get(frontEndOf(path))?.(new SourceFile(path, text), this.shownImports).text;
    return formatted === undefined ? undefined : changesBetween(text, formatted);
  }

  private contextOf(text: string, language: Language, path: string): AssistContext<Analysis> {
    const source = new SourceFile(path, text);
    const analysis = frontEndOf(path).analyse(source, { index: true, resolveImport: this.shownImports });
    return { source, analysis, language, withImports: [] };
  }
}

function findingOf(
  { severity, span, message, hint, related = [] }: Diagnostic,
  language: Language,
  path: string,
): Finding {
  const places = related.map(({ span: { source, start }, message }) => {
    const { line, column } = source.position(start);
    return `${source.path}:${line}:${column}: ${message[language]}`;
  });
  const isOwn = span.source.path === path;
  return {
    from: isOwn ? span.start : 0,
    to: isOwn ? span.end : 0,
    severity,
    message: message[language],
    notes: hint ? [hint[language], ...places] : places,
  };
}
