/** Imports compiled code from memory. A source that has changed since its last import is loaded anew. */
import { pathToFileURL } from "node:url";
import { importSource } from "../../core/json-modules.ts";
import type { ImportResolver } from "../../core/module-interface.ts";
import type { Diagnostic } from "../../base/diagnostic.ts";
import { type HookSettings, onBehalfOf } from "../integrations/hook-settings.ts";
import { moduleUrl } from "../../project/data-url.ts";
import { type Dependency, type SourceModule, ModuleGraph, withImports } from "../../project/graph.ts";
import { runtimeUrl } from "../../project/installation.ts";
import { link } from "../../project/link.ts";

export type Namespace = Readonly<Record<string, unknown>>;

/** Where the stand-ins find the modules that they stand for. */
const LOADED = "prostets.repl";
const loaded: unknown[] = ((globalThis as Record<symbol, unknown>)[Symbol.for(LOADED)] = []);

export class Loader {
  private readonly graph: ModuleGraph;
  private readonly numbers = new Map<SourceModule, number>();
  private imports = 0;
  private needsHooks = false;
  private hasHooks = false;

  constructor(private readonly settings: HookSettings) {
    this.graph = new ModuleGraph({ encoding: settings.encoding });
  }

  /** Answers the imports of a text that stands at `path`, and adds the sources that it needs to `modules`. */
  resolverFor(path: string, folder: string, modules: SourceModule[]): ImportResolver {
    this.graph.refresh();
    let latest: Dependency;
    const resolve = this.graph.resolverFor(folder, (dependency) => (latest = dependency));
    return (written, span) => {
      const answer = resolve(written, span);
      if (latest.module) modules.push(latest.module);
      return answer.language === "failed" ? answer : { ...answer, specifier: this.specifierOf(latest, path) };
    };
  }

  /** Compiles those of these modules and their imports that have not run. `run` then runs them, in order. */
  prepare(roots: readonly SourceModule[]): { diagnostics: Diagnostic[]; run(): Promise<void> } {
    const linked = withImports(roots)
      .filter((module) => !loaded[this.numberOf(module)])
      .map((module) => {
        const specifierOf = (dependency: Dependency): string => this.specifierOf(dependency, module.path);
        return { module, ...link(module, { runtime: runtimeUrl, displayPath: module.source.path, specifierOf }) };
      });
    return {
      diagnostics: linked.flatMap((each) => each.diagnostics),
      run: async () => {
        for (const { module, code } of linked) loaded[this.numberOf(module)] = await this.run(code!);
      },
    };
  }

  /** Node runs each URL once, so a count makes it new. */
  run(code: string): Promise<Namespace> {
    return this.importUrl(moduleUrl(`${code}\n// ${++this.imports}`));
  }

  /** In a wrapper, because a module that exports `then` passes for a promise. */
  async import(specifier: string): Promise<{ namespace: Namespace }> {
    const wrapper = await this.importUrl(moduleUrl(`export * as namespace from ${importSource(specifier)};`));
    return wrapper as { namespace: Namespace };
  }

  private async importUrl(url: string): Promise<Namespace> {
    if (this.needsHooks && !this.hasHooks) {
      this.hasHooks = true;
      (await import("../integrations/install-hooks.ts")).installHooks(this.settings);
    }
    return (await import(url)) as Namespace;
  }

  private specifierOf({ module, file, written }: Dependency, importer: string): string {
    if (module) return this.standInFor(module);
    if (process.getBuiltinModule("node:module").isBuiltin(written)) return written;
    this.needsHooks = true;
    return file ? pathToFileURL(file).href : onBehalfOf(pathToFileURL(importer).href, written);
  }

  /**
   * A short module, since the real one's URL holds all its code. Another language finds the exports on its default, as
   * it does those of CommonJS.
   */
  private standInFor(module: SourceModule): string {
    const namespace = `globalThis[Symbol.for("${LOADED}")][${this.numberOf(module)}]`;
    return moduleUrl(`export default ${namespace};\nexport const { $prostets } = ${namespace};`);
  }

  private numberOf(module: SourceModule): number {
    if (!this.numbers.has(module)) this.numbers.set(module, this.numbers.size);
    return this.numbers.get(module)!;
  }
}
