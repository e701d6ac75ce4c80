/** Files of the installed package. This code runs two folders below its root: in src/project/ or in dist/lib/. */
export { version } from "../../package.json";

export const RUNTIME_FILE = "prostets-runtime.mjs";

export const runtimeUrl: string = distributed(RUNTIME_FILE);
export const hooksUrl: string = distributed("lib/hooks.js");

export function distributed(file: string): string {
  const here = import.meta.url;
  return new URL(`../../dist/${file}`, here).href;
}
