/** Node does not say which import kept a program from loading. This finds it, so that the error has a place. */
import { dirname } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { SourceFile } from "../../base/source-file.ts";
import { importSource, isJsonModule } from "../../core/json-modules.ts";
import type { Diagnostic } from "../../base/diagnostic.ts";
import { importFailed, javascriptSyntax } from "../../project/import-messages.ts";
import { onBehalfOf } from "../integrations/hook-settings.ts";
import { moduleUrl } from "../../project/data-url.ts";
import { readBounded } from "../../project/disk.ts";
import type { Dependency, SourceModule } from "../../project/graph.ts";
import { syntaxError } from "../../project/javascript-exports.ts";
import { displayPath } from "../../project/paths.ts";

interface Suspect {
  readonly dependency: Dependency;
  /** An import of the same module. */
  readonly declaration: string;
}

/** Imported first, it stops a module that has been linked from running anything. */
const STOP = `import ${JSON.stringify(moduleUrl('throw "linked"'))};`;

/** `modules` are in the order in which they run. No code runs that has not run already. */
export async function explainLoadFailure(
  error: unknown,
  modules: readonly SourceModule[],
  hasHooks: boolean,
): Promise<Diagnostic[]> {
  if (process.versions.bun) return explainUnresolved(modules);
  const suspects = modules.flatMap((module) => suspectsOf(module, hasHooks));
  for (const { dependency, declaration } of suspects) {
    const failure = await failureOf(STOP + declaration);
    if (failure && failure.error !== "linked") return explain(dependency, failure.error);
  }
  // All of them link, so they have run up to the one that threw, and that one throws the same again.
  for (const { dependency, declaration } of suspects) {
    if (await failureOf(declaration)) return explain(dependency, error);
  }
  return [];
}

/** Bun may run a module again when it is imported after a failure, so there only the resolver is asked. */
function explainUnresolved(modules: readonly SourceModule[]): Diagnostic[] {
  const { Bun } = globalThis as unknown as { Bun: { resolveSync(specifier: string, folder: string): string } };
  for (const { path, dependencies } of modules) {
    for (const { answer, file, span, written } of dependencies) {
      try {
        if (answer.language === "javascript" && !file) Bun.resolveSync(written, dirname(path));
      } catch (error) {
        return [importFailed(span, written, (error as Error).message, undefined)];
      }
    }
  }
  return [];
}

function suspectsOf({ path, dependencies }: SourceModule, hasHooks: boolean): Suspect[] {
  return dependencies.flatMap((dependency) => {
    const { answer } = dependency;
    if (answer.language !== "javascript") return [];
    const specifier = hasHooks ? onBehalfOf(pathToFileURL(path).href, answer.specifier) : answer.specifier;
    return { dependency, declaration: `import ${importSource(specifier)};` };
  });
}

function failureOf(code: string): Promise<{ error: unknown } | undefined> {
  return import(moduleUrl(code)).then(
    () => undefined,
    (error: unknown) => ({ error }),
  );
}

function explain({ span, written, file }: Dependency, error: unknown): Diagnostic[] {
  const [firstLine] = textOf(error).split("\n");
  const reason = firstLine.replace(/prostets-import:[^'\s]*/g, () => written);
  const failed = importFailed(span, written, reason, origin(error));
  return error instanceof SyntaxError && file && !isJsonModule(file) ? [failed, ...placeSyntaxError(file)] : [failed];
}

function textOf(error: unknown): string {
  try {
    return error instanceof Error && error.message ? error.message : String(error);
  } catch {
    return typeof error;
  }
}

/** The innermost place in the error's trace that is in a file of the user's. */
function origin(error: unknown): string | undefined {
  const stack = error instanceof Error ? String(error.stack) : "";
  const [, file, position] = /^ +at (?:.*? \()?((?:file:|\/|[A-Z]:\\).*?)(:\d+:\d+)\)?$/m.exec(stack) ?? [];
  if (!file || file.startsWith(new URL(".", import.meta.url).href)) return undefined;
  return displayPath(file.startsWith("file:") ? fileURLToPath(file) : file) + position;
}

/** Node keeps the position of a syntax error to itself, so the file is parsed again. */
function placeSyntaxError(file: string): Diagnostic[] {
  if (!/\.[cm]?js$/i.test(file)) return [];
  const source = new SourceFile(displayPath(file), readBounded(file).toString());
  const fault = syntaxError(source.text);
  return fault ? [javascriptSyntax(source.span(fault.offset), fault.reason)] : [];
}
