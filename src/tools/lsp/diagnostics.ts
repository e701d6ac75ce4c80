/** An open file's errors and warnings. */
import { type Diagnostic as Published, DiagnosticSeverity } from "vscode-languageserver";
import type { ImportResolver } from "../../core/module-interface.ts";
import type { Diagnostic, Language } from "../../base/diagnostic.ts";
import { quote, say } from "../../base/wording.ts";
import { type Dependency, type SourceModule, withImports } from "../../project/graph.ts";
import { missingPackages } from "../../project/packages.ts";
import type { Places } from "./places.ts";

const SEVERITIES: Readonly<Record<Diagnostic["severity"], DiagnosticSeverity>> = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  note: DiagnosticSeverity.Information,
};

export function diagnosticsOf(module: SourceModule): Diagnostic[] {
  const broken = module.dependencies.flatMap((dependency) => brokenImport(dependency) ?? []);
  const own = broken.length === 0 ? module.analysis.diagnostics : withoutBrokenImports(module);
  return [...broken, ...own, ...missingPackages(module)];
}

export function published(diagnostic: Diagnostic, places: Places, language: Language): Published {
  const { severity, code, span, message, hint, related } = diagnostic;
  return {
    range: places.range(span),
    severity: SEVERITIES[severity],
    source: "prostets",
    code,
    message: message[language] + (hint ? `\n${hint[language]}` : ""),
    relatedInformation: related?.map((each) => ({
      location: places.location(each.span),
      message: each.message[language],
    })),
  };
}

function firstError({ module }: Dependency): Diagnostic | undefined {
  const diagnostics = withImports(module ? [module] : []).flatMap(({ analysis }) => analysis.diagnostics);
  return diagnostics.find(({ severity }) => severity === "error");
}

/** The command line shows an imported file's errors. An editor shows only open files, so the `IMPORT` has to tell. */
function brokenImport(dependency: Dependency): Diagnostic | undefined {
  const error = firstError(dependency);
  if (!error) return undefined;
  const { source, start } = error.span;
  const [path, place] = [quote(dependency.written), `${source.path}:${source.lineAt(start)}`];
  return {
    severity: "error",
    code: "import-has-errors",
    span: dependency.span,
    message: say(`${path} does not compile`, `${path} не компилируется`),
    hint: say(`${place}: ${error.message.en}`, `${place}: ${error.message.ru}`),
    related: [error],
  };
}

/** The graph offers what it can of a broken module. A name or a rule that is missing from that is no error here. */
function withoutBrokenImports({ source, frontEnd, dependencies }: SourceModule): readonly Diagnostic[] {
  const resolveImport: ImportResolver = (_, span) => {
    const dependency = dependencies.find((each) => each.span.start === span.start);
    return !dependency || firstError(dependency) ? { language: "failed", diagnostics: [] } : dependency.answer;
  };
  return frontEnd.analyse(source, { resolveImport }).diagnostics;
}
