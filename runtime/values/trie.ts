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
export type Node = (number | Leaf | Node)[];

export const HashSet = /* @__PURE__ */ shared(
  "HashSet",
  class HashSet {
    /** The elements in order, once somebody has asked. Every set inside them is then ordered too. */
    ordered: readonly Value[] | undefined = undefined;
    constructor(
      readonly root: Node,
      readonly size: number,
      /** The sum of the elements' mixed hashes. */
      readonly hash: number,
    ) {}
  },
);
export type HashSet = InstanceType<typeof HashSet>;

const BITS_PER_LEVEL = 5;

export function emptyNode(): Node {
  return [0];
}

export function keyOf(hash: number): number {
  return hash >> BITS_PER_LEVEL;
}

export function hashIn(element: Hashed): number {
  return typeof element === "number" ? element : element.hash;
}

export function valueIn(element: Hashed): Value {
  return typeof element === "number" ? element : element.value;
}

/** The bit for five bits of a number. `<<` reads no more of its count than that. */
export function bitOf(number: number, shift = 0): number {
  return 1 << (number >> shift);
}

/** Where in a node the branch for `bit` is, or would go. */
function indexOf(bitmap: number, bit: number): number {
  let below = bitmap & ~-bit;
  below -= (below >> 1) & 0x55555555;
  below = (below & 0x33333333) + ((below >> 2) & 0x33333333);
  return 1 + (Math.imul((below + (below >> 4)) & 0x0f0f0f0f, 0x01010101) >> 24);
}

export function leafAt(node: Node, key: number): Leaf | undefined {
  for (let shift = 0; ; shift += BITS_PER_LEVEL) {
    const bitmap = node[0] as number;
    const bit = bitOf(key, shift);
    if ((bitmap & bit) === 0) return undefined;
    const branch = node[indexOf(bitmap, bit)] as Leaf | Node;
    if (!Array.isArray(branch)) return branch.key === key ? branch : undefined;
    node = branch;
  }
}

/** Adds a leaf, or replaces the one with its key. `inPlace` is for a trie that nobody else has seen yet. */
export function withLeaf(node: Node, leaf: Leaf, inPlace: boolean, shift = 0): Node {
  const { key } = leaf;
  const bitmap = node[0] as number;
  const bit = bitOf(key, shift);
  const index = indexOf(bitmap, bit);
  if ((bitmap & bit) === 0) {
    const wider = node.toSpliced(index, 0, leaf);
    wider[0] = bitmap | bit;
    return wider;
  }
  const old = node[index] as Leaf | Node;
  const below = shift + BITS_PER_LEVEL;
  let branch: Leaf | Node = leaf;
  if (Array.isArray(old)) branch = withLeaf(old, leaf, inPlace, below);
  else if (old.key !== key) branch = withLeaf([bitOf(old.key, below), old], leaf, true, below);
  const changed = inPlace ? node : node.slice();
  changed[index] = branch;
  return changed;
}

/** Removes the leaf with a key, which must be there. A node that is left with one leaf gives way to that leaf. */
export function withoutLeaf(node: Node, key: number, shift = 0): Node {
  const bitmap = node[0] as number;
  const bit = bitOf(key, shift);
  const index = indexOf(bitmap, bit);
  const old = node[index] as Leaf | Node;
  if (!Array.isArray(old)) {
    const narrower = node.toSpliced(index, 1);
    narrower[0] = bitmap ^ bit;
    return narrower;
  }
  const branch = withoutLeaf(old, key, shift + BITS_PER_LEVEL);
  return node.with(index, branch.length === 2 && !Array.isArray(branch[1]) ? branch[1] : branch);
}

/** In an order that depends only on the keys. */
export function leavesOf(node: Node, leaves: Leaf[] = []): Leaf[] {
  for (let i = 1; i < node.length; i++) {
    const branch = node[i] as Leaf | Node;
    if (Array.isArray(branch)) leavesOf(branch, leaves);
    else leaves.push(branch);
  }
  return leaves;
}

export function elementsIn(leaves: readonly Leaf[]): Hashed[] {
  const elements: Hashed[] = [];
  for (const { key, integers, entries } of leaves) {
    for (let bits = integers; bits !== 0; bits &= bits - 1) {
      elements.push((key << BITS_PER_LEVEL) | (31 - Math.clz32(bits & -bits)));
    }
    for (let entry = entries; entry; entry = entry.next) elements.push(entry);
  }
  return elements;
}
