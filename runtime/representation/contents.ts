/** The contents of arrays, tables and JavaScript's objects, as `inspect` and messages write them. */
import { elementAt, lengthOfArray, MutableArray } from "./arrays.ts";
import { asString } from "./sequences.ts";
import { fieldName } from "./spelling.ts";
import { eachEntry, isTable, sizeOfTable, type Table } from "./tables.ts";
import { Foreign, type Value } from "./value.ts";

/** Pieces of text, and the values to be written between them. They come on demand, since a message needs only a few. */
export type Contents = Generator<string | Value, void, undefined>;

export function contentsOf(v: object): string | Contents {
  if (v instanceof MutableArray) return contentsOfArray(v);
  if (isTable(v)) return sizeOfTable(v) === 0 ? "table()" : contentsOfTable(v);
  return v instanceof Foreign ? contentsOfForeign(v.target) : "<object>";
}

function* contentsOfArray(array: MutableArray): Contents {
  yield "array of([";
  for (let index = 0; index < lengthOfArray(array); index++) {
    if (index > 0) yield ", ";
    yield elementAt(array, index);
  }
  yield "])";
}

function* contentsOfTable(table: Table): Contents {
  let before = "{";
  for (const [key, value] of eachEntry(table)) {
    yield before;
    yield fieldName(asString(key) ?? "") ?? key;
    yield " = ";
    yield value;
    before = ", ";
  }
  yield "}";
}

/** Writes JavaScript's values in JavaScript's notation. It calls no getter, and survives a proxy that throws. */
function* contentsOfForeign(target: unknown): Contents {
  try {
    if (typeof target === "string") yield JSON.stringify(target);
    else if (typeof target === "bigint") yield `${target}n`;
    else if (typeof target === "function") yield "<function>";
    else if (typeof target !== "object" || target === null) yield String(target);
    else yield* contentsOfObject(target);
  } catch {
    yield "<object>";
  }
}

function* contentsOfObject(object: object): Contents {
  const className: unknown = Object.getPrototypeOf(object)?.constructor?.name;
  const prefix = typeof className === "string" && !["", "Object", "Array"].includes(className) ? `${className} ` : "";
  if (object instanceof Error) yield `<${object.name}: ${object.message}>`;
  else if (object instanceof Date) yield `<Date ${object.toJSON()}>`;
  else if (object instanceof RegExp || object instanceof URL) yield `<${prefix}${object}>`;
  else if (object instanceof Map) {
    yield* listed(`${prefix}{`, object, ([key, value]) => [new Foreign(key), " => ", new Foreign(value)], "}");
  } else if (object instanceof Set) yield* listed(`${prefix}{`, object, (element) => [new Foreign(element)], "}");
  else if (Array.isArray(object) || (ArrayBuffer.isView(object) && !(object instanceof DataView))) {
    yield* listed(`${prefix}[`, Array.prototype.keys.call(object), (index) => [propertyOf(object, index)], "]");
  } else yield* listed(`${prefix}{`, Object.keys(object), (key) => [labelOf(key), propertyOf(object, key)], "}");
}

function labelOf(key: string): string {
  return `${/^[\p{L}_$][\p{L}\d_$]*$/u.test(key) ? key : JSON.stringify(key)}: `;
}

function propertyOf(object: object, key: PropertyKey): string | Value {
  const property = Object.getOwnPropertyDescriptor(object, key);
  return property?.get ? "<getter>" : new Foreign(property?.value);
}

function* listed<Item>(
  opener: string,
  items: Iterable<Item>,
  partsOf: (item: Item) => (string | Value)[],
  closer: string,
): Contents {
  yield opener;
  let isFirst = true;
  for (const item of items) {
    if (!isFirst) yield ", ";
    yield* partsOf(item);
    isFirst = false;
  }
  yield closer;
}
