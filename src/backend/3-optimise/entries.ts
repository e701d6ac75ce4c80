/** Entries for the runtime's functions that passes call of their own accord. */
import type { LibraryEntry } from "../../core/library-entry.ts";

export function runtimeEntry(runtime: string, count: number, more: Partial<LibraryEntry> = {}): LibraryEntry {
  const facts = { least: count, most: count, parameters: [], onlyCalls: [], summary: { en: "", ru: "" } };
  return { name: runtime, russian: runtime, runtime, convention: "function", result: "any count", ...facts, ...more };
}
