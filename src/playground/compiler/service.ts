/** What the page asks of the compiler. Questions and answers are plain data, since they cross to a worker. */
import { SourceFile } from "../../1-source/source-file.ts";
import { compile } from "../../compile.ts";
import type { ImportResolver } from "../../core/module-interface.ts";
import type { Diagnostic, Language } from "../../diagnostics/diagnostic.ts";
import { renderDiagnostic } from "../../diagnostics/render.ts";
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
