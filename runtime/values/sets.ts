/**
 * Immutable sets. Finding, adding or removing an element takes logarithmic time, once it is hashed.
 * An operator on two sets takes that time for each element of the smaller one.
 */
import { same } from "./equality.ts";
import { wrongKind } from "./faults.ts";
import { hashOf, mix } from "./hash.ts";
import { orderedElements } from "./order.ts";
import {
  emptyNode,
  HashSet,
  hashOfLeaf,
  leafAt,
  leavesOf,
  valueOfLeaf,
  withLeaf,
  withoutLeaf,
  type Entry,
  type Leaf,
} from "./trie.ts";
import type { Site, Value } from "./value.ts";

export function isSet(v: Value): v is HashSet {
  return v instanceof HashSet;
}

/** Of equal values, the first stays. */
export function setOf(values: readonly Value[]): HashSet {
  let set = emptySet();
  for (const value of values) set = including(set, value, hashOf(value), true);
  return set;
}

/** The elements in order. The array belongs to the set, and must not be changed. */
export function setElements(set: HashSet): Value[] {
  return orderedElements(set) as Value[];
}

function emptySet(): HashSet {
  return new HashSet(emptyNode(), 0, 0);
}

function setOperand(v: Value, sign: string, site: Site): HashSet {
  return v instanceof HashSet ? v : wrongKind(sign, "a set", v, site);
}

/** The element of a leaf that is the same as `value`. */
function find(leaf: Leaf | undefined, value: Value): Value | undefined {
  if (typeof leaf === "number") return leaf === value || same(leaf, value) ? leaf : undefined;
  while (leaf !== undefined && !same(leaf.value, value)) leaf = leaf.next;
  return leaf?.value;
}

function including(set: HashSet, value: Value, hash: number, inPlace = false): HashSet {
  const old = leafAt(set.root, hash);
  if (old !== undefined && find(old, value) !== undefined) return set;
  const next = typeof old === "number" ? { hash, value: old, next: undefined } : old;
  const leaf = value === hash && next === undefined ? hash : { hash, value, next };
  return new HashSet(withLeaf(set.root, leaf, inPlace), set.size + 1, (set.hash + mix(hash)) | 0);
}

function excluding(set: HashSet, value: Value, hash: number): HashSet {
  const old = leafAt(set.root, hash);
  const found = find(old, value);
  if (found === undefined) return set;
  let others: Entry | undefined;
  for (let entry = old; typeof entry === "object"; entry = entry.next) {
    if (!Object.is(entry.value, found)) others = { hash, value: entry.value, next: others };
  }
  const root = others ? withLeaf(set.root, others, false) : withoutLeaf(set.root, hash);
  return new HashSet(root, set.size - 1, (set.hash - mix(hash)) | 0);
}

// These take another set's leaves, whose hashes are known.

function counterpart(set: HashSet, leaf: Leaf): Value | undefined {
  return find(leafAt(set.root, hashOfLeaf(leaf)), valueOfLeaf(leaf));
}

function includingLeaf(set: HashSet, leaf: Leaf): HashSet {
  return including(set, valueOfLeaf(leaf), hashOfLeaf(leaf));
}

function excludingLeaf(set: HashSet, leaf: Leaf): HashSet {
  return excluding(set, valueOfLeaf(leaf), hashOfLeaf(leaf));
}

/** The set of what `choose` gives for each leaf: its element, an equal one, or nothing. */
function select(source: HashSet, choose: (leaf: Leaf) => Value | undefined): HashSet {
  let set = emptySet();
  for (const leaf of leavesOf(source.root)) {
    const value = choose(leaf);
    if (value !== undefined) set = including(set, value, hashOfLeaf(leaf), true);
  }
  return set;
}

function isWithin(a: HashSet, b: HashSet): boolean {
  return a.size <= b.size && leavesOf(a.root).every((leaf) => counterpart(b, leaf) !== undefined);
}

export function member(value: Value, set: Value, site: Site): boolean {
  if (!(set instanceof HashSet)) return wrongKind("{<-}", "a set on its right", set, site);
  return find(leafAt(set.root, hashOf(value)), value) !== undefined;
}

/** `set {|} {value}` */
export function insert(set: Value, value: Value, site: Site): HashSet {
  return including(setOperand(set, "{|}", site), value, hashOf(value));
}

/** `set {&~} {value}` */
export function without(set: Value, value: Value, site: Site): HashSet {
  return excluding(setOperand(set, "{&~}", site), value, hashOf(value));
}

export function union(a: Value, b: Value, site: Site): HashSet {
  const left = setOperand(a, "{|}", site);
  const right = setOperand(b, "{|}", site);
  if (left.size >= right.size) return leavesOf(right.root).reduce(includingLeaf, left);
  // Of equal elements the left operand's stays, so it has to displace the other.
  return leavesOf(left.root).reduce(
    (set, leaf) => (counterpart(set, leaf) === valueOfLeaf(leaf) ? set : includingLeaf(excludingLeaf(set, leaf), leaf)),
    right,
  );
}

export function intersection(a: Value, b: Value, site: Site): HashSet {
  const left = setOperand(a, "{&}", site);
  const right = setOperand(b, "{&}", site);
  if (left.size > right.size) return select(right, (leaf) => counterpart(left, leaf));
  return select(left, (leaf) => (counterpart(right, leaf) === undefined ? undefined : valueOfLeaf(leaf)));
}

export function difference(a: Value, b: Value, site: Site): HashSet {
  const left = setOperand(a, "{&~}", site);
  const right = setOperand(b, "{&~}", site);
  if (left.size > right.size) return leavesOf(right.root).reduce(excludingLeaf, left);
  return select(left, (leaf) => (counterpart(right, leaf) === undefined ? valueOfLeaf(leaf) : undefined));
}

export function symmetricDifference(a: Value, b: Value, site: Site): HashSet {
  const left = setOperand(a, "{^}", site);
  const right = setOperand(b, "{^}", site);
  const [smaller, larger] = left.size < right.size ? [left, right] : [right, left];
  return leavesOf(smaller.root).reduce(
    (set, leaf) => (counterpart(set, leaf) === undefined ? includingLeaf(set, leaf) : excludingLeaf(set, leaf)),
    larger,
  );
}

export function subset(a: Value, b: Value, site: Site): boolean {
  return isWithin(setOperand(a, "{<=}", site), setOperand(b, "{<=}", site));
}

export function superset(a: Value, b: Value, site: Site): boolean {
  const left = setOperand(a, "{>=}", site);
  return isWithin(setOperand(b, "{>=}", site), left);
}

export function properSubset(a: Value, b: Value, site: Site): boolean {
  const left = setOperand(a, "{<}", site);
  const right = setOperand(b, "{<}", site);
  return left.size < right.size && isWithin(left, right);
}

export function properSuperset(a: Value, b: Value, site: Site): boolean {
  const left = setOperand(a, "{>}", site);
  const right = setOperand(b, "{>}", site);
  return right.size < left.size && isWithin(right, left);
}

export function setEqual(a: Value, b: Value, site: Site): boolean {
  return same(setOperand(a, "{=}", site), setOperand(b, "{=}", site));
}

export function setUnequal(a: Value, b: Value, site: Site): boolean {
  return !same(setOperand(a, "{/=}", site), setOperand(b, "{/=}", site));
}
