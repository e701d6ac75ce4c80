/** Describes a primitive that serves only a standard module's own ПРОСТЕЦ. */
import type { LibraryDefinition } from "../library/entry.ts";

/** The name must start with `_`, so that no import brings it unless it asks for it by a string. */
export function internal(
  signature: string,
  runtime: string,
  result: LibraryDefinition["result"],
  convention: LibraryDefinition["convention"] = "primitive",
): LibraryDefinition {
  return { signature, russian: signature.split("(")[0], runtime, convention, result, summary: { en: "", ru: "" } };
}
