/**
 * A sequence is any number of cells that end in an empty sequence or in a view of a JavaScript string.
 * `@`, `.` and `#` take constant time on all of them.
 */
import { Char, character, isSurrogate } from "./characters.ts";
import { shared } from "./shared.ts";
import type { Value } from "./value.ts";

export type Sequence = Cell | StringView | Empty;

export const Empty = /* @__PURE__ */ shared(
  "Empty",
  class Empty {
    declare readonly head?: undefined;
    declare readonly tail?: undefined;
    get isEmpty(): true {
      return true;
    }
  },
);
export type Empty = InstanceType<typeof Empty>;

/** `[]` and `""` are equal, and differ only in how they show. */
export const EMPTY: Empty = /* @__PURE__ */ shared("[]", /* @__PURE__ */ new Empty());
export const EMPTY_TEXT: Empty = /* @__PURE__ */ shared('""', /* @__PURE__ */ new Empty());

export interface Cell {
  readonly head: Value;
  readonly tail: Sequence;
  readonly isEmpty: false;
  /** Added by `cell-index.ts` to a few cells. */
  index?: CellIndex;
  /** For inline code: the array of `index`, if it starts with this cell's element. */
  heads?: readonly Value[];
}

/** A cell's element and those after it stand in `elements` from `offset` on, and are followed by those of `rest`. */
export interface CellIndex {
  readonly elements: readonly Value[];
  readonly offset: number;
  readonly rest: Sequence;
  /** The length of the whole sequence that starts at the cell. */
  readonly count: number;
}

/** The class with which released modules make cells. */
export const ReleasedCell: new (head: Value, tail: Sequence) => Cell = /* @__PURE__ */ shared(
  "Cell",
  class Cell {
    readonly head: Value;
    readonly tail: Sequence;
    constructor(head: Value, tail: Sequence) {
      this.head = head;
      this.tail = tail !== EMPTY && tail !== EMPTY_TEXT ? tail : endAfter(head);
    }
    get isEmpty(): false {
      return false;
    }
  },
);

/**
 * The same class with a constructor that V8 always inlines, since it is tiny. A `new` that is not inlined takes several
 * times as long as a call, and a large function has no room left to inline more.
 */
export const Cell = /* @__PURE__ */ shared(
  "Cell, with a tiny constructor",
  /* @__PURE__ */ Object.assign(
    function Cell(this: { head: Value; tail: Sequence }, head: Value, tail: Sequence) {
      this.head = head;
      this.tail = tail;
    },
    { prototype: /* @__PURE__ */ (() => ReleasedCell.prototype as Cell)() },
  ),
) as unknown as typeof ReleasedCell;

/** `head # tail`, for a tail that is known to be a sequence. */
export function cons(head: Value, tail: Sequence): Cell {
  return new Cell(head, tail !== EMPTY && tail !== EMPTY_TEXT ? tail : endAfter(head));
}

/** A last cell is a string if it holds a character, and `.` must give `""` just when it empties a string. */
function endAfter(head: Value): Empty {
  return head instanceof Char ? EMPTY_TEXT : EMPTY;
}

/**
 * The `count` characters of `string` from `offset` to its end: at least one, and no lone surrogate.
 * With `head` and `count` at hand, appending never has to read the string, which would flatten the engine's rope.
 */
export const StringView = /* @__PURE__ */ shared(
  "StringView",
  class StringView {
    declare readonly tail?: undefined;
    /** In a tail of a view with surrogate pairs: that view, so that they share what is known of where the pairs are. */
    declare readonly origin?: StringView;
    constructor(
      readonly head: Char,
      readonly string: string,
      readonly offset: number,
      readonly count: number,
    ) {}
    get isEmpty(): false {
      return false;
    }
  },
);
export type StringView = InstanceType<typeof StringView>;

/** Makes a `StringView` with an `origin`. Other views do without the field, which keeps walking a string quick. */
const TailWithPairs = /* @__PURE__ */ (() => {
  function StringTail(
    this: Record<keyof StringView, unknown>,
    head: Char,
    offset: number,
    count: number,
    origin: StringView,
  ): void {
    this.head = head;
    this.string = origin.string;
    this.offset = offset;
    this.count = count;
    this.origin = origin;
  }
  StringTail.prototype = StringView.prototype;
  return StringTail as unknown as new (...parts: Parameters<typeof StringTail>) => StringView;
})();

export function hasPairs(view: StringView): boolean {
  return view.count !== view.string.length - view.offset;
}

export function isSequence(v: Value): v is Sequence {
  return (v as Sequence).isEmpty !== undefined;
}

/** Like `isSequence`, for a place that sees values of many kinds, where reading a field would be slow. */
export function hasSequenceClass(v: Value): boolean {
  return typeof v === "object" && (v instanceof Cell || v instanceof Empty || v instanceof StringView);
}

/** The tail of a sequence that is known not to be empty. */
export function rest(s: Cell | StringView): Sequence {
  if (s.tail !== undefined) return s.tail;
  return tailOfView(s, s.offset + (s.head.code > 0xffff ? 2 : 1), s.count - 1);
}

