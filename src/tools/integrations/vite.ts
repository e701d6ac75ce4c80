/** A plugin for Vite and Rollup. */
import { isAbsolute, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { encodingNamed } from "../../base/decode.ts";
import type { Language } from "../../base/diagnostic.ts";
import { PACKAGED_RUNTIME, partSpecifier } from "../../core/runtime-parts.ts";
import { hasSourceExtension, LANGUAGES } from "../../languages/descriptors.ts";
import { runtimeUrl } from "../../project/installation.ts";
import { localeLanguage } from "../terminal.ts";
import { isSourceFile } from "./compile-file.ts";
import { Compiler } from "./vite/compiler.ts";
import { ASSET_QUERY, followChange, followPackages, serveSources } from "./vite/dev-server.ts";
import type { BundlerPlugin, DevServer, ResolvedConfig } from "./vite/host.ts";
import type { PackageWatcher } from "./vite/package-watcher.ts";

export interface PluginOptions {
  /** Keeps every variable and call, for a debugger. By default that is done in the dev server only. */
  readonly debug?: boolean;
  /** The encoding of sources that do not show their own. */
  readonly encoding?: string;
  /** The language of errors; the locale's by default. */
  readonly lang?: Language;
}

export interface Plugin extends BundlerPlugin {
  config(): object;
  configResolved(config: ResolvedConfig): void;
  configureServer(server: DevServer): void;
  watchChange(file: string): void;
  closeBundle(): void;
}

/** Starts the id of the module that runs a source as a page's program. Its end keeps other plugins from the source. */
const STARTER = "\0prostets-main:";
const STARTER_END = ".js";

export default function prostets(options: PluginOptions = {}): Plugin {
  const encoding = options.encoding && encodingNamed(options.encoding);
  if (options.encoding && !encoding) throw new RangeError(`prostets: unknown encoding "${options.encoding}"`);
  const { debug, lang } = options;
  const compiler = new Compiler({
    debug,
    encoding,
    language: lang ?? localeLanguage(),
    isLanguageChosen: Boolean(lang),
  });

  let packageWatcher: PackageWatcher | undefined;

  return {
    ...bundlerPlugin(compiler),

    // Vite bundles workers, and pre-bundles packages, apart and with none of the application's plugins.
    config: () => ({
      worker: { plugins: () => [bundlerPlugin(compiler)] },
      optimizeDeps: {
        extensions: LANGUAGES.map(({ extension }) => extension),
        rolldownOptions: { plugins: [preBundlerPlugin(compiler)] },
      },
    }),

    configResolved(config) {
      compiler.config = config;
    },

    configureServer(server) {
      compiler.server = server;
      serveSources(server, encoding);
      packageWatcher?.close();
      packageWatcher = followPackages(server, compiler);
    },

    closeBundle() {
      packageWatcher?.close();
    },

    watchChange(file) {
      compiler.refresh();
      if (compiler.server) followChange(compiler.server, compiler, file);
    },
  };
}

function bundlerPlugin(compiler: Compiler): BundlerPlugin {
  const isSource = (path: string): boolean => isAbsolute(path) && isSourceFile(path, compiler.options.encoding);
  return {
    name: "prostets",
    // Before Vite takes a .txt file for an asset.
    enforce: "pre",

    buildStart() {
      compiler.refresh();
    },

    async resolveId(specifier, importer) {
      if (`${specifier}/`.startsWith(`${PACKAGED_RUNTIME}/`)) {
        const part = specifier.slice(PACKAGED_RUNTIME.length + 1);
        const file = fileURLToPath(part ? partSpecifier(runtimeUrl, part) : runtimeUrl).replaceAll(sep, "/");
        // The dev server adds a query to a package's file. Without it, a part would load a second runtime.
        return (await this.resolve(file, importer))?.id ?? file;
      }
      // A build may move a script element's source into any chunk, where its URL would not show it to be the program.
      if (compiler.config?.command !== "build" || !importer?.endsWith(".html")) return null;
      const id = hasSourceExtension(specifier) ? (await this.resolve(specifier, importer))?.id : undefined;
      return id !== undefined && isSource(id) ? STARTER + id + STARTER_END : null;
    },

    async load(id) {
      if (id.startsWith(STARTER))
        return { code: starterOf(id.slice(STARTER.length, -STARTER_END.length)), moduleType: "js" };
      const path = id.replace(/\?[^/]*$/, "");
      return isSource(path) && !ASSET_QUERY.test(id.slice(path.length)) ? compiler.load(this, path) : null;
    },
  };
}

function starterOf(source: string): string {
  return `import * as program from ${JSON.stringify(source)};
import { runMain } from ${JSON.stringify(PACKAGED_RUNTIME)};
runMain(program);`;
}

/** Vite also reads the application's own sources with this, to find their packages. The page will show their faults. */
function preBundlerPlugin(compiler: Compiler): BundlerPlugin {
  const plugin = bundlerPlugin(compiler);
  return {
    ...plugin,
    load(id) {
      if (/[\\/]node_modules[\\/]/.test(id)) return plugin.load.call(this, id);
      const quiet = { ...this, addWatchFile() {}, warn() {} };
      return plugin.load.call(quiet, id).catch(() => ({ code: "", moduleType: "js" }));
    },
  };
}
