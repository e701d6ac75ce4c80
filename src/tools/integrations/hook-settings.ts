/** What the main thread and the loader hooks agree on. */
import type { Language } from "../../base/diagnostic.ts";

export interface HookSettings {
  /** Code that is compiled already, by its source's URL. */
  readonly compiled?: ReadonlyMap<string, string>;
  readonly encoding?: string;
  readonly debug?: boolean;
  readonly language: Language;
}

/** The `code` of the error with which the import of a faulty source fails. Its message is the diagnostics. */
export const COMPILE_ERROR = "ERR_PROSTETS_COMPILE";

/** A specifier that the hooks resolve as if the module at `importer` had written `specifier`. */
export function onBehalfOf(importer: string, specifier: string): string {
  return `prostets-import:?${new URLSearchParams({ importer, specifier })}`;
}
