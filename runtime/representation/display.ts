/** Values as source text. Nothing here recurses on the user's data. */
import { MutableArray } from "./arrays.ts";
import { Chain } from "./chain.ts";
import { Char } from "./characters.ts";
import { type Contents, contentsOf } from "./contents.ts";
import { HashSet, setOrder } from "./hash-set.ts";
import { asString, Cell, isSequence, rest, type Sequence, stringOf, StringView, textOf } from "./sequences.ts";
import { quoted, showNumber, showReal } from "./spelling.ts";
import { isTable } from "./tables.ts";
import { Foreign, Real, type Value } from "./value.ts";

/** How much of a value to write. */
interface Style {
  /** Writing stops soon after this many code units. */
  readonly limit: number;
  /** Whether arrays, tables and JavaScript's objects show their contents. */
  readonly opensObjects: boolean;
  /** Whether large sets and integers are only described: a message is not worth sorting them or finding their digits. */
  readonly isBrief: boolean;
}

const WHOLE: Style = { limit: Infinity, opensObjects: false, isBrief: false };
const INSPECTED_LENGTH = 1_000_000;
const BRIEF_LENGTH = 60;
const BRIEF_SET_SIZE = 1000;
const BRIEF_INTEGER = 1e300;

const PIECES_PER_CHUNK = 4096;

/** Throws if the text would be longer than the engine's longest string. */
export function show(v: Value): string {
  return render(v, WHOLE);
}

/** What `print` writes: a string or a character bare, and anything else as `show` does. */
export function plainText(v: Value): string {
  if (typeof v === "number") return showNumber(v);
  return v instanceof Char ? v.text : (asString(v) ?? show(v));
}

/** Like `show`, with the contents of arrays, tables and objects. A text past `length` characters ends in an ellipsis. */
export function inspect(v: Value, length = INSPECTED_LENGTH): string {
  return shortened(v, length, false);
}

/** For messages: at most `length` characters and an ellipsis, without reading the rest of the value. */
export function brief(v: Value, length = BRIEF_LENGTH): string {
  return shortened(v, length, true);
}

function shortened(v: Value, length: number, isBrief: boolean): string {
  // A character takes at most two code units.
  const text = render(v, { limit: 2 * length, opensObjects: true, isBrief });
  if (text.length <= length) return text;
  const characters = [...text];
  return characters.length > length ? `${characters.slice(0, length).join("")}…` : text;
}

function render(value: Value, style: Style): string {
  const first = begin(value, style);
  if (typeof first === "string") return first;
  const stack = [{ contents: first, owner: ownerOf(value) }];
  const owners = new Set([stack[0].owner]);
  // Pieces are joined in chunks, because a rope of tiny pieces takes many times the room of its text.
  let text = "";
  let pieces: string[] = [];
  for (let length = 0; stack.length > 0 && length <= style.limit;) {
    const { done, value: part } = stack[stack.length - 1].contents.next();
    if (done) {
      owners.delete(stack.pop()!.owner);
      continue;
    }
    let piece = typeof part === "string" ? part : begin(part, style);
    if (typeof piece !== "string") {
      const owner = ownerOf(part as Value);
      if (owner === undefined || !owners.has(owner)) {
        owners.add(owner);
        stack.push({ contents: piece, owner });
        continue;
      }
      piece = "<cycle>";
    }
    length += piece.length;
    if (pieces.push(piece) >= PIECES_PER_CHUNK) {
      text += pieces.join("");
      pieces = [];
    }
  }
  return text + pieces.join("");
}

/** The object by which a value is recognised inside itself. Only what can change can be there. */
function ownerOf(v: Value): unknown {
  return v instanceof Foreign ? v.target : v instanceof MutableArray || isTable(v) ? v : undefined;
}

/** Gives a value's whole text, or else its parts. */
function begin(v: Value, style: Style): string | Contents {
  if (typeof v === "number") return showNumber(v);
  if (typeof v === "bigint") {
    return style.isBrief && Math.abs(Number(v)) > BRIEF_INTEGER ? "<integer of over 300 digits>" : String(v);
  }
  if (typeof v === "boolean") return v ? "'1" : "'0";
  if (typeof v === "function") return "<function>";
  if (isSequence(v)) {
    const string = style.limit === Infinity || v.isEmpty ? asString(v) : startOfString(v, style.limit);
    return string === undefined ? partsOfSequence(v) : quoted(string, '"');
  }
  if (v instanceof HashSet) {
    return style.isBrief && v.size > BRIEF_SET_SIZE ? `<set of ${v.size} elements>` : partsOfSet(v);
  }
  if (v instanceof Real) return showReal(v.real);
  if (v instanceof Char) return quoted(v.text, "'");
  if (v instanceof Chain) return "<chain>";
  if (style.opensObjects) return contentsOf(v);
  return v instanceof MutableArray ? "<array>" : isTable(v) ? "<table>" : "<object>";
}

/** The text of about `count` elements, if they are all characters. */
function startOfString(s: Sequence, count: number): string | undefined {
  const start: Char[] = [];
  for (; s instanceof Cell && start.length < count; s = s.tail) {
    if (!(s.head instanceof Char)) return undefined;
    start.push(s.head);
  }
  return stringOf(start) + (s instanceof StringView ? textOf(s).slice(0, count) : "");
}

function* partsOfSequence(s: Sequence): Contents {
  yield "[";
  while (!s.isEmpty) {
    yield s.head;
    s = rest(s);
    if (!s.isEmpty) yield ", ";
  }
  yield "]";
}

function* partsOfSet(set: HashSet): Contents {
  const elements = setOrder.of!(set);
  yield "{";
  for (let i = 0; i < elements.length; i++) {
    if (i > 0) yield ", ";
    yield elements[i];
  }
  yield "}";
}
