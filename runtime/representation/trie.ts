/**
 * What a set is made of: a persistent trie of hashes, which knows nothing of equality. A leaf holds the elements whose
 * hashes differ only in their five low bits; the other 27 bits are its key. A node chooses among its branches by one
 * five-bit digit of the key, higher digits first, and stands only where keys differ. So a path has at most six nodes,
 * and a change copies one path.
 */
import type { Value } from "./value.ts";

/** An element with its hash, in a list. */
export interface SetEntry {
  readonly hash: number;
  readonly value: Value;
  readonly next: SetEntry | undefined;
}

export interface Leaf {
  readonly key: number;
  /** A 32-bit integer is its own hash, so one bit here holds it. */
  readonly integers: number;
  readonly entries: SetEntry | undefined;
}

/** An element whose hash is at hand. */
export type Hashed = number | SetEntry;

/**
 * A bitmap of the digits in use; the digit's place in the key; a key that has the higher digits of all below, and 0
 * for its last; and then two or more branches. A node for the last digit holds a leaf with no entries as its bare
 * `integers`, so a large set of nearby integers fits the processor's cache.
 */
type Node = [bitmap: number, shift: number, key: number, ...branches: (Trie | number)[]];
const BITMAP = 0;
const SHIFT = 1;
const KEY = 2;
const FIRST_BRANCH = 3;

/** The empty trie is `undefined`. */
export type Trie = Leaf | Node | undefined;

const DIGIT_BITS = 5;

export function keyOf(hash: number): number {
  return hash >>> DIGIT_BITS;
}

export function hashIn(element: Hashed): number {
  return typeof element === "number" ? element : element.hash;
}

export function valueIn(element: Hashed): Value {
  return typeof element === "number" ? element : element.value;
}

/** The bit that stands for a number's last digit. `<<` reads no more of its count than that. */
export function bitOf(number: number): number {
  return 1 << number;
}

/** The digit that the lowest of some bits stands for. */
function lowestDigit(bits: number): number {
  return 31 - Math.clz32(bits & -bits);
}

/** The hash that the lowest of a leaf's `bits` stands for. */
export function lowestHash(key: number, bits: number): number {
  return (key << DIGIT_BITS) | lowestDigit(bits);
}

/** Where in a node the branch for `bit` is, or would go. */
function indexOf(bitmap: number, bit: number): number {
  let below = bitmap & ~-bit;
  below = (below - ((below >> 1) & 0x55555555)) | 0;
  below = (below & 0x33333333) + ((below >> 2) & 0x33333333);
  return FIRST_BRANCH + (Math.imul((below + (below >> 4)) & 0x0f0f0f0f, 0x01010101) >> 24);
}

/** The leaf with a key, or its bare `integers`, which are 0 if there is no such leaf. */
export function lookUp(trie: Trie, key: number): Leaf | number {
  while (Array.isArray(trie)) {
    const bitmap = trie[BITMAP];
    const bit = bitOf(key >> trie[SHIFT]);
    if ((bitmap & bit) === 0) return 0;
    const branch = trie[indexOf(bitmap, bit)];
    if (typeof branch === "number") return (trie[KEY] ^ key) >> DIGIT_BITS === 0 ? branch : 0;
    trie = branch;
  }
  return trie !== undefined && trie.key === key ? trie : 0;
}

/** An empty leaf, if the trie has none with that key. */
export function leafAt(trie: Trie, key: number): Leaf {
  const found = lookUp(trie, key);
  return typeof found === "number" ? { key, integers: found, entries: undefined } : found;
}

/** The branch at an index, which is for the lowest of `bits`. */
function branchAt(node: Node, index: number, bits: number): Trie {
  const branch = node[index];
  if (typeof branch !== "number") return branch;
  return { key: node[KEY] | lowestDigit(bits), integers: branch, entries: undefined };
}

function stored(branch: Trie, shift: number): Trie | number {
  return shift === 0 && (branch as Leaf).entries === undefined ? (branch as Leaf).integers : branch;
}

function keyIn(trie: Leaf | Node): number {
  return Array.isArray(trie) ? trie[KEY] : trie.key;
}

function shiftIn(trie: Leaf | Node): number {
  return Array.isArray(trie) ? trie[SHIFT] : -1;
}

/** The shift of the node that would be at the top of both; -1 for two leaves with one key. */
function commonShift(a: Leaf | Node, b: Leaf | Node): number {
  const highest = 31 - Math.clz32(keyIn(a) ^ keyIn(b));
  return Math.max(shiftIn(a), shiftIn(b), highest < 0 ? -1 : highest - (highest % DIGIT_BITS));
}

/** Seen from a digit at or above its own. */
function asNode(trie: Leaf | Node, shift: number): Node {
  if (shiftIn(trie) === shift) return trie as Node;
  const key = keyIn(trie);
  // It starts with an object, so that the engine gives all nodes one kind of array.
  const node: Node = [bitOf(key >> shift), shift, (key >> DIGIT_BITS) << DIGIT_BITS, trie];
  node[FIRST_BRANCH] = stored(trie, shift);
  return node;
}