/** The last `count` characters of a view, which start at `offset`. */
export function tailOfView(view: StringView, offset: number, count: number): StringView | Empty {
  const { string } = view;
  if (count === string.length - offset) return viewOf(string, offset, count);
  return new TailWithPairs(character(string.codePointAt(offset)!), offset, count, view.origin ?? view);
}

export function viewOf(string: string, offset: number, count: number): StringView | Empty {
  return count === 0 ? EMPTY_TEXT : new StringView(character(string.codePointAt(offset)!), string, offset, count);
}

/** A view's characters as a JavaScript string. The engine shares them, and does not copy. */
export function textOf(view: StringView): string {
  return view.offset === 0 ? view.string : view.string.slice(view.offset);
}

/** A string with no surrogates, such as a number's digits, or a piece of a view that has no pairs. */
export function fromSimpleString(string: string): StringView | Empty {
  return string === "" ? EMPTY_TEXT : new StringView(character(string.charCodeAt(0)), string, 0, string.length);
}

export function fromString(string: string): Sequence {
  let count = string.length;
  // Starting a search costs more than reading a short string.
  for (let i = count > SHORT_STRING ? string.search(/[\ud800-\udfff]/) : 0; i >= 0 && i < string.length; i++) {
    const code = string.codePointAt(i)!;
    // JavaScript may hand us a lone surrogate. In a cell it cannot pair up with a later neighbour.
    if (isSurrogate(code)) return prependAll(Array.from(string, characterOf), EMPTY);
    if (code > 0xffff) {
      count--;
      i++;
    }
  }
  return viewOf(string, 0, count);
}

function characterOf(string: string): Char {
  return character(string.codePointAt(0)!);
}

export function prependAll(values: readonly Value[], end: Sequence): Sequence {
  for (let i = values.length - 1; i >= 0; i--) end = cons(values[i], end);
  return end;
}

/** The first `most` elements of `s`, or all of them, and then `end`. `most` is at least 1. */
export function copyOnto(s: Cell | StringView, most: number, end: Sequence): Cell {
  const first = cons(s.head, end);
  // Nobody has seen these cells yet, so each can be linked to the next.
  let last: { tail: Sequence } = first;
  for (let next = rest(s); --most > 0 && !next.isEmpty; next = rest(next)) last = last.tail = cons(next.head, end);
  return first;
}

/** Up to this many characters cost little as cells. */
export const SHORT_STRING = 16;

export function fitsInView(v: Value): v is Char {
  return v instanceof Char && !isSurrogate(v.code);
}

/** A long run of characters becomes a view, which is smaller than cells and can be indexed. */
export function fromArray(values: readonly Value[]): Sequence {
  const isText = values.length > SHORT_STRING && values.every(fitsInView);
  return isText ? viewOf(stringOf(values), 0, values.length) : prependAll(values, EMPTY);
}

/** The elements, or the first `most` of them. */
export function toArray(s: Sequence, most = Infinity): Value[] {
  const values: Value[] = [];
  for (; !s.isEmpty && values.length < most; s = rest(s)) values.push(s.head);
  return values;
}

export function stringOf(characters: readonly Char[]): string {
  let string = "";
  let units: number[] = [];
  for (const { code, text } of characters) {
    if (code > 0xffff) units.push(text.charCodeAt(0), text.charCodeAt(1));
    else units.push(code);
    // In pieces, because arguments go on the stack.
    if (units.length > 1024) {
      string += String.fromCharCode(...units);
      units = [];
    }
  }
  return string + String.fromCharCode(...units);
}

/** The text of `""`, or of a sequence of characters that is not empty. */
export function asString(v: Value): string | undefined {
  return v instanceof StringView ? textOf(v) : isString(v) ? textOfCells(v as Sequence) : undefined;
}

function textOfCells(s: Sequence): string {
  let text = "";
  for (; s instanceof Cell && text.length < SHORT_STRING; s = s.tail) text += (s.head as Char).text;
  if (s instanceof Cell) {
    const characters: Char[] = [];
    for (; s instanceof Cell; s = s.tail) characters.push(s.head as Char);
    text += stringOf(characters);
  }
  return s instanceof StringView ? text + textOf(s) : text;
}

export function isString(v: Value): boolean {
  while (v instanceof Cell && v.head instanceof Char) v = v.tail;
  return v === EMPTY_TEXT || v instanceof StringView;
}

export function sequenceLength(s: Sequence): number {
  let count = 0;
  for (; s.tail !== undefined; s = s.tail) {
    if (s.index !== undefined) return count + s.index.count;
    count++;
  }
  return s.isEmpty ? count : count + s.count;
}

/**
 * Whether a string holds half of a surrogate pair, as only one from JavaScript can. Its text may then read back as a
 * different string, if two halves have become neighbours.
 */
export function hasLoneSurrogate(s: Value): boolean {
  for (; s instanceof Cell; s = s.tail) if (!fitsInView(s.head)) return true;
  return false;
}
