/**
 * The part of a table that takes any key. It lists all the table's keys in order of insertion, those of the fields too.
 *
 * Removing a key only empties its row, and the rows are compacted once most are empty. V8's `Map` keeps a deleted entry
 * in its bucket, so deleting and adding one key again and again would take ever longer.
 */
import { same } from "./equality.ts";
import { type Field, type FieldProperty, type Fields, fieldsOf, fieldValue, setWithoutTwin } from "./fields.ts";
import { hashOf } from "./hash.ts";
import { type Label, labelOf } from "./labels.ts";
import { copyEntries, type ReleasedTable } from "./released-tables.ts";
import { hasLoneSurrogate, StringView, textOf } from "./sequences.ts";
import type { Value } from "./value.ts";

export type Entry = [key: Value, value: Value];

/** A dictionary passes between copies of the runtime with its own methods, so only this interface is a stored format. */
export interface Dictionary {
  readonly size: number;
  get(key: Value): Value | undefined;
  /** Throws, and changes nothing, if the engine's `Map` is full. */
  set(key: Value, value: Value): void;
  remove(key: Value): void;
  /** Like `get`, but it may also move the value into a field of the table, where inline code will find it. */
  getAsField(field: Field): Value | undefined;
  keys(): Value[];
  entries(): Iterable<Entry>;
  copyTo(table: ReleasedTable): void;
}

// The parts of a row. In place of its value, a field's row has the name of the property.
const LABEL = 0;
const KEY = 1;
const VALUE = 2;
const ROW = 3;

const ABSENT = -1;

/** Making a `Map` costs as much as this many searches of a few rows, which is all that many tables ever get. */
const SEARCHES_WITHOUT_INDEX = 12;
const SPARE_EMPTY_ROWS = 8;
/** V8 hashes a longer string by its length alone. */
const LONGEST_LABEL = 16_383;
/** Keeps a hash among the integers that every engine holds without a box. */
const HASH_MASK = 0x3fffffff;

export class RowDictionary implements Dictionary {
  size = 0;
  private rows: (Label | undefined)[] = [];
  /** Where the row of each label starts. That row may have been emptied. */
  private index: Map<Label, number> | undefined = undefined;
  /** The same for keys without a label, by their hash or, if that is taken, the next free number. */
  private hashed: Map<number, number> | undefined = undefined;
  private searchesLeft = SEARCHES_WITHOUT_INDEX;

  // The latest search and its outcome: `has`, `get` and `put` tend to come in a run, with one key.
  private recentKey: Value | undefined = undefined;
  private recentRow = ABSENT;
  /** If the key is absent and has no label, the number under which it would go in `hashed`. */
  private freeHash = 0;

  /** The table must have nothing but fields yet. */
  constructor(private readonly table: Fields) {
    for (const { name, key, property } of fieldsOf(table)) this.rows.push(name, key, property);
    this.size = this.rows.length / ROW;
  }

  get(key: Value): Value | undefined {
    const row = this.find(key);
    return row === ABSENT ? undefined : this.valueIn(row);
  }

  set(key: Value, value: Value): void {
    const row = this.find(key);
    if (row === ABSENT) return this.add(key, value);
    const old = this.rows[row + VALUE];
    if (typeof old === "string") this.table[old as FieldProperty] = value;
    else this.rows[row + VALUE] = value;
  }

  remove(key: Value): void {
    const row = this.find(key);
    if (row === ABSENT) return;
    const { rows } = this;
    const old = rows[row + VALUE];
    if (typeof old === "string") setWithoutTwin(this.table, old as FieldProperty, undefined);
    rows[row + LABEL] = rows[row + KEY] = rows[row + VALUE] = this.recentKey = undefined;
    this.size--;
    if (rows.length > ROW * (2 * this.size + SPARE_EMPTY_ROWS)) this.compact();
  }

  getAsField({ key, property }: Field): Value | undefined {
    const row = this.find(key);
    if (row === ABSENT) return undefined;
    const value = (this.table[property] = this.valueIn(row));
    this.rows[row + VALUE] = property;
    return value;
  }

