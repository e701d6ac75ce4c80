/** Values as source text. */
import { Chain } from "./chain.ts";
import { Char } from "./characters.ts";
import { HashSet, setOrder } from "./hash-set.ts";
import { MutableArray } from "./arrays.ts";
import { Table } from "./tables.ts";
import { asString, isSequence, type Sequence, stringOf, toArray } from "./sequences.ts";
import { Real, type Value } from "./value.ts";

const BRIEF_LENGTH = 60;
/** A message is not worth sorting a larger set for, or working out the digits of a larger integer. */
const BRIEF_SET_SIZE = 1000;
const BRIEF_INTEGER = 1e300;

const PIECES_PER_CHUNK = 4096;

/** Throws if the text would be longer than the engine's longest string. */
export function show(v: Value): string {
  return render(v, Infinity);
}

/** What `print` writes: a string or a character bare, and anything else as `show` does. */
export function plainText(v: Value): string {
  if (typeof v === "number") return showNumber(v);
  return v instanceof Char ? v.text : (asString(v) ?? show(v));
}

/** For messages: at most `length` characters and an ellipsis, without reading the rest of the value. */
export function brief(v: Value, length = BRIEF_LENGTH): string {
  const characters = [...render(v, length)];
  return characters.length > length ? `${characters.slice(0, length).join("")}…` : characters.join("");
}

/** A sequence or set whose opening bracket has been written. */
interface Open {
  readonly elements: readonly Value[];
  readonly closer: string;
  written: number;
}

/** May stop, or go wrong, once it has written more than `limit` characters. */
function render(value: Value, limit: number): string {
  if (!isSequence(value) && !(value instanceof HashSet)) return showAtom(value, limit);
  const stack: Open[] = [{ elements: [value], closer: "", written: 0 }];
  // Pieces are joined in chunks, because a rope of tiny pieces takes many times the room of its text.
  let text = "";
  let pieces: string[] = [];
  for (let count = 0; stack.length > 0 && count <= limit; count++) {
    const open = stack[stack.length - 1];
    if (open.written === open.elements.length) {
      pieces.push(open.closer);
      stack.pop();
    } else {
      if (open.written > 0) pieces.push(", ");
      pieces.push(begin(open.elements[open.written++], limit, stack));
    }
    if (pieces.length >= PIECES_PER_CHUNK) {
      text += pieces.join("");
      pieces = [];
    }
  }
  return text + pieces.join("");
}

/** Gives a value's whole text, or else its opening bracket, leaving the rest on the stack. */
function begin(v: Value, limit: number, stack: Open[]): string {
  if (isSequence(v)) {
    const string = limit === Infinity || v.isEmpty ? asString(v) : startOfString(v, limit);
    if (string !== undefined) return `"${escape(string)}"`;
    stack.push({ elements: toArray(v, limit), closer: "]", written: 0 });
    return "[";
  }
  if (!(v instanceof HashSet)) return showAtom(v, limit);
  if (limit !== Infinity && v.size > BRIEF_SET_SIZE) return `<set of ${v.size} elements>`;
  stack.push({ elements: setOrder.of!(v), closer: "}", written: 0 });
  return "{";
}

function startOfString(s: Sequence, count: number): string | undefined {
  const start = toArray(s, count);
  return start.every((v) => v instanceof Char) ? stringOf(start) : undefined;
}

function showAtom(v: Value, limit: number): string {
  if (typeof v === "number") return showNumber(v);
  if (typeof v === "bigint") {
    return limit !== Infinity && Math.abs(Number(v)) > BRIEF_INTEGER ? "<integer of over 300 digits>" : String(v);
  }
  if (typeof v === "boolean") return v ? "'1" : "'0";
  if (typeof v === "function") return "<function>";
  if (v instanceof Real) return showReal(v.real);
  if (v instanceof Char) return `'${escape(v.text)}'`;
  if (v instanceof Chain) return "<chain>";
  return v instanceof MutableArray ? "<array>" : v instanceof Table ? "<table>" : "<object>";
}

export function showNumber(x: number): string {
  return Number.isSafeInteger(x) ? `${x}` : showReal(x);
}

function showReal(x: number): string {
  if (!Number.isFinite(x)) return x > 0 ? "INFTY" : x < 0 ? "-INFTY" : "NAN";
  const digits = Object.is(x, -0) ? "-0" : String(x).replace("+", "");
  return /[.e]/.test(digits) ? digits : `${digits}.0`;
}

const ESCAPED = /(['"‹›«»~])|[\p{Cc}\p{Cs}]/gu;

function escape(text: string): string {
  return text.search(ESCAPED) < 0 ? text : text.replace(ESCAPED, escapeOne);
}

function escapeOne(found: string, quote?: string): string {
  return `~${quote ?? (found === "\t" ? "|" : found === "\n" ? "%" : `${found.charCodeAt(0)};`)}`;
}
