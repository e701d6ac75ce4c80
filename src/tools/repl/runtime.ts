/** Loads the runtime for the REPL. */
import { runtimeUrl } from "../../project/installation.ts";

export type Runtime = typeof import("../../../runtime/index.ts");

/** The very copy that the entries import. */
export function loadRuntime(): Promise<Runtime> {
  return import(runtimeUrl) as Promise<Runtime>;
}
