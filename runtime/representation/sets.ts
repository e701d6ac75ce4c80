/** Immutable sets. Finding, adding or removing an element takes logarithmic time, once it is hashed. */
import { same } from "./equality.ts";
import { HashSet, setOrder } from "./hash-set.ts";
import { hashOf, mix } from "./hash.ts";
import { orderedElements } from "./order.ts";
import { bitOf, keyOf, type Leaf, leafAt, lookUp, merged, type SetEntry, withLeaf, withoutLeaf } from "./trie.ts";
import type { Value } from "./value.ts";

export function isSet(v: Value): v is HashSet {
  return v instanceof HashSet;
}

/** Makes a set of the values. Of equal values, the first stays. */
export function setOf(values: readonly Value[]): HashSet {
  setOrder.of ??= orderedElements;
  let set = new HashSet(undefined, 0, 0);
  for (const value of values) set = including(set, value, true);
  return set;
}

/** The elements in order. The array belongs to the set, and must not be changed. */
export function setElements(set: HashSet): Value[] {
  return orderedElements(set) as Value[];
}

/** The element of a leaf that is the same as `value`. */
export function find(leaf: Leaf, value: Value, hash: number): Value | undefined {
  if ((leaf.integers & bitOf(hash)) !== 0 && (value === hash || same(hash, value))) return hash;
  let entry = leaf.entries;
  while (entry !== undefined && !(entry.hash === hash && same(entry.value, value))) entry = entry.next;
  return entry?.value;
}

/** Whether a set's trie holds a value. */
export function isInTrie({ root }: HashSet, value: Value, hash: number): boolean {
  const leaf = lookUp(root, keyOf(hash));
  if (typeof leaf !== "number") return find(leaf, value, hash) !== undefined;
  return (leaf & bitOf(hash)) !== 0 && (value === hash || same(hash, value));
}

/** The union of two sets that have no element in common. */
export function withDisjoint(a: HashSet, b: HashSet): HashSet {
  const root = merged(a.root, b.root, { keepsLeft: true, keepsRight: true, mergeLeaves: joinedLeaves });
  return new HashSet(root, a.size + b.size, (a.hash + b.hash) | 0);
}

function joinedLeaves({ key, integers, entries }: Leaf, right: Leaf): Leaf {
  for (let entry = right.entries; entry; entry = entry.next)
    entries = { hash: entry.hash, value: entry.value, next: entries };
  return { key, integers: integers | right.integers, entries };
}

/** Gives the set with `value` added. `inPlace` is for a set that nobody else has seen yet. */
export function including(set: HashSet, value: Value, inPlace: boolean): HashSet {
  const hash = hashOf(value);
  const key = keyOf(hash);
  const old = leafAt(set.root, key);
  if (find(old, value, hash) !== undefined) return set;
  let { integers, entries } = old;
  if (value === hash) integers |= bitOf(hash);
  else entries = { hash, value, next: entries };
  const root = withLeaf(set.root, { key, integers, entries }, inPlace);
  return new HashSet(root, set.size + 1, (set.hash + mix(hash)) | 0);
}

/** Gives the set with `value` removed. */
export function excluding(set: HashSet, value: Value): HashSet {
  const hash = hashOf(value);
  const key = keyOf(hash);
  const old = leafAt(set.root, key);
  const found = find(old, value, hash);
  if (found === undefined) return set;
  const integers = found === hash ? old.integers ^ bitOf(hash) : old.integers;
  let entries: SetEntry | undefined;
  for (let entry = old.entries; entry; entry = entry.next) {
    if (!Object.is(entry.value, found)) entries = { hash: entry.hash, value: entry.value, next: entries };
  }
  const root = integers || entries ? withLeaf(set.root, { key, integers, entries }, false) : withoutLeaf(set.root, key);
  return new HashSet(root, set.size - 1, (set.hash - mix(hash)) | 0);
}
