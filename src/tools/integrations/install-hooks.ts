/** Teaches this process to import sources, by whichever means its engine has. A module keeps the URL of its source. */
import { fileURLToPath, pathToFileURL } from "node:url";
import { SOURCE_EXTENSIONS } from "../../languages/descriptors.ts";
import { hooksUrl } from "../../project/installation.ts";
import { displayPath } from "../../project/paths.ts";
import { isSourceFile } from "./compile-file.ts";
import { type HookSettings, mayBeSource, resolveFor } from "./hook-settings.ts";
import { SourceLoader } from "./source-loader.ts";

/** Node's `registerHooks`, which the declarations of our oldest Node lack. */
type RegisterHooks = (hooks: {
  resolve(specifier: string, context: object, next: (specifier: string, context: object) => object): object;
  load(url: string, context: object, next: (url: string, context: object) => object): object;
}) => void;

interface Bun {
  plugin(plugin: { name: string; setup(build: BunBuilder): void }): void;
}

interface BunBuilder {
  onLoad(which: { filter: RegExp }, load: (file: { path: string }) => { contents: string; loader: string }): void;
}

const modules = process.getBuiltinModule("node:module");

export function installHooks(settings: HookSettings): void {
  const { Bun } = globalThis as { Bun?: Bun };
  const { registerHooks } = modules as { registerHooks?: RegisterHooks };
  const loader = new SourceLoader(settings);
  const codeOf = (url: string): string | undefined =>
    settings.compiled?.get(url) ?? (mayBeSource(url) ? loader.loadNow(url) : undefined);

  if (Bun) {
    installPlugin(Bun, codeOf);
  } else if (registerHooks) {
    registerHooks({
      resolve: (specifier, context, next) => resolveFor(settings, specifier, context, next),
      load(url, context, next) {
        const source = codeOf(url);
        return source === undefined ? next(url, context) : { format: "module", source, shortCircuit: true };
      },
    });
  } else {
    modules.register(hooksUrl, { data: settings });
    refuseRequire(settings);
  }
}

/** Bun's plugin cannot pass a file on, so it gives prose as Bun would give a text file. */
function installPlugin(bun: Bun, codeOf: (url: string) => string | undefined): void {
  const filter = new RegExp(`(${SOURCE_EXTENSIONS.map((extension) => `\\${extension}`).join("|")})$`, "i");
  const asText = (path: string): string =>
    `export default ${JSON.stringify(process.getBuiltinModule("node:fs").readFileSync(path, "utf8"))};`;
  bun.plugin({
    name: "prostets",
    setup: (build) =>
      build.onLoad({ filter }, ({ path }) => ({
        contents: codeOf(pathToFileURL(path).href) ?? asText(path),
        loader: "js",
      })),
  });
}

/** Hooks on another thread never see a `require`, which would run the source as JavaScript. */
function refuseRequire({ encoding }: HookSettings): void {
  const { extensions } = modules.createRequire(fileURLToPath(hooksUrl));
  for (const extension of SOURCE_EXTENSIONS) {
    const inherited = extensions[extension];
    const refuse: NodeJS.RequireExtensions[string] = (module, path) => {
      if (!isSourceFile(path, encoding)) return (inherited ?? extensions[".js"])(module, path) as unknown;
      const message = `this Node cannot require ${displayPath(path)}: use import(), or Node 22.15 or later`;
      throw Object.assign(new Error(message), { code: "ERR_REQUIRE_ESM" });
    };
    // Node would try an enumerable extension for every name that has none.
    Object.defineProperty(extensions, extension, { value: refuse, writable: true, configurable: true });
  }
}
