/** Hosts a language's session: loads what each entry imports, compiles it and runs it. It knows nothing of terminals. */
import { dirname, resolve } from "node:path";
import { generate } from "../../backend/generate.ts";
import { decodeSource } from "../../base/decode.ts";
import { type Diagnostic, hasErrors } from "../../base/diagnostic.ts";
import type { SourceFile } from "../../base/source-file.ts";
import type { ImportResolver } from "../../core/module-interface.ts";
import type { EntryImport, ReplEntry, ReplSession } from "../../core/repl-session.ts";
import type { Program } from "../../core/tree.ts";
import { readBounded, realPath } from "../../project/disk.ts";
import type { SourceModule } from "../../project/graph.ts";
import { importFailed } from "../../project/import-messages.ts";
import { runtimeUrl } from "../../project/installation.ts";
import { hasScriptExtension } from "../../project/paths.ts";
import { cannotRead, notASource } from "../../project/problem.ts";
import type { Loader } from "./loader.ts";

export interface EntryWithImports extends ReplEntry {
  /** The sources that the entry imports. */
  readonly modules: readonly SourceModule[];
}

export class Evaluator {
  constructor(
    readonly session: ReplSession,
    private readonly loader: Loader,
    private readonly encoding: string | undefined,
    private readonly report: (diagnostics: readonly Diagnostic[]) => Promise<void>,
  ) {}

  /** Analyses typed text. It changes nothing, so it may be tried on each line of an unfinished entry. */
  read(source: SourceFile, mayEndHere: boolean): EntryWithImports {
    const modules: SourceModule[] = [];
    return { ...this.session.read(source, { resolveImport: this.resolver(modules), mayEndHere }), modules };
  }

  /** Throws a `Problem` if the file cannot be read. */
  readFile(file: string): EntryWithImports {
    if (hasScriptExtension(file)) throw notASource(file);
    let bytes: Buffer;
    try {
      bytes = readBounded(file);
    } catch (error) {
      throw cannotRead(file, error);
    }
    const modules: SourceModule[] = [];
    const { source, fault } = decodeSource(file, bytes, { encoding: this.encoding });
    if (fault) return { diagnostics: [fault], modules };
    const resolveImport = this.resolver(modules, realPath(file));
    return { ...this.session.read(source, { resolveImport, isFile: true }), modules };
  }

  /** Answers the imports of a text at `path`, and adds their sources to `modules`. Typed text is in the current folder. */
  resolver(modules: SourceModule[] = [], path: string = resolve("repl")): ImportResolver {
    return this.loader.resolverFor(path, dirname(path), modules);
  }

  /** Gives `false` if it has reported a compile error. A run-time error is thrown. */
  async run({ diagnostics, runnable, modules }: EntryWithImports, signal: AbortSignal): Promise<boolean> {
    const imported = this.loader.prepare(modules);
    if (!(await this.accepts([...imported.diagnostics, ...diagnostics])) || !runnable) return false;
    await imported.run();
    for (const each of runnable.imports) if (!(await this.loads(each))) return false;
    signal.throwIfAborted();

    for (const program of await runnable.commit()) {
      signal.throwIfAborted();
      if (!(await this.runProgram(program))) return false;
    }
    return true;
  }

  private async accepts(diagnostics: readonly Diagnostic[]): Promise<boolean> {
    if (diagnostics.length > 0) await this.report(diagnostics);
    return !hasErrors(diagnostics);
  }

  /** Loads an imported JavaScript module by itself, so that a failure can be reported at the import's path. */
  private async loads({ resolved, path, pathSpan }: EntryImport): Promise<boolean> {
    try {
      if (resolved.language === "javascript") await this.loader.import(resolved.specifier);
      return true;
    } catch (error) {
      const [reason] = (error instanceof Error ? error.message : String(error)).split("\n");
      return this.accepts([importFailed(pathSpan, path, reason.replace(/ imported from .*/, ""), undefined)]);
    }
  }

  private async runProgram(program: Program): Promise<boolean> {
    const { code, diagnostics } = generate(program, { runtime: runtimeUrl, displayPath: program.source.path });
    if (!(await this.accepts(diagnostics))) return false;
    await this.loader.run(code);
    return true;
  }
}
