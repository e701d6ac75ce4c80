/** A plugin for Vite and Rollup. Its types are spelled out here, so that a user of one does not need the other. */
import { basename, dirname, isAbsolute, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { encodingNamed } from "../../base/decode.ts";
import type { Diagnostic, Language } from "../../base/diagnostic.ts";
import { renderDiagnostic } from "../../base/render.ts";
import { PACKAGED_RUNTIME, partSpecifier } from "../../core/runtime-parts.ts";
import { realPath } from "../../project/disk.ts";
import { type Dependency, ModuleGraph, withImports } from "../../project/graph.ts";
import { runtimeUrl } from "../../project/installation.ts";
import { pathBetween } from "../../project/paths.ts";
import { localeLanguage } from "../terminal.ts";
import { compileFile, isSourceFile } from "./compile-file.ts";

export interface PluginOptions {
  /** Keeps every variable and call, for a debugger. By default that is done in the dev server only. */
  readonly debug?: boolean;
  /** The encoding of sources that do not show their own. */
  readonly encoding?: string;
  /** The language of diagnostics; the locale's by default. */
  readonly lang?: Language;
}

interface Log {
  message: string;
  id?: string;
  loc?: { file: string; line: number; column: number };
  pluginCode?: string;
}

interface Context {
  addWatchFile(file: string): void;
  warn(log: Log): void;
  error(log: Log): never;
}

interface DevServer {
  readonly moduleGraph: {
    getModulesByFile(file: string): Set<unknown> | undefined;
    invalidateModule(module: never): void;
  };
}

export interface Plugin {
  readonly name: string;
  readonly enforce: "pre";
  configResolved(config: { readonly command: string; readonly root: string }): void;
  configureServer(server: DevServer): void;
  buildStart(): void;
  watchChange(file: string): void;
  resolveId(specifier: string): string | null;
  load(this: Context, id: string): Promise<{ code: string; map: string; moduleType: "js" } | null>;
}

export default function prostets(options: PluginOptions = {}): Plugin {
  const { lang: language = localeLanguage() } = options;
  const encoding = options.encoding && encodingNamed(options.encoding);
  if (options.encoding && !encoding) throw new RangeError(`prostets: unknown encoding "${options.encoding}"`);
  let { debug } = options;
  let root = process.cwd();
  let server: DevServer | undefined;
  const graph = new ModuleGraph({ encoding, displayPath: (path) => pathBetween(root, path) });
  /** For each source that was loaded, the files that went into its code: rules and names come from imports. */
  const inputs = new Map<string, Set<string>>();

  const log = (diagnostics: readonly Diagnostic[]): Log => {
    const [{ span, code }] = diagnostics;
    const line = span.source.lineAt(span.start);
    const file = realPath(`${root}/${span.source.path}`);
    const message = diagnostics.map((each) => renderDiagnostic(each, { language })).join("\n");
    const loc = { file, line, column: span.start - span.source.lineStart(line) };
    return { message: message.trimEnd(), id: file, loc, pluginCode: code };
  };

  return {
    name: "prostets",
    // Before Vite takes a .txt file for an asset.
    enforce: "pre",

    configResolved(config) {
      root = realPath(config.root);
      debug ??= config.command === "serve";
    },

    configureServer(devServer) {
      server = devServer;
    },

    buildStart() {
      graph.refresh();
    },

    watchChange(file) {
      graph.refresh();
      // The dev server would keep an importer's code, and only point it at the new version of the import.
      const changed = realPath(file);
      for (const [source, files] of inputs) {
        if (!files.has(changed)) continue;
        for (const module of server?.moduleGraph.getModulesByFile(source) ?? []) {
          server!.moduleGraph.invalidateModule(module as never);
        }
      }
    },

    resolveId(specifier) {
      if (!`${specifier}/`.startsWith(`${PACKAGED_RUNTIME}/`)) return null;
      const part = specifier.slice(PACKAGED_RUNTIME.length + 1);
      return withSlashes(fileURLToPath(part ? partSpecifier(runtimeUrl, part) : runtimeUrl));
    },

    async load(id) {
      const path = id.replace(/\?[^/]*$/, "");
      const wantsAsset = /[?&](raw|url|worker|sharedworker)(&|$)/.test(id.slice(path.length));
      if (wantsAsset || !isAbsolute(path) || !isSourceFile(path, encoding)) return null;

      const specifierOf = ({ file, written }: Dependency): string =>
        file ? pathBetween(dirname(path), file).replace(/^(?!\.\.\/|\w:)/, "./") : written;
      const { module, code, map, diagnostics } = await compileFile(graph, path, {
        runtime: PACKAGED_RUNTIME,
        debug,
        specifierOf,
      });
      const files = withImports([module]).flatMap(({ dependencies }) => dependencies.flatMap(({ file }) => file ?? []));
      inputs.set(path, new Set(files));
      // After a failure the bundler never sees the imports, and so would not watch them by itself.
      for (const file of code === undefined ? [path, ...files] : server ? [] : [path]) this.addWatchFile(file);

      if (code === undefined) return this.error(log(diagnostics));
      for (const warning of diagnostics) this.warn(log([warning]));
      // A bundler reads `sources` as paths, not as URLs.
      const sources = [basename(path)];
      return { code, map: JSON.stringify({ ...JSON.parse(map!), sources }), moduleType: "js" };
    },
  };
}

function withSlashes(path: string): string {
  return path.replaceAll(sep, "/");
}
