/** Arrays and tables: the only values that change. Each equals only itself. */
import { shared } from "../shared.ts";
import { same } from "./equality.ts";
import { hashOf } from "./hash.ts";
import { asString, isSequence } from "./sequences.ts";
import { HashSet } from "./trie.ts";
import { Real, type Value } from "./value.ts";

export const MutableArray = /* @__PURE__ */ shared(
  "MutableArray",
  class MutableArray {
    constructor(readonly items: Value[]) {}
  },
);
export type MutableArray = InstanceType<typeof MutableArray>;

export interface Row {
  readonly key: Value;
  value: Value;
}

/** What a `Map` finds a key by: equal keys have one label. */
type Label = Value | string;

export const Table = /* @__PURE__ */ shared(
  "Table",
  class Table {
    /** In order of insertion. */
    readonly rows = new Map<Label, Row>();
    /** By hash, the keys that JavaScript cannot compare for us. Each of them is its own label. */
    readonly hashed = new Map<number, Value[]>();
  },
);
export type Table = InstanceType<typeof Table>;

/** The label of a key that needs no hash of ours. */
function plainLabel(key: Value): Label | undefined {
  if (typeof key === "number") return key;
  if (isSequence(key)) return key.isEmpty ? "" : asString(key);
  if (key instanceof Real) return key.real;
  // V8 hashes a bigint by its low word alone, and products such as factorials all end in zeros.
  if (typeof key === "bigint") return Number(key) == (key as unknown) ? Number(key) : undefined;
  return key instanceof HashSet ? undefined : key;
}

function labelIn(table: Table, key: Value): Label | undefined {
  return plainLabel(key) ?? table.hashed.get(hashOf(key))?.find((known) => same(known, key));
}

export function findRow(table: Table, key: Value): Row | undefined {
  const label = labelIn(table, key);
  return label === undefined ? undefined : table.rows.get(label);
}

/** The key must be new to the table. Throws, and changes nothing, if the engine's `Map` is full. */
export function addRow(table: Table, key: Value, value: Value): void {
  const label = plainLabel(key);
  table.rows.set(label ?? key, { key, value });
  if (label !== undefined) return;
  const hash = hashOf(key);
  table.hashed.set(hash, [...(table.hashed.get(hash) ?? []), key]);
}

export function removeRow(table: Table, key: Value): void {
  const label = labelIn(table, key);
  if (label === undefined || !table.rows.delete(label) || plainLabel(key) !== undefined) return;
  const hash = hashOf(key);
  const others = table.hashed.get(hash)!.filter((known) => known !== label);
  if (others.length > 0) table.hashed.set(hash, others);
  else table.hashed.delete(hash);
}
