/** Finds where two values differ, looking inside collections, and words each place in a line. */
import { asString, brief, difference, Foreign, fromString, isSequence, isSet, length, same } from "../../index.ts";
import {
  entriesOf,
  fieldName,
  isArray,
  isTable,
  type Site,
  type Table,
  toArray,
  type Value,
  valueAt,
} from "../../index.ts";
import { itemsOf } from "../../representation/arrays.ts";
import type { Sequence } from "../../representation/sequences.ts";

/** The way from the whole value to a part of it, last step first. */
type Path = { readonly step: () => string; readonly before: Path } | undefined;

interface Pair {
  readonly got: Value | undefined;
  readonly wanted: Value | undefined;
  readonly path: Path;
}

const MOST_LINES = 8;
const MOST_STEPS = 12;
/** How many characters of two strings are shown before the first that differs. */
const CONTEXT = 15;

/** Gives nothing for equal values, and no lines for those that differ only as wholes. */
export function differences(got: Value, wanted: Value, site: Site): string[] | undefined {
  const lines: string[] = [];
  let differs = false;
  // Each pair of collections is opened once, so cycles end and shared parts cost nothing more.
  const opened = new Map<Value, Set<Value>>();
  const pending: Pair[] = [{ got, wanted, path: undefined }];
  for (let pair; lines.length <= MOST_LINES && (pair = pending.pop());) {
    const { got, wanted, path } = pair;
    if (got !== undefined && wanted !== undefined) {
      if (got === wanted || opened.get(got)?.has(wanted)) continue;
      const parts = partsOf(got, wanted, path);
      if (parts) {
        opened.set(got, (opened.get(got) ?? new Set<Value>()).add(wanted));
        for (const part of parts.reverse()) pending.push(part);
        continue;
      }
      if (isSameLeaf(got, wanted)) continue;
    }
    differs = true;
    const detail = detailOf(pair, site);
    if (detail) lines.push(path ? `at ${spell(path)}: ${detail}` : detail);
  }
  return differs ? lines.map((line, index) => (index < MOST_LINES ? line : "…")) : undefined;
}

/** The pairs of parts of two collections of one kind. Two strings are not taken apart. */
function partsOf(got: Value, wanted: Value, path: Path): Pair[] | undefined {
  if (isTable(got) && isTable(wanted)) return fieldsOf(got, wanted, path);
  if (isArray(got) && isArray(wanted)) return inTurn(itemsOf(got), itemsOf(wanted), path);
  if (!isSequence(got) || !isSequence(wanted) || asString(got) || asString(wanted)) return undefined;
  return inTurn(toArray(got as Sequence), toArray(wanted as Sequence), path);
}

/** Pairs elements by their indexes, but for a common end: one element too many then makes one line. */
function inTurn(got: readonly Value[], wanted: readonly Value[], before: Path): Pair[] {
  let [gotEnd, wantedEnd] = [got.length, wanted.length];
  while (gotEnd !== wantedEnd && gotEnd > 0 && wantedEnd > 0 && same(got[gotEnd - 1], wanted[wantedEnd - 1]))
    [gotEnd, wantedEnd] = [gotEnd - 1, wantedEnd - 1];
  return Array.from({ length: Math.max(gotEnd, wantedEnd) }, (_, index) => ({
    got: index < gotEnd ? got[index] : undefined,
    wanted: index < wantedEnd ? wanted[index] : undefined,
    path: { step: () => `[${index}]`, before },
  }));
}

function fieldsOf(got: Table, wanted: Table, before: Path): Pair[] {
  const missing = entriesOf(wanted).filter(([key]) => valueAt(got, key) === undefined);
  return [...entriesOf(got), ...missing].map(([key]) => {
    const step = (): string => (asString(key) ? `.${fieldName(asString(key)!) ?? brief(key)}` : `[${brief(key)}]`);
    return { got: valueAt(got, key), wanted: valueAt(wanted, key), path: { step, before } };
  });
}

function isSameLeaf(got: Value, wanted: Value): boolean {
  if (same(got, wanted)) return true;
  if (!(got instanceof Foreign && wanted instanceof Foreign)) return false;
  return globalThis.process?.getBuiltinModule?.("node:util").isDeepStrictEqual(got.target, wanted.target) ?? false;
}

/** What there is to say of two parts that differ. The whole values have been shown already. */
function detailOf({ got, wanted, path }: Pair, site: Site): string | undefined {
  if (got === undefined) return `missing ${brief(wanted!)}`;
  if (wanted === undefined) return `unwanted ${brief(got)}`;
  if (isSet(got) && isSet(wanted)) {
    const sides = [
      ["missing", difference(wanted, got, site)] as const,
      ["unwanted", difference(got, wanted, site)] as const,
    ];
    return sides.flatMap(([word, set]) => (length(set, site) > 0 ? `${word} ${brief(set)}` : [])).join(", ");
  }
  const [gotText, wantedText] = [asString(got), asString(wanted)];
  if (gotText && wantedText && Math.max(gotText.length, wantedText.length) > CONTEXT)
    return firstDifference([...gotText], [...wantedText]);
  return path && `got ${brief(got)}, wanted ${brief(wanted)}`;
}

function firstDifference(got: readonly string[], wanted: readonly string[]): string {
  let index = 0;
  while (got[index] === wanted[index]) index++;
  const [start, end] = [Math.max(0, index - CONTEXT), index + CONTEXT];
  const excerpt = (characters: readonly string[]): string =>
    (start > 0 ? "…" : "") +
    brief(fromString(characters.slice(start, end).join("")), Infinity) +
    (end < characters.length ? "…" : "");
  return `from character ${index} on, got ${excerpt(got)}, wanted ${excerpt(wanted)}`;
}

function spell(path: Path): string {
  let text = "";
  for (let count = 0; path && count < MOST_STEPS; count++, path = path.before) text = path.step() + text;
  return path ? `…${text}` : text;
}
