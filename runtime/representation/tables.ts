/**
 * Tables: mutable maps that keep their keys in order of insertion. Each equals only itself.
 *
 * A table starts as a record: an object with nothing but fields (`fields.ts`), whose order is that of its properties.
 * Compiled code writes one as an object literal, `{ $x: 1 }`, and no other value is a plain object. The first key that
 * is not a constant string, or the first removal, adds a `dictionary`, which keeps the order from then on.
 */
import { type Dictionary, type Entry, RowDictionary } from "./dictionary.ts";
import { type Field, type Fields, fieldsOf, fieldValue, knownField, setWithoutTwin } from "./fields.ts";
import { ReleasedDictionary, releasedEntries, ReleasedTable } from "./released-tables.ts";
import { fromString, StringView, textOf } from "./sequences.ts";
import type { Value } from "./value.ts";

export interface Table extends Fields {
  dictionary?: Dictionary;
  /** Only a table in the released form has these. */
  rows?: ReleasedTable["rows"];
}

export function isTable(v: Value): v is Table {
  const maker = v.constructor;
  return maker === Object || maker === ReleasedTable;
}

/** Makes objects of the released class without its properties. `{}` would not do: debuggers could not tell it for ours. */
let EmptyTable = /* @__PURE__ */ Object.assign(function Table() {}, {
  prototype: ReleasedTable.prototype,
}) as unknown as new () => Table;

/** Replaces the constructor of empty tables, for a debug build. */
export function makeTablesWith(maker: new () => Table): void {
  EmptyTable = maker;
}

export function newTable(): Table {
  return new EmptyTable();
}

export function tableOf(entries: Iterable<readonly [key: Value, value: Value]>): Table {
  const table = newTable();
  for (const [key, value] of entries) setValue(table, key, value);
  return table;
}

/** Whether a table has nothing but fields, so that another can be added by a plain assignment. */
export function isRecord(table: Table): boolean {
  return table.dictionary === undefined && table.rows === undefined;
}

function dictionaryOf(table: Table): Dictionary {
  return (table.dictionary ??= table.rows
    ? new ReleasedDictionary(table as unknown as ReleasedTable)
    : new RowDictionary(table));
}

/** The field that holds a key of a record, if that is quick to find. Otherwise the record is due for a dictionary. */
function fieldFor(table: Table, key: Value): Field | undefined {
  if (!(key instanceof StringView) || table.rows !== undefined) return undefined;
  const name = textOf(key);
  const field = knownField(name) ?? fieldsOf(table).find((each) => each.name === name);
  return field !== undefined && table[field.property] !== undefined ? field : undefined;
}

export function valueAt(table: Table, key: Value): Value | undefined {
  const { dictionary } = table;
  if (dictionary !== undefined) return dictionary.get(key);
  const field = fieldFor(table, key);
  return field === undefined ? dictionaryOf(table).get(key) : fieldValue(table, field.property);
}

/** The value for any text as a key. Unlike `valueAt`, it leaves a record that lacks the key without a dictionary. */
export function valueAtText(table: Table, text: string): Value | undefined {
  return isRecord(table) ? fieldValue(table, `$${text}`) : valueAt(table, fromString(text));
}

/** Throws, and changes nothing, if the engine's `Map` is full. */
export function setValue(table: Table, key: Value, value: Value): void {
  const { dictionary } = table;
  if (dictionary !== undefined) return dictionary.set(key, value);
  const field = fieldFor(table, key);
  if (field === undefined) dictionaryOf(table).set(key, value);
  else table[field.property] = value;
}

export function removeKey(table: Table, key: Value): void {
  dictionaryOf(table).remove(key);
}

/**
 * The value for a constant string that inline code has not found. It will find it next time, if the table allows: the
 * value moves out of the dictionary, or out of a twin that the asking module does not know of.
 */
export function valueAsField(table: Table, field: Field): Value | undefined {
  const { property } = field;
  if (table[property] === null) setWithoutTwin(table, property, fieldValue(table, property));
  return table[property] ?? (isRecord(table) ? undefined : dictionaryOf(table).getAsField(field));
}

export function sizeOfTable(table: Table): number {
  return (table.dictionary ?? table.rows)?.size ?? fieldsOf(table).length;
}

export function keysOf(table: Table): Value[] {
  return isRecord(table) ? fieldsOf(table).map((field) => field.key) : dictionaryOf(table).keys();
}

/** The entries one by one. The table must not change meanwhile. */
export function eachEntry(table: Table): Iterable<Entry> {
  if (table.rows !== undefined) return releasedEntries(table as unknown as ReleasedTable);
  return (
    table.dictionary?.entries() ??
    fieldsOf(table).map(({ key, property }): Entry => [key, fieldValue(table, property)!])
  );
}

export function entriesOf(table: Table): Entry[] {
  return [...eachEntry(table)];
}

/** Tells a table from any JavaScript object, as far as that can be done, for code that debuggers call. */
export function looksLikeTable(v: unknown): v is Table {
  if (typeof v !== "object" || v === null) return false;
  const prototype: unknown = Object.getPrototypeOf(v);
  if (prototype !== Object.prototype) return prototype === ReleasedTable.prototype;
  const keys = Object.keys(v);
  return (
    keys.length > 0 && keys.every((key, index) => key[0] === "$" || (index > 0 && /^(real\$|dictionary$)/.test(key)))
  );
}

/** Puts a table into the released form, in place. */
function release(table: Table): void {
  const released = new ReleasedTable();
  if (table.dictionary !== undefined) table.dictionary.copyTo(released);
  else {
    for (const { name, key, property } of fieldsOf(table)) {
      released.rows.set(name, { key, value: fieldValue(table, property)!, next: undefined });
    }
  }
  for (const property of Object.keys(table)) table[property as keyof Table] = undefined;
  Object.assign(Object.setPrototypeOf(table, ReleasedTable.prototype), released);
}

// The released runtime asks `instanceof` before it touches a table, which is the moment to give it the form it knows.
Object.defineProperty(ReleasedTable, Symbol.hasInstance, {
  configurable: true,
  value(v: unknown): boolean {
    if (!looksLikeTable(v)) return false;
    if (v.rows === undefined) release(v);
    return true;
  },
});
