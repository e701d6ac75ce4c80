/**
 * Tables in the form that the first release's runtime knows, which a released module may bring into a program. A table
 * that such a copy made, or has seen, stays in this form for good: it has no fields, and all copies work on its `rows`.
 */
import type { Dictionary, Entry } from "./dictionary.ts";
import { same } from "./equality.ts";
import type { Field } from "./fields.ts";
import { hashOf } from "./hash.ts";
import { type Label, labelOf } from "./labels.ts";
import { shared } from "./shared.ts";
import type { Value } from "./value.ts";

interface Row {
  readonly key: Value;
  value: Value;
  /** Another row with the same hash. */
  next: Row | undefined;
}

export const ReleasedTable = /* @__PURE__ */ shared(
  "Table",
  class Table {
    /** In order of insertion. */
    readonly rows = new Map<Label, Row>();
    /** By hash, the rows whose keys have no label. Each of those keys is its own label in `rows`. */
    hashed: Map<number, Row> | undefined = undefined;
    /** The released runtime's latest search and its outcome. */
    recentKey: Value | undefined = undefined;
    recentRow: Row | undefined = undefined;
  },
);
export type ReleasedTable = InstanceType<typeof ReleasedTable>;

export function* releasedEntries(table: ReleasedTable): Iterable<Entry> {
  for (const { key, value } of table.rows.values()) yield [key, value];
}

export class ReleasedDictionary implements Dictionary {
  constructor(private readonly table: ReleasedTable) {}

  get size(): number {
    return this.table.rows.size;
  }

  get(key: Value): Value | undefined {
    return this.find(key)?.value;
  }

  getAsField({ key }: Field): Value | undefined {
    return this.get(key);
  }

  set(key: Value, value: Value): void {
    const old = this.find(key);
    if (old !== undefined) return void (old.value = value);
    const { table } = this;
    const label = labelOf(key);
    const row: Row = { key, value, next: undefined };
    table.rows.set(label ?? key, row);
    table.recentKey = undefined;
    if (label !== undefined) return;
    const hash = hashOf(key);
    table.hashed ??= new Map();
    row.next = table.hashed.get(hash);
    table.hashed.set(hash, row);
  }

  remove(key: Value): void {
    const row = this.find(key);
    if (row === undefined) return;
    const label = labelOf(key);
    this.table.rows.delete(label ?? row.key);
    this.table.recentKey = undefined;
    if (label === undefined) unlink(this.table.hashed!, hashOf(key), row);
  }

  keys(): Value[] {
    return Array.from(this.table.rows.values(), (row) => row.key);
  }

  entries(): Iterable<Entry> {
    return releasedEntries(this.table);
  }

  copyTo(table: ReleasedTable): void {
    copyEntries(this, table);
  }

  private find(key: Value): Row | undefined {
    const label = labelOf(key);
    if (label !== undefined) return this.table.rows.get(label);
    let row = this.table.hashed?.get(hashOf(key));
    while (row !== undefined && !same(row.key, key)) row = row.next;
    return row;
  }
}

export function copyEntries(from: Dictionary, table: ReleasedTable): void {
  const copy = new ReleasedDictionary(table);
  for (const [key, value] of from.entries()) copy.set(key, value);
}

function unlink(hashed: Map<number, Row>, hash: number, row: Row): void {
  let before = hashed.get(hash)!;
  if (before !== row) {
    while (before.next !== row) before = before.next!;
    before.next = row.next;
  } else if (row.next) hashed.set(hash, row.next);
  else hashed.delete(hash);
}
