/** The reference evaluator's values, in the plainest form: an integer is a `bigint`, a real a `number`. */

export class Character {
  constructor(text) {
    this.text = text;
    this.code = text.codePointAt(0);
  }
}

export class Sequence {
  /** `whenEmpty` is how it shows without items: `""`, `[]`, or null where the language does not say. */
  constructor(items, whenEmpty = "[]") {
    if (items.length > 2000) throw new Unjudged("a long sequence");
    this.items = items;
    this.whenEmpty = whenEmpty;
  }

  get isString() {
    return this.items.length === 0 ? this.whenEmpty === '""' : this.items.every((item) => item instanceof Character);
  }

  /** A part of this sequence, or a rearrangement: an emptied string stays a string. */
  derive(items) {
    return new Sequence(items, this.items.length === 0 ? this.whenEmpty : this.isString ? '""' : "[]");
  }
}

/** Only sets of numbers are modelled. */
export class NumberSet {
  constructor(items) {
    if (!items.every(isNumber)) throw new Unjudged("a set of something else than numbers");
    this.items = [];
    for (const item of items) if (!this.has(item)) this.items.push(item);
    this.items.sort((a, b) => (Number.isNaN(b) || a < b ? -1 : 1));
  }

  has(value) {
    return this.items.some((item) => equal(item, value) || Object.is(item, value));
  }
}

export class MutableArray {
  constructor(items) {
    this.items = items;
  }
}

export class Table {
  /** `entries` holds pairs of a key and its value, in order of insertion. */
  constructor(entries) {
    this.entries = entries;
  }
}

/** `enter(values, chain, site)` gives the next step. */
export class Procedure {
  constructor(arity, enter) {
    this.arity = arity;
    this.enter = enter;
  }
}

export class Chain extends Procedure {
  constructor(target) {
    super(undefined, (values) => target.take(values));
    this.target = target;
  }
}

/** Thrown by an operation that the language makes a run-time error. */
export class Refusal extends Error {}

/** Thrown where the language leaves the outcome open, or the program costs too much: such a program proves nothing. */
export class Unjudged extends Error {}

export const isInteger = (value) => typeof value === "bigint";
export const isNumber = (value) => typeof value === "bigint" || typeof value === "number";
export const string = (text) =>
  new Sequence(
    [...text].map((each) => new Character(each)),
    '""',
  );

export function demand(condition) {
  if (!condition) throw new Refusal();
}

export function equal(a, b) {
  // Loose equality compares a bigint with a number exactly.
  if (isNumber(a) && isNumber(b)) return a == b;
  if (a instanceof Character && b instanceof Character) return a.code === b.code;
  if (a instanceof Sequence && b instanceof Sequence) {
    if (a === b && a.items.some(Number.isNaN)) throw new Unjudged("a sequence with NAN compared with itself");
    return a.items.length === b.items.length && a.items.every((item, i) => equal(item, b.items[i]));
  }
  if (a instanceof NumberSet && b instanceof NumberSet) {
    return a.items.length === b.items.length && a.items.every((item) => b.has(item));
  }
  if (a instanceof Procedure && b instanceof Procedure) throw new Unjudged("the identity of functions");
  return a === b;
}

function showReal(value) {
  if (Number.isNaN(value)) return "NAN";
  if (value < 0 || Object.is(value, -0)) return `-${showReal(-value)}`;
  if (value === Infinity) return "INFTY";
  const digits = String(value).replace("+", "");
  return /[.e]/.test(digits) ? digits : `${digits}.0`;
}

const bare = (characters) => characters.map((each) => each.text).join("");
const escaped = (characters) =>
  bare(characters)
    .replace(/['"‹›«»~]/g, "~$&")
    .replaceAll("\n", "~%");

export function show(value) {
  if (isInteger(value)) return String(value);
  if (typeof value === "number") return showReal(value);
  if (typeof value === "boolean") return value ? "'1" : "'0";
  if (value instanceof Character) return `'${escaped([value])}'`;
  if (value instanceof NumberSet) return `{${value.items.map(show).join(", ")}}`;
  if (value instanceof MutableArray) return "<array>";
  if (value instanceof Table) return "<table>";
  if (value instanceof Procedure) return value instanceof Chain ? "<chain>" : "<function>";
  if (value.items.length === 0 && value.whenEmpty === null) throw new Unjudged("how an empty sequence shows");
  return value.isString ? `"${escaped(value.items)}"` : `[${value.items.map(show).join(", ")}]`;
}

export function text(value) {
  if (value instanceof Character) return value.text;
  return value instanceof Sequence && value.isString ? bare(value.items) : show(value);
}
