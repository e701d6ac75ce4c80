/** The part of the loader hooks that compiles. It is loaded when the first source is imported. */
import { fileURLToPath } from "node:url";
import { renderDiagnostic } from "../../base/render.ts";
import { ModuleGraph } from "../../project/graph.ts";
import { runtimeUrl } from "../../project/installation.ts";
import { withInlineMap } from "../../project/link.ts";
import { asProblem } from "../../project/problem.ts";
import { writeNow } from "../terminal.ts";
import { compileFile, isSourceFile } from "./compile-file.ts";
import { COMPILE_ERROR, type HookSettings } from "./hook-settings.ts";

export function sourceLoader({
  encoding,
  debug,
  language,
}: HookSettings): (url: string) => Promise<string | undefined> {
  const graph = new ModuleGraph({ encoding });
  const checked = new Set<string>();
  return async (url) => {
    const path = fileURLToPath(url);
    if (!isSourceFile(path, encoding)) return undefined;
    // A second request has a new query, and its purpose is to see the file as it is now.
    if (checked.has(path)) graph.refresh();
    checked.add(path);
    let report: string;
    try {
      const { code, map, diagnostics } = await compileFile(graph, path, { runtime: runtimeUrl, debug });
      report = diagnostics.map((diagnostic) => renderDiagnostic(diagnostic, { language })).join("\n");
      if (code !== undefined) {
        writeNow(2, report);
        return withInlineMap(code, map);
      }
    } catch (error) {
      report = `prostets: error: ${asProblem(error).wording[language]}`;
    }
    const message = report.trimEnd();
    throw Object.assign(new SyntaxError(message), { code: COMPILE_ERROR, stack: message });
  };
}
