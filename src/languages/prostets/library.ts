/** The names that a program has without importing them, gathered from the entries beside the runtime's library. */
import type { KindName, LibraryDefinition } from "../../../runtime/library/entry.ts";
import { CONTROL } from "../../../runtime/library/control.entries.ts";
import { CONVERSION } from "../../../runtime/library/conversion.entries.ts";
import { HIGHER_ORDER } from "../../../runtime/library/higher-order.entries.ts";
import { INPUT_OUTPUT } from "../../../runtime/library/input-output.entries.ts";
import { JAVASCRIPT } from "../../../runtime/library/javascript.entries.ts";
import { KINDS } from "../../../runtime/library/kinds.entries.ts";
import { MATHEMATICS } from "../../../runtime/library/mathematics.entries.ts";
import { MUTABLE } from "../../../runtime/library/mutable.entries.ts";
import { SEQUENCES } from "../../../runtime/library/sequences.entries.ts";
import * as kinds from "../../core/kinds.ts";
import type { LibraryEntry } from "../../core/library-entry.ts";

const KINDS_BY_NAME: Readonly<Record<KindName, kinds.Kinds>> = {
  any: kinds.ANY_KIND,
  array: kinds.ARRAY,
  character: kinds.CHARACTER,
  integer: kinds.INTEGER,
  logical: kinds.LOGICAL,
  number: kinds.NUMBER,
  other: kinds.OTHER,
  real: kinds.REAL,
  "safe integer": kinds.SAFE_INTEGER,
  sequence: kinds.SEQUENCE,
  set: kinds.SET,
  string: kinds.SEQUENCE,
};

/** In a list of parameters, this mark lets the one before it stand any number of times, or not at all. */
export const REPEAT = "···";

function resultOf(result: LibraryDefinition["result"]): LibraryEntry["result"] {
  if (typeof result === "string") return result === "never" ? kinds.NO_KIND : result;
  return result.reduce((union, name) => union | KINDS_BY_NAME[name], kinds.NO_KIND);
}

export function entryOf({
  signature,
  result,
  onlyCalls = [],
  tests: tested,
  ...facts
}: LibraryDefinition): LibraryEntry {
  const [name, list] = signature.split(/[()]/);
  const parameters = list ? list.split(", ") : [];
  const repeats = parameters.includes(REPEAT);
  const least = parameters.filter((parameter) => !parameter.endsWith("?")).length - (repeats ? 2 : 0);
  const most = repeats ? Infinity : parameters.length;
  const calls = onlyCalls.map((parameter) => parameters.indexOf(parameter));
  const givesString = String(result) === "string";
  const tests = tested && (tested === "emptiness" ? tested : KINDS_BY_NAME[tested]);
  return { ...facts, tests, name, parameters, least, most, onlyCalls: calls, result: resultOf(result), givesString };
}

export const LIBRARY: readonly LibraryEntry[] = [
  ...INPUT_OUTPUT,
  ...CONTROL,
  ...CONVERSION,
  ...MATHEMATICS,
  ...SEQUENCES,
  ...HIGHER_ORDER,
  ...MUTABLE,
  ...KINDS,
  ...JAVASCRIPT,
].map((definition) => entryOf(definition));
