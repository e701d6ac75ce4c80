/**
 * What a set is made of: a persistent trie of hashes, which knows nothing of equality. A leaf holds the elements whose
 * hashes differ only in their five low bits; the other 27 bits are its key. Each level takes five bits of the key, so
 * a path has at most six nodes, and a change copies one path.
 */
import { shared } from "../shared.ts";
import type { Value } from "./value.ts";

/** An element with its hash, in a list. */
export interface Entry {
  readonly hash: number;
  readonly value: Value;
  readonly next: Entry | undefined;
}

export interface Leaf {
  readonly key: number;
  /** A 32-bit integer is its own hash, so one bit here holds it. A set of nearby integers is thus very small. */
  readonly integers: number;
  readonly entries: Entry | undefined;
}

/** An element whose hash is at hand. */
export type Hashed = number | Entry;

/** A bitmap of the branches that are in use, then those branches. */
type Node = (number | Leaf | Node)[];

/** A leaf stands as high as it can: a node never has one leaf for its only branch. `undefined` is the empty trie. */
export type Trie = Leaf | Node | undefined;

export const HashSet = /* @__PURE__ */ shared(
  "HashSet",
  class HashSet {
    /** The elements in order, once somebody has asked. Every set inside them is then ordered too. */
    ordered: readonly Value[] | undefined = undefined;
    constructor(
      readonly root: Trie,
      readonly size: number,
      /** The sum of the elements' mixed hashes. */
      readonly hash: number,
    ) {}
  },
);
export type HashSet = InstanceType<typeof HashSet>;

const BITS_PER_LEAF = 5;
const BITS_PER_LEVEL = 5;
const LEVEL_MASK = (1 << BITS_PER_LEVEL) - 1;

export function keyOf(hash: number): number {
  return hash >> BITS_PER_LEAF;
}

export function hashIn(element: Hashed): number {
  return typeof element === "number" ? element : element.hash;
}

export function valueIn(element: Hashed): Value {
  return typeof element === "number" ? element : element.value;
}

/** The bit that stands for a hash in its leaf. `<<` reads only the five low bits of its count. */
export function bitOf(hash: number): number {
  return 1 << hash;
}

/** The hash that the lowest of a leaf's `bits` stands for. */
export function lowestHash(key: number, bits: number): number {
  return (key << BITS_PER_LEAF) | (31 - Math.clz32(bits & -bits));
}

function branchBit(key: number, shift: number): number {
  return 1 << ((key >> shift) & LEVEL_MASK);
}

/** Where in a node the branch for `bit` is, or would go. */
function indexOf(bitmap: number, bit: number): number {
  let below = bitmap & ~-bit;
  below -= (below >> 1) & 0x55555555;
  below = (below & 0x33333333) + ((below >> 2) & 0x33333333);
  return 1 + (Math.imul((below + (below >> 4)) & 0x0f0f0f0f, 0x01010101) >> 24);
}

export function leafAt(trie: Trie, key: number): Leaf | undefined {
  for (let shift = 0; Array.isArray(trie); shift += BITS_PER_LEVEL) {
    const bitmap = trie[0] as number;
    const bit = branchBit(key, shift);
    if ((bitmap & bit) === 0) return undefined;
    trie = trie[indexOf(bitmap, bit)] as Trie;
  }
  return trie !== undefined && trie.key === key ? trie : undefined;
}

function asNode(branch: Leaf | Node, shift: number): Node {
  return Array.isArray(branch) ? branch : [branchBit(branch.key, shift), branch];
}

function simplified(node: Node): Trie {
  return node.length > 2 || Array.isArray(node[1]) ? node : (node[1] as Leaf | undefined);
}

/** Adds a leaf, or replaces the one with its key. `inPlace` is for a trie that nobody else has seen yet. */
export function withLeaf(trie: Trie, leaf: Leaf, inPlace: boolean, shift: number): Leaf | Node {
  if (trie === undefined || (!Array.isArray(trie) && trie.key === leaf.key)) return leaf;
  const node = asNode(trie, shift);
  const bitmap = node[0] as number;
  const bit = branchBit(leaf.key, shift);
  const index = indexOf(bitmap, bit);
  if ((bitmap & bit) === 0) {
    const wider = node.toSpliced(index, 0, leaf);
    wider[0] = bitmap | bit;
    return wider;
  }
  const branch = withLeaf(node[index] as Trie, leaf, inPlace, shift + BITS_PER_LEVEL);
  const changed = inPlace ? node : node.slice();
  changed[index] = branch;
  return changed;
}

/** Removes the leaf with a key, which must be there. */
export function withoutLeaf(trie: Trie, key: number, shift: number): Trie {
  if (!Array.isArray(trie)) return undefined;
  const bitmap = trie[0] as number;
  const bit = branchBit(key, shift);
  const index = indexOf(bitmap, bit);
  const branch = withoutLeaf(trie[index] as Trie, key, shift + BITS_PER_LEVEL);
  const changed = branch === undefined ? trie.toSpliced(index, 1) : trie.slice();
  if (branch === undefined) changed[0] = bitmap ^ bit;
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
export function merged(a: Trie, b: Trie, merger: Merger, shift: number): Trie {
  if (a === undefined) return merger.keepsRight ? b : undefined;
  if (b === undefined) return merger.keepsLeft ? a : undefined;
  if (!Array.isArray(a) && !Array.isArray(b) && a.key === b.key) return merger.mergeLeaves(a, b);
  const left = asNode(a, shift);
  const right = asNode(b, shift);
  const node: Node = [0];
  for (let bits = (left[0] as number) | (right[0] as number), i = 1, j = 1; bits !== 0; bits &= bits - 1) {
    const bit = bits & -bits;
    const x = (left[0] as number) & bit ? (left[i++] as Trie) : undefined;
    const y = (right[0] as number) & bit ? (right[j++] as Trie) : undefined;
    const branch = merged(x, y, merger, shift + BITS_PER_LEVEL);
    if (branch === undefined) continue;
    (node[0] as number) |= bit;
    node.push(branch);
  }
  // The copy has none of the spare room that `push` leaves.
  return simplified(node.slice());
}

/** In an order that depends only on the keys. */
export function leavesOf(trie: Trie, leaves: Leaf[] = []): Leaf[] {
  if (Array.isArray(trie)) for (let i = 1; i < trie.length; i++) leavesOf(trie[i] as Trie, leaves);
  else if (trie !== undefined) leaves.push(trie);
  return leaves;
}

export function elementsIn(leaves: readonly Leaf[]): Hashed[] {
  const elements: Hashed[] = [];
  for (const { key, integers, entries } of leaves) {
    for (let bits = integers; bits !== 0; bits &= bits - 1) elements.push(lowestHash(key, bits));
    for (let entry = entries; entry; entry = entry.next) elements.push(entry);
  }
  return elements;
}
