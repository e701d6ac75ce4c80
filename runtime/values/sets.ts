/**
 * Immutable sets. Finding, adding or removing an element takes logarithmic time, once it is hashed.
 * An operator on two sets takes that time for each element of the smaller one.
 */
import { same } from "./equality.ts";
import { wrongKind } from "./faults.ts";
import { hashOf, mix } from "./hash.ts";
import { orderedElements } from "./order.ts";
import {
  bitOf,
  elementsIn,
  emptyNode,
  hashIn,
  HashSet,
  keyOf,
  leafAt,
  leavesOf,
  valueIn,
  withLeaf,
  withoutLeaf,
  type Entry,
  type Hashed,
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
function find(leaf: Leaf | undefined, value: Value, hash: number): Value | undefined {
  if (leaf === undefined) return undefined;
  if ((leaf.integers & bitOf(hash)) !== 0 && same(hash, value)) return hash;
  let entry = leaf.entries;
  while (entry !== undefined && !(entry.hash === hash && same(entry.value, value))) entry = entry.next;
  return entry?.value;
}

function including(set: HashSet, value: Value, hash: number, inPlace = false): HashSet {
  const key = keyOf(hash);
  const old = leafAt(set.root, key);
  if (find(old, value, hash) !== undefined) return set;
  let integers = old?.integers ?? 0;
  let entries = old?.entries;
  if (value === hash) integers |= bitOf(hash);
  else entries = { hash, value, next: entries };
  return new HashSet(withLeaf(set.root, { key, integers, entries }, inPlace), set.size + 1, (set.hash + mix(hash)) | 0);
}

function excluding(set: HashSet, value: Value, hash: number): HashSet {
  const key = keyOf(hash);
  const old = leafAt(set.root, key);
  const found = find(old, value, hash);
  if (old === undefined || found === undefined) return set;
  const integers = found === hash ? old.integers ^ bitOf(hash) : old.integers;
  let entries: Entry | undefined;
  for (let entry = old.entries; entry; entry = entry.next) {
    if (!Object.is(entry.value, found)) entries = { hash: entry.hash, value: entry.value, next: entries };
  }
  const root = integers || entries ? withLeaf(set.root, { key, integers, entries }, false) : withoutLeaf(set.root, key);
  return new HashSet(root, set.size - 1, (set.hash - mix(hash)) | 0);
}

// These take the elements of another set, so nothing is hashed twice.

function hashedElements(set: HashSet): Hashed[] {
  return elementsIn(leavesOf(set.root));
}

function counterpart(set: HashSet, element: Hashed): Value | undefined {
  const hash = hashIn(element);
  return find(leafAt(set.root, keyOf(hash)), valueIn(element), hash);
}

function holds(set: HashSet, element: Hashed): boolean {
  return counterpart(set, element) !== undefined;
}

function adding(set: HashSet, element: Hashed): HashSet {
  return including(set, valueIn(element), hashIn(element));
}

function removing(set: HashSet, element: Hashed): HashSet {
  return excluding(set, valueIn(element), hashIn(element));
}

/** The set of what `choose` gives for each element: that element, an equal one, or nothing. */
function select(source: HashSet, choose: (element: Hashed) => Value | undefined): HashSet {
  let set = emptySet();
  for (const element of hashedElements(source)) {
    const value = choose(element);
    if (value !== undefined) set = including(set, value, hashIn(element), true);
  }
  return set;
}

function isWithin(a: HashSet, b: HashSet): boolean {
  return a.size <= b.size && hashedElements(a).every((element) => holds(b, element));
}

export function member(value: Value, set: Value, site: Site): boolean {
  if (!(set instanceof HashSet)) return wrongKind("{<-}", "a set on its right", set, site);
  const hash = hashOf(value);
  return find(leafAt(set.root, keyOf(hash)), value, hash) !== undefined;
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
  if (left.size >= right.size) return hashedElements(right).reduce(adding, left);
  // Of equal elements the left operand's stays, so it has to displace the other.
  return hashedElements(left).reduce(
    (set, element) => (counterpart(set, element) === valueIn(element) ? set : adding(removing(set, element), element)),
    right,
  );
}

export function intersection(a: Value, b: Value, site: Site): HashSet {
  const left = setOperand(a, "{&}", site);
  const right = setOperand(b, "{&}", site);
  if (left.size > right.size) return select(right, (element) => counterpart(left, element));
  return select(left, (element) => (holds(right, element) ? valueIn(element) : undefined));
}

export function difference(a: Value, b: Value, site: Site): HashSet {
  const left = setOperand(a, "{&~}", site);
  const right = setOperand(b, "{&~}", site);
  if (left.size > right.size) return hashedElements(right).reduce(removing, left);
  return select(left, (element) => (holds(right, element) ? undefined : valueIn(element)));
}

export function symmetricDifference(a: Value, b: Value, site: Site): HashSet {
  const left = setOperand(a, "{^}", site);
  const right = setOperand(b, "{^}", site);
  const [smaller, larger] = left.size < right.size ? [left, right] : [right, left];
  return hashedElements(smaller).reduce(
    (set, element) => (holds(set, element) ? removing(set, element) : adding(set, element)),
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
