/** The part of the loader hooks that compiles. */
import { fileURLToPath } from "node:url";
import { renderDiagnostic } from "../../base/render.ts";
import { FrontEndNotLoaded, withFrontEnds, withFrontEndsNow } from "../../languages/index.ts";
import { ModuleGraph } from "../../project/graph.ts";
import { requireLanguage, runtimeUrl } from "../../project/installation.ts";
import { withInlineMap } from "../../project/link.ts";
import { asProblem } from "../../project/problem.ts";
import { writeNow } from "../terminal.ts";
import { compileFile, isSourceFile } from "./compile-file.ts";
import { COMPILE_ERROR, type HookSettings } from "./hook-settings.ts";

/** Each way to load gives the code for a `file:` URL, or nothing if that file is no source. */
export class SourceLoader {
  private readonly graph: ModuleGraph;
  private readonly checked = new Set<string>();

  constructor(private readonly settings: HookSettings) {
    this.graph = new ModuleGraph({ encoding: settings.encoding });
  }

  load(url: string): Promise<string | undefined> {
    return withFrontEnds(this.compilerOf(url));
  }

  loadNow(url: string): string | undefined {
    return withFrontEndsNow(this.compilerOf(url), requireLanguage);
  }

  private compilerOf(url: string): () => string | undefined {
    const path = fileURLToPath(url);
    // A second request has a new query, and its purpose is to see the file as it is now.
    if (this.checked.has(path)) this.graph.refresh();
    this.checked.add(path);
    return () => (isSourceFile(path, this.settings.encoding) ? this.compile(path) : undefined);
  }

  private compile(path: string): string {
    const { debug, language } = this.settings;
    let report: string;
    try {
      const { code, map, diagnostics } = compileFile(this.graph, path, { runtime: runtimeUrl, debug, language });
      report = diagnostics.map((diagnostic) => renderDiagnostic(diagnostic, { language })).join("\n");
      if (code !== undefined) {
        writeNow(2, report);
        return withInlineMap(code, map);
      }
    } catch (error) {
      if (error instanceof FrontEndNotLoaded) throw error;
      report = `prostets: error: ${asProblem(error).wording[language]}`;
    }
    const message = report.trimEnd();
    throw Object.assign(new SyntaxError(message), { code: COMPILE_ERROR, stack: message });
  }
}
