/** Loads the runtime for the REPL. */
import type { Language } from "../../base/diagnostic.ts";
import { partSpecifier } from "../../core/runtime-parts.ts";
import { runtimeUrl } from "../../project/installation.ts";

export type Runtime = typeof import("../../../runtime/index.ts");

/** The very copy that the entries import. It reports errors in `language`. */
export async function loadRuntime(language: Language): Promise<Runtime> {
  if (language !== "en") await import(partSpecifier(runtimeUrl, language));
  return import(runtimeUrl) as Promise<Runtime>;
}