  keys(): Value[] {
    const { rows } = this;
    const keys: Value[] = [];
    for (let at = KEY; at < rows.length; at += ROW) if (rows[at] !== undefined) keys.push(rows[at] as Value);
    return keys;
  }

  *entries(): Iterable<Entry> {
    for (let row = 0; row < this.rows.length; row += ROW) {
      const key = this.rows[row + KEY] as Value | undefined;
      if (key !== undefined) yield [key, this.valueIn(row)];
    }
  }

  copyTo(table: ReleasedTable): void {
    copyEntries(this, table);
  }

  private valueIn(row: number): Value {
    const value = this.rows[row + VALUE]!;
    return typeof value === "string" ? fieldValue(this.table, value as FieldProperty)! : value;
  }

  private find(key: Value): number {
    return key === this.recentKey ? this.recentRow : this.search(key);
  }

  private search(key: Value): number {
    const label = typeof key === "number" ? key : usableLabel(key);
    const row = label === undefined ? this.searchByHash(key) : this.searchByLabel(label);
    this.recentKey = key;
    return (this.recentRow = row);
  }

  private searchByLabel(label: Label): number {
    if (this.index === undefined) return this.searchRows(label);
    const row = this.index.get(label);
    return row === undefined || this.rows[row + KEY] === undefined ? ABSENT : row;
  }

  private searchRows(label: Label): number {
    const { rows } = this;
    // Only a `Map` finds `NaN`.
    if (--this.searchesLeft < 0 || label !== label) {
      this.makeIndex();
      return this.searchByLabel(label);
    }
    for (let row = 0; row < rows.length; row += ROW) if (rows[row + LABEL] === label) return row;
    return ABSENT;
  }

  private makeIndex(): void {
    const { rows } = this;
    this.index = new Map();
    for (let row = 0; row < rows.length; row += ROW) {
      if (rows[row + LABEL] !== undefined) this.index.set(rows[row + LABEL]!, row);
    }
  }

  private searchByHash(key: Value): number {
    let free = ABSENT;
    for (let hash = hashOf(key) & HASH_MASK; ; hash = (hash + 1) & HASH_MASK) {
      const row = this.hashed?.get(hash);
      const found = row === undefined ? undefined : (this.rows[row + KEY] as Value | undefined);
      if (found !== undefined && same(found, key)) return row!;
      if (found === undefined && free === ABSENT) free = hash;
      if (row === undefined) break;
    }
    this.freeHash = free;
    return ABSENT;
  }

  /** Adds the key that `find` has just missed. */
  private add(key: Value, value: Value): void {
    const label = usableLabel(key);
    const row = this.rows.length;
    if (label === undefined) (this.hashed ??= new Map()).set(this.freeHash, row);
    else this.index?.set(label, row);
    this.rows.push(label, key, value);
    this.recentRow = row;
    this.size++;
  }

  private compact(): void {
    const old = this.rows;
    const rows: (Label | undefined)[] = (this.rows = []);
    this.index = this.hashed = undefined;
    for (let row = 0; row < old.length; row += ROW) {
      const key = old[row + KEY] as Value | undefined;
      if (key === undefined) continue;
      if (old[row + LABEL] === undefined) {
        this.searchByHash(key);
        (this.hashed ??= new Map<number, number>()).set(this.freeHash, rows.length);
      }
      rows.push(old[row + LABEL], key, old[row + VALUE]);
    }
  }
}

/** A key's label, unless a `Map` would be slow with it, or take two lone surrogates for the character that they spell. */
function usableLabel(key: Value): Label | undefined {
  if (key instanceof StringView && 2 * key.count <= LONGEST_LABEL) return textOf(key);
  const label = labelOf(key);
  if (typeof label !== "string") return label;
  return label.length > LONGEST_LABEL || hasLoneSurrogate(key) ? undefined : label;
}
