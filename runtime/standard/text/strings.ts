/** Searching, cutting and reshaping strings, by JavaScript's own routines. */
import { Char, checkCellCount, countArgument, fromArray, fromString, length, stringArgument } from "../../index.ts";
import { type Site, type Value, withinLimits, wrongKind } from "../../index.ts";
import { charactersBetween } from "../code-points.ts";

function made(name: string, site: Site, make: () => string): Value {
  return fromString(withinLimits(name, "a string", site, make));
}

/** Changes an argument that must be a string. */
function changed(s: Value, name: string, site: Site, change: (text: string) => string): Value {
  const text = stringArgument(s, name, site);
  return made(name, site, () => change(text));
}

export function trim(s: Value, site: Site): Value {
  return changed(s, "trim", site, (text) => text.trim());
}

export function trimLeft(s: Value, site: Site): Value {
  return changed(s, "trim left", site, (text) => text.trimStart());
}

export function trimRight(s: Value, site: Site): Value {
  return changed(s, "trim right", site, (text) => text.trimEnd());
}

export function upper(s: Value, site: Site): Value {
  return changed(s, "upper", site, (text) => text.toUpperCase());
}

export function lower(s: Value, site: Site): Value {
  return changed(s, "lower", site, (text) => text.toLowerCase());
}

export function capitalise(s: Value, site: Site): Value {
  return changed(s, "capitalise", site, (text) => text.replace(/^./u, (first) => first.toUpperCase()));
}

/** The text to search, and the text to search for. */
function searchArguments(s: Value, part: Value, name: string, site: Site): [string, string] {
  return [stringArgument(s, name, site), stringArgument(part, name, site, "a string to look for")];
}

export function startsWith(s: Value, part: Value, site: Site): boolean {
  const [text, wanted] = searchArguments(s, part, "starts with", site);
  return text.startsWith(wanted);
}

export function endsWith(s: Value, part: Value, site: Site): boolean {
  const [text, wanted] = searchArguments(s, part, "ends with", site);
  return text.endsWith(wanted);
}

export function contains(s: Value, part: Value, site: Site): boolean {
  const [text, wanted] = searchArguments(s, part, "contains", site);
  return text.includes(wanted);
}

export function indexOf(s: Value, part: Value, site: Site): Value {
  const [text, wanted] = searchArguments(s, part, "index of", site);
  return indexAt(text, text.indexOf(wanted));
}

export function lastIndexOf(s: Value, part: Value, site: Site): Value {
  const [text, wanted] = searchArguments(s, part, "last index of", site);
  return indexAt(text, text.lastIndexOf(wanted));
}

function indexAt(text: string, offset: number): Value {
  return offset >= 0 && charactersBetween(text, 0, offset);
}

export function replace(s: Value, old: Value, replacement: Value, site: Site): Value {
  const [text, wanted] = searchArguments(s, old, "replace", site);
  const inserted = stringArgument(replacement, "replace", site, "a string to put in").replaceAll("$", "$$$$");
  // An empty string stands between any two characters, but not between the halves of one.
  return made("replace", site, () => text.replaceAll(wanted || /(?:)/gu, inserted));
}

export function repeat(s: Value, n: Value, site: Site): Value {
  const text = stringArgument(s, "repeat", site);
  const count = countArgument(n, "repeat", site);
  return made("repeat", site, () => text && text.repeat(count));
}

function padded(name: string, [s, width, filler]: readonly Value[], site: Site, atStart: boolean): Value {
  const text = stringArgument(s, name, site);
  const missing = Math.max(0, countArgument(width, name, site) - length(s, site));
  if (filler !== undefined && !(filler instanceof Char)) wrongKind(name, "a character as its filler", filler, site);
  return made(name, site, () => {
    const padding = (filler?.text ?? " ").repeat(missing);
    return atStart ? padding + text : text + padding;
  });
}

export function padLeft(args: readonly Value[], site: Site): Value {
  return padded("pad left", args, site, true);
}

export function padRight(args: readonly Value[], site: Site): Value {
  return padded("pad right", args, site, false);
}

/** Splits with a limit, since the engine ends the process for an array that is too long. */
function pieces(text: string, separator: RegExp, name: string, site: Site): string[] {
  const found = text.split(separator, MOST_PIECES);
  checkCellCount(found.length, name, site);
  return found;
}

/** More than a sequence can hold, and fewer than an array can. */
const MOST_PIECES = 50_000_000;

export function lines(s: Value, site: Site): Value {
  const found = pieces(stringArgument(s, "lines", site), /\r\n?|\n/, "lines", site);
  // What follows the last line end is a line only if there is some text in it.
  if (found.at(-1) === "") found.pop();
  return fromArray(found.map((line) => fromString(line)));
}

export function words(s: Value, site: Site): Value {
  const text = stringArgument(s, "words", site).trim();
  return fromArray(text === "" ? [] : pieces(text, /\s+/, "words", site).map((word) => fromString(word)));
}
