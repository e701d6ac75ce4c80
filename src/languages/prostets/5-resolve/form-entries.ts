/**
 * The runtime's functions behind records, fields and `[a, b] =`. No name reaches these entries, so a program's own
 * `get` changes nothing, and `prostets expand` knows each form again by its entry.
 */
import { ANY_KIND, type Kinds, OTHER, SEQUENCE } from "../../../core/kinds.ts";
import type { LibraryEntry } from "../../../core/library-entry.ts";
import { LIBRARY } from "../library.ts";

function copyOf(name: string): LibraryEntry {
  return { ...LIBRARY.find((entry) => entry.name === name)! };
}

function primitive(runtime: string, parameters: readonly string[], result: Kinds): LibraryEntry {
  const [least, most] = [parameters.length, parameters.length];
  const names = { name: runtime, russian: runtime, runtime, summary: { en: "", ru: "" } };
  return { ...names, convention: "primitive", parameters, least, most, onlyCalls: [], result };
}

export const FORM_ENTRIES = {
  record: { ...primitive("record", ["key", "v"], OTHER), least: 0, most: Infinity },
  get: copyOf("get"),
  put: copyOf("put"),
  /** Gives something to call, so that the call is an ordinary one, with tail calls and return chains. */
  method: primitive("methodOf", ["x", "key"], ANY_KIND),
  /** The inner steps of a path leave what JavaScript gives unconverted. */
  getInPath: primitive("getInPath", ["x", "key"], ANY_KIND),
  methodInPath: primitive("methodInPath", ["x", "key"], ANY_KIND),
  sequenceOfLength: primitive("sequenceOfLength", ["s", "n"], SEQUENCE),
} as const satisfies Record<string, LibraryEntry>;

export type FormName = keyof typeof FORM_ENTRIES;

const FORM_NAMES = new Map(Object.entries(FORM_ENTRIES).map(([name, entry]) => [entry, name as FormName]));

/** The form that an entry stands for. An entry of the library proper stands for none. */
export function formOf(entry: LibraryEntry): FormName | undefined {
  return FORM_NAMES.get(entry);
}
