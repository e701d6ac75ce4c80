/** Tables: mutable maps that keep their keys in order of insertion. Each equals only itself. */
import { same } from "./equality.ts";
import { HashSet } from "./hash-set.ts";
import { hashOf } from "./hash.ts";
import { asString, isSequence, StringView, textOf } from "./sequences.ts";
import { shared } from "./shared.ts";
import { Real, type Value } from "./value.ts";

export interface TableRow {
  readonly key: Value;
  value: Value;
  /** Another row with the same hash. */
  next: TableRow | undefined;
}

/** What a `Map` finds a key by: equal keys have one label. */
type Label = Value | string;

export const Table = /* @__PURE__ */ shared(
  "Table",
  class Table {
    /** In order of insertion. */
    readonly rows = new Map<Label, TableRow>();
    /** By hash, the rows whose keys JavaScript cannot compare for us. Each of those keys is its own label. */
    hashed: Map<number, TableRow> | undefined = undefined;
    /** The latest search and its outcome: `has`, `get` and `put` tend to come in a run, with one key. */
    recentKey: Value | undefined = undefined;
    recentRow: TableRow | undefined = undefined;
  },
);
export type Table = InstanceType<typeof Table>;

/** The label of a key that needs no hash of ours. */
function plainLabel(key: Value): Label | undefined {
  if (typeof key === "number") return key;
  if (key instanceof StringView) return textOf(key);
  if (isSequence(key)) return key.isEmpty ? "" : asString(key);
  if (key instanceof Real) return key.real;
  // V8 hashes a bigint by its low word alone, and products such as factorials all end in zeros.
  if (typeof key === "bigint") return Number(key) == (key as unknown) ? Number(key) : undefined;
  return key instanceof HashSet ? undefined : key;
}

function findRow(table: Table, key: Value): TableRow | undefined {
  if (key !== table.recentKey) {
    table.recentRow = typeof key === "number" ? table.rows.get(key) : search(table, key);
    table.recentKey = key;
  }
  return table.recentRow;
}

function search(table: Table, key: Value): TableRow | undefined {
  const label = plainLabel(key);
  if (label !== undefined) return table.rows.get(label);
  let row = table.hashed?.get(hashOf(key));
  while (row !== undefined && !same(row.key, key)) row = row.next;
  return row;
}

/** The key must be new to the table. Throws, and changes nothing, if the engine's `Map` is full. */
function addRow(table: Table, key: Value, value: Value): void {
  const label = plainLabel(key);
  const row: TableRow = { key, value, next: undefined };
  table.rows.set(label ?? key, row);
  table.recentKey = key;
  table.recentRow = row;
  if (label !== undefined) return;
  const hash = hashOf(key);
  table.hashed ??= new Map();
  row.next = table.hashed.get(hash);
  table.hashed.set(hash, row);
}

export function removeKey(table: Table, key: Value): void {
  const row = findRow(table, key);
  if (row === undefined) return;
  const label = plainLabel(key);
  table.rows.delete(label ?? row.key);
  table.recentRow = undefined;
  if (label === undefined) unlink(table.hashed!, hashOf(key), row);
}

function unlink(hashed: Map<number, TableRow>, hash: number, row: TableRow): void {
  let before = hashed.get(hash)!;
  if (before !== row) {
    while (before.next !== row) before = before.next!;
    before.next = row.next;
  } else if (row.next) hashed.set(hash, row.next);
  else hashed.delete(hash);
}

export function isTable(v: Value): v is Table {
  return v instanceof Table;
}

export function tableOf(entries: Iterable<readonly [key: Value, value: Value]>): Table {
  const table = new Table();
  for (const [key, value] of entries) setValue(table, key, value);
  return table;
}

export function valueAt(table: Table, key: Value): Value | undefined {
  return findRow(table, key)?.value;
}

export function setValue(table: Table, key: Value, value: Value): void {
  const row = findRow(table, key);
  if (row) row.value = value;
  else addRow(table, key, value);
}

export function sizeOfTable(table: Table): number {
  return table.rows.size;
}

export function keysOf(table: Table): Value[] {
  return Array.from(table.rows.values(), (row) => row.key);
}

export function entriesOf(table: Table): [key: Value, value: Value][] {
  return Array.from(table.rows.values(), (row) => [row.key, row.value]);
}
