/**
 * The library's functions that join and split strings. They work on JavaScript's strings, except where a lone surrogate
 * could pair up with its neighbour there: those go character by character, and so agree with `##` and `length`.
 */
import { checkCellCount, MOST_CELLS, withinLimits } from "../errors/faults.ts";
import { sequenceOperand } from "../operations/operands.ts";
import {
  cons,
  EMPTY,
  EMPTY_TEXT,
  fromArray,
  fromSimpleString,
  fromString,
  hasLoneSurrogate,
  hasPairs,
  type Sequence,
  sequenceLength,
  StringView,
  toArray,
} from "../representation/sequences.ts";
import type { Site, Value } from "../representation/value.ts";
import { stringArgument } from "./arguments.ts";

export function join(strings: Value, separator: Value, site: Site): Sequence {
  const all = sequenceOperand(strings, "join", site);
  checkCellCount(sequenceLength(all), "join", site);
  const elements = toArray(all);
  const pieces = elements.map((piece) =>
    stringArgument(piece, "join", site, "strings as the elements of its sequence"),
  );
  const glue = stringArgument(separator, "join", site, "a string as its separator");
  const joined = withinLimits("join", "a string", site, () => pieces.join(glue));
  if (!hasLoneSurrogate(separator) && !elements.some(hasLoneSurrogate)) return fromString(joined);
  checkCellCount(joined.length, "join", site);
  const parts = elements.flatMap((piece, index) => (index === 0 ? [piece] : [separator, piece]));
  return joined === "" ? EMPTY_TEXT : fromArray(parts.flatMap((part) => toArray(part as Sequence)));
}

/** An empty separator gives each character as a string. */
export function split(s: Value, separator: Value, site: Site): Sequence {
  const text = stringArgument(s, "split", site);
  const mark = stringArgument(separator, "split", site, "a string as its separator");
  if (hasLoneSurrogate(s) || hasLoneSurrogate(separator)) {
    checkCellCount(text.length, "split", site);
    return splitCharacters(toArray(s as Sequence), toArray(separator as Sequence));
  }
  if (mark === "") checkCellCount(text.length, "split", site);
  const pieces = mark === "" ? Array.from(text) : text.split(mark, MOST_CELLS + 1);
  checkCellCount(pieces.length, "split", site);
  const isSimple = s instanceof StringView && !hasPairs(s);
  let result: Sequence = EMPTY;
  for (let i = pieces.length - 1; i >= 0; i--) {
    result = cons(isSimple ? fromSimpleString(pieces[i]) : fromString(pieces[i]), result);
  }
  return result;
}

function splitCharacters(characters: readonly Value[], mark: readonly Value[]): Sequence {
  if (mark.length === 0) return fromArray(characters.map((each) => cons(each, EMPTY)));
  const pieces: Value[][] = [[]];
  for (let i = 0; i < characters.length;) {
    if (mark.every((each, j) => each === characters[i + j])) {
      pieces.push([]);
      i += mark.length;
    } else pieces[pieces.length - 1].push(characters[i++]);
  }
  return fromArray(pieces.map((piece) => (piece.length === 0 ? EMPTY_TEXT : fromArray(piece))));
}
