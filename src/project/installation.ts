/** Files of the installed package. This code runs two folders below its root: in src/project/ or in dist/lib/. */
import { RUNTIME_FILE } from "../core/runtime-parts.ts";

export { version } from "../../package.json";

export const runtimeUrl: string = distributed(RUNTIME_FILE);
export const hooksUrl: string = distributed("lib/hooks.js");

export function distributed(file: string): string {
  const here = import.meta.url;
  return new URL(`../../dist/${file}`, here).href;
}

/** Loads a further language's module without waiting, from the file that `scripts/build.js` makes of it. */
export function requireLanguage(name: string): unknown {
  return process.getBuiltinModule("node:module").createRequire(runtimeUrl)(`./lib/language-${name}.js`);
}
