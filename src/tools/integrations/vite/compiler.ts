/** Compiles sources for a bundler, and remembers which files went into each. */
import { basename, dirname } from "node:path";
import { withoutMarkdownType } from "../../../backend/4-emit/source-map.ts";
import type { Diagnostic, Language } from "../../../base/diagnostic.ts";
import { renderDiagnostic } from "../../../base/render.ts";
import { PACKAGED_RUNTIME } from "../../../core/runtime-parts.ts";
import { hasCodeExtension } from "../../../languages/descriptors.ts";
import { withFrontEnds } from "../../../languages/index.ts";
import { realPath } from "../../../project/disk.ts";
import { type Dependency, ModuleGraph, type SourceModule, withImports } from "../../../project/graph.ts";
import { pathBetween } from "../../../project/paths.ts";
import { compileFile } from "../compile-file.ts";
import type { Context, DevServer, Loaded, Log, ResolvedConfig } from "./host.ts";

export interface CompilerOptions {
  readonly debug?: boolean;
  readonly encoding?: string;
  readonly language: Language;
  /** Whether the user chose it. Only then does a build get it, so that builds are alike on every machine. */
  readonly isLanguageChosen?: boolean;
}

export class Compiler {
  /** Neither is there under Rollup. */
  config?: ResolvedConfig;
  server?: DevServer;
  /** By their conditions, which differ between a page and its server. */
  private readonly graphs = new Map<string, ModuleGraph>();
  /** For each source that was loaded, the files that went into its code: rules and names come from imports. */
  private readonly inputs = new Map<string, Set<string>>();
  private readonly failed = new Set<string>();
  /** Hears of a source that has failed, with the files in which it may be mended, and of its next load, with none. */
  onAwaiting?: (source: string, files: Iterable<string>) => void;

  constructor(readonly options: CompilerOptions) {}

  refresh(): void {
    for (const graph of this.graphs.values()) graph.refresh();
  }

  /** The sources whose code a change to this file may alter, and whether one of them has an error. */
  affectedBy(file: string): { sources: string[]; mayMend: boolean } {
    const changed = realPath(file);
    const sources = [...this.inputs].flatMap(([source, files]) => (files.has(changed) ? source : []));
    return { sources, mayMend: sources.some((source) => this.failed.has(source)) };
  }

  async load(context: Context, path: string): Promise<Loaded> {
    const graph = this.graphFor(context);
    if (this.failed.delete(path)) {
      // The page may be reloaded before any watcher has seen the mend.
      graph.refresh();
      this.onAwaiting?.(path, []);
    }
    const isServed = this.config?.command === "serve";
    const debug = this.options.debug ?? isServed;
    const language = isServed || this.options.isLanguageChosen ? this.options.language : undefined;
    const specifierOf = (dependency: Dependency): string => this.specifierOf(context, dependency, path);
    const { module, code, map, diagnostics } = await withFrontEnds(() =>
      compileFile(graph, path, { runtime: PACKAGED_RUNTIME, debug, language, specifierOf }),
    );
    const imported = withImports([module]).flatMap(({ dependencies }) =>
      dependencies.flatMap(({ file }) => file ?? []),
    );

    if (code === undefined) {
      // The bundler never sees these imports, and so would not watch them by itself.
      for (const file of [path, ...imported]) context.addWatchFile(file);
      this.noteFailure(path, [module.path, ...imported, ...graph.consulted]);
      return context.error(this.log(diagnostics));
    }
    this.inputs.set(path, new Set(imported));
    if (!this.server) context.addWatchFile(path);
    // Vite reports a missing package, but does not know that the code will change if that turns out to be a source.
    else if (await lacksPackage(context, module, path)) this.noteFailure(path, [...imported, ...graph.consulted]);
    for (const warning of diagnostics) context.warn(this.log([warning]));
    // A bundler reads `sources` as paths, not as URLs.
    const isForDevtools = isServed && debug && context.environment?.config.consumer === "client";
    const sources = [isForDevtools ? withoutMarkdownType(basename(path)) : basename(path)];
    return { code, map: JSON.stringify({ ...JSON.parse(map!), sources }), moduleType: "js" };
  }

  private noteFailure(source: string, files: readonly string[]): void {
    this.inputs.set(source, new Set(files));
    this.failed.add(source);
    this.onAwaiting?.(source, files);
  }

  private get root(): string {
    return realPath(this.config?.root ?? ".");
  }

  private graphFor({ environment }: Context): ModuleGraph {
    const mode = process.env.NODE_ENV === "production" ? "production" : "development";
    const conditions = (environment?.config ?? this.config)?.resolve.conditions
      .map((condition) => (condition === "development|production" ? mode : condition))
      .concat("import");
    const key = String(conditions);
    if (!this.graphs.has(key)) {
      const { root } = this;
      const displayPath = (path: string): string => pathBetween(root, path);
      this.graphs.set(key, new ModuleGraph({ encoding: this.options.encoding, conditions, displayPath }));
    }
    return this.graphs.get(key)!;
  }

  private specifierOf({ environment }: Context, { file, written, resolution }: Dependency, importer: string): string {
    // The dev server pre-bundles a package only if it meets its name. Without that, the package's CommonJS would fail.
    const isForDevPage = this.server !== undefined && environment?.config.consumer !== "server";
    if (!file || (isForDevPage && resolution?.isInstalled && hasCodeExtension(file))) return written;
    return pathBetween(dirname(importer), file).replace(/^(?!\.\.\/|\w:)/, "./");
  }

  private log(diagnostics: readonly Diagnostic[]): Log {
    const [{ span, code }] = diagnostics;
    const line = span.source.lineAt(span.start);
    const file = realPath(`${this.root}/${span.source.path}`);
    const message = diagnostics.map((each) => renderDiagnostic(each, { language: this.options.language })).join("\n");
    const loc = { file, line, column: span.start - span.source.lineStart(line) };
    return { message: message.trimEnd(), id: file, loc, pluginCode: code };
  }
}

/** Whether the module imports a package that the bundler, with its aliases and plugins, cannot find. */
async function lacksPackage(context: Context, module: SourceModule, path: string): Promise<boolean> {
  for (const { file, written, answer, resolution } of module.dependencies) {
    const isByName = file === undefined ? answer.language === "javascript" : resolution?.isInstalled;
    if (isByName && !URL.canParse(written) && !(await context.resolve(written, path).catch(() => null))) return true;
  }
  return false;
}
