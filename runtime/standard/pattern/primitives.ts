/** Regular expressions, by JavaScript's engine. They always run in its Unicode mode, so `.` is a whole character. */
import { brief, fail, fromArray, fromString, put, record, stringArgument, table, withinLimits } from "../../index.ts";
import type { Site, Value } from "../../index.ts";
import { elementsOf } from "../arguments.ts";
import { charactersBetween } from "../code-points.ts";

/** Flags at the start of a pattern, such as `(?i)`. JavaScript takes them apart from the pattern. */
const FLAGS = /^\(\?([ims]+)\)/;

const MOST_REMEMBERED = 256;
const compiled = new Map<string, RegExp>();

function patternArgument(p: Value, name: string, site: Site): RegExp {
  const source = stringArgument(p, name, site, "a string as its pattern");
  if (!compiled.has(source)) {
    if (compiled.size >= MOST_REMEMBERED) compiled.clear();
    const [prefix, flags] = FLAGS.exec(source) ?? ["", ""];
    try {
      compiled.set(source, new RegExp(source.slice(prefix.length), `gu${flags}`));
    } catch (error) {
      fail(site, `\`${name}\` cannot read the pattern ${brief(p)}: ${(error as Error).message.split(": ").at(-1)}`);
    }
  }
  return compiled.get(source)!;
}

/** The text, and its matches, which are found as they are asked for. */
function search(s: Value, p: Value, name: string, site: Site): [string, IterableIterator<RegExpExecArray>] {
  const text = stringArgument(s, name, site);
  return [text, text.matchAll(patternArgument(p, name, site))];
}

/** A group that took no part in the match is `'0`. */
function groupValue(group: string | undefined): Value {
  return group !== undefined && fromString(group);
}

/** `index` counts characters. */
function matchTable(match: RegExpExecArray, index: number, site: Site): Value {
  const named = table();
  for (const [name, group] of Object.entries(match.groups ?? {})) put(named, fromString(name), groupValue(group), site);
  const fields = { text: fromString(match[0]), index, groups: fromArray(match.slice(1).map(groupValue)), named };
  return record(Object.entries(fields).flatMap(([key, value]) => [fromString(key), value]));
}

export function matches(s: Value, p: Value, site: Site): boolean {
  return stringArgument(s, "matches", site).search(patternArgument(p, "matches", site)) >= 0;
}

export function firstMatch(s: Value, p: Value, site: Site): Value {
  const [text, [match]] = search(s, p, "first match", site);
  return match !== undefined && matchTable(match, charactersBetween(text, 0, match.index), site);
}

function matchTables(s: Value, p: Value, name: string, site: Site): Value {
  const [text, found] = search(s, p, name, site);
  const tables: Value[] = [];
  let [offset, index] = [0, 0];
  for (const match of found) {
    index += charactersBetween(text, offset, match.index);
    offset = match.index;
    tables.push(matchTable(match, index, site));
  }
  return fromArray(tables);
}

export function allMatches(s: Value, p: Value, site: Site): Value {
  return matchTables(s, p, "all matches", site);
}

export function matchesToReplace(s: Value, p: Value, site: Site): Value {
  return matchTables(s, p, "replace matches", site);
}

/** `replace matches` with a string, in which `$1` and `$<name>` stand for groups. */
export function substituted(s: Value, p: Value, replacement: Value, site: Site): Value {
  const template = stringArgument(replacement, "replace matches", site, "a string or a function as its replacement");
  return replaced(s, p, site, (text, pattern) => text.replace(pattern, template));
}

/** `replace matches` with a function, once that has given a replacement for each match. */
export function spliced(s: Value, p: Value, replacements: Value, site: Site): Value {
  const pieces = elementsOf(replacements, "replace matches", site)
    .map((piece) => stringArgument(piece, "replace matches", site, "a string from its function"))
    .reverse();
  return replaced(s, p, site, (text, pattern) => text.replace(pattern, () => pieces.pop()!));
}

function replaced(s: Value, p: Value, site: Site, replace: (text: string, pattern: RegExp) => string): Value {
  const [text, pattern] = [stringArgument(s, "replace matches", site), patternArgument(p, "replace matches", site)];
  return fromString(withinLimits("replace matches", "a string", site, () => replace(text, pattern)));
}

/** Unlike JavaScript's `split`, it leaves the groups out. An empty match cuts only between two characters. */
export function splitAtMatches(s: Value, p: Value, site: Site): Value {
  const [text, found] = search(s, p, "split at matches", site);
  const pieces: Value[] = [];
  let start = 0;
  for (const { 0: separator, index } of found) {
    if (separator === "" && (index === start || index === text.length)) continue;
    pieces.push(fromString(text.slice(start, index)));
    start = index + separator.length;
  }
  pieces.push(fromString(text.slice(start)));
  return fromArray(pieces);
}

export function escapePattern(s: Value, site: Site): Value {
  return fromString(stringArgument(s, "escape pattern", site).replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&"));
}