/** A node with one branch gives way to it. */
function simplified(node: Node): Trie {
  return node.length > FIRST_BRANCH + 1 ? node : branchAt(node, FIRST_BRANCH, node[BITMAP]);
}

/** Adds a leaf, or replaces the one with its key. `inPlace` is for a trie that nobody else has seen yet. */
export function withLeaf(trie: Trie, leaf: Leaf, inPlace: boolean): Trie {
  const shift = trie === undefined ? -1 : commonShift(trie, leaf);
  if (shift < 0) return leaf;
  const node = asNode(trie!, shift);
  const bitmap = node[BITMAP];
  const bit = bitOf(leaf.key >> shift);
  const index = indexOf(bitmap, bit);
  if ((bitmap & bit) === 0) {
    const wider = node.toSpliced(index, 0, stored(leaf, shift)) as Node;
    wider[BITMAP] = bitmap | bit;
    return wider;
  }
  const branch = shift === 0 ? stored(leaf, 0) : withLeaf(node[index] as Trie, leaf, inPlace);
  const changed = inPlace ? node : (node.slice() as Node);
  changed[index] = branch;
  return changed;
}

/** Removes the leaf with a key, which must be there. */
export function withoutLeaf(trie: Trie | number, key: number): Trie {
  if (!Array.isArray(trie)) return undefined;
  const bit = bitOf(key >> trie[SHIFT]);
  const index = indexOf(trie[BITMAP], bit);
  const branch = withoutLeaf(trie[index], key);
  const changed = (branch === undefined ? trie.toSpliced(index, 1) : trie.slice()) as Node;
  if (branch === undefined) changed[BITMAP] ^= bit;
  else changed[index] = branch;
  return simplified(changed);
}

/** What becomes of the leaves that only one of two tries has, and of those that have their key in common. */
export interface Merger {
  readonly keepsLeft: boolean;
  readonly keepsRight: boolean;
  mergeLeaves(left: Leaf, right: Leaf): Leaf | undefined;
}

/** Goes down only where both tries have something, and shares the rest. */
export function merged(a: Trie, b: Trie, merger: Merger): Trie {
  if (a === undefined) return merger.keepsRight ? b : undefined;
  if (b === undefined) return merger.keepsLeft ? a : undefined;
  const shift = commonShift(a, b);
  if (shift < 0) return merger.mergeLeaves(a as Leaf, b as Leaf);
  const left = asNode(a, shift);
  const right = asNode(b, shift);
  const node = left.slice(0, FIRST_BRANCH) as Node;
  node[BITMAP] = 0;
  for (let bits = left[BITMAP] | right[BITMAP], i = FIRST_BRANCH, j = FIRST_BRANCH; bits !== 0; bits &= bits - 1) {
    const bit = bits & -bits;
    const x = left[BITMAP] & bit ? branchAt(left, i++, bit) : undefined;
    const y = right[BITMAP] & bit ? branchAt(right, j++, bit) : undefined;
    const branch = merged(x, y, merger);
    if (branch === undefined) continue;
    node[BITMAP] |= bit;
    node.push(stored(branch, shift));
  }
  // The copy has none of the spare room that `push` leaves.
  return simplified(node.slice() as Node);
}

/** In the order of their keys. */
export function leavesOf(trie: Trie, leaves: Leaf[] = []): Leaf[] {
  if (Array.isArray(trie)) {
    for (let bits = trie[BITMAP], i = FIRST_BRANCH; bits !== 0; bits &= bits - 1) {
      leavesOf(branchAt(trie, i++, bits), leaves);
    }
  } else if (trie !== undefined) leaves.push(trie);
  return leaves;
}

/** Adds the leaves of two tries to two lists, in the order of their keys, but for the branches that the tries share. */
export function addUnsharedLeaves(a: Trie, b: Trie, lefts: Leaf[], rights: Leaf[]): void {
  if (a === b) return;
  if (Array.isArray(a) && Array.isArray(b) && a[SHIFT] === b[SHIFT] && a[BITMAP] === b[BITMAP]) {
    for (let bits = a[BITMAP], i = FIRST_BRANCH; bits !== 0; bits &= bits - 1, i++) {
      addUnsharedLeaves(branchAt(a, i, bits), branchAt(b, i, bits), lefts, rights);
    }
  } else {
    leavesOf(a, lefts);
    leavesOf(b, rights);
  }
}

export function elementsIn(leaves: readonly Leaf[]): Hashed[] {
  const elements: Hashed[] = [];
  for (const { key, integers, entries } of leaves) {
    for (let bits = integers; bits !== 0; bits &= bits - 1) elements.push(lowestHash(key, bits));
    for (let entry = entries; entry; entry = entry.next) elements.push(entry);
  }
  return elements;
}
