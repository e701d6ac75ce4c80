/**
 * What a set is made of: a persistent trie from 32-bit hashes to leaves. It knows nothing of equality.
 * Each level takes five bits of the hash, lowest first, so a path has at most seven nodes and a change copies one path.
 */
import { shared } from "../shared.ts";
import type { Value } from "./value.ts";

/** An element with its hash, and the other elements that have the same hash. */
export interface Entry {
  readonly hash: number;
  readonly value: Value;
  readonly next: Entry | undefined;
}

/** A 32-bit integer that is alone with its hash needs no entry: it is its own hash. */
export type Leaf = number | Entry;

/** A bitmap of the branches that are in use, then those branches. */
export type Node = (Leaf | Node)[];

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

export function hashOfLeaf(leaf: Leaf): number {
  return typeof leaf === "number" ? leaf : leaf.hash;
}

export function valueOfLeaf(leaf: Leaf): Value {
  return typeof leaf === "number" ? leaf : leaf.value;
}

/** `<<` reads only five bits of its count. */
function bitOf(hash: number, shift: number): number {
  return 1 << (hash >> shift);
}

/** Where in a node the branch for `bit` is, or would go. */
function indexOf(bitmap: number, bit: number): number {
  let below = bitmap & ~-bit;
  below -= (below >> 1) & 0x55555555;
  below = (below & 0x33333333) + ((below >> 2) & 0x33333333);
  return 1 + (Math.imul((below + (below >> 4)) & 0x0f0f0f0f, 0x01010101) >> 24);
}

export function leafAt(node: Node, hash: number): Leaf | undefined {
  for (let shift = 0; ; shift += BITS_PER_LEVEL) {
    const bitmap = node[0] as number;
    const bit = bitOf(hash, shift);
    if ((bitmap & bit) === 0) return undefined;
    const branch = node[indexOf(bitmap, bit)];
    if (!Array.isArray(branch)) return hashOfLeaf(branch) === hash ? branch : undefined;
    node = branch;
  }
}

/** Adds a leaf, or replaces the one with its hash. `inPlace` is for a trie that nobody else has seen yet. */
export function withLeaf(node: Node, leaf: Leaf, inPlace: boolean, shift = 0): Node {
  const hash = hashOfLeaf(leaf);
  const bitmap = node[0] as number;
  const bit = bitOf(hash, shift);
  const index = indexOf(bitmap, bit);
  if ((bitmap & bit) === 0) {
    const wider = node.toSpliced(index, 0, leaf);
    wider[0] = bitmap | bit;
    return wider;
  }
  const old = node[index];
  const below = shift + BITS_PER_LEVEL;
  let branch: Leaf | Node = leaf;
  if (Array.isArray(old)) branch = withLeaf(old, leaf, inPlace, below);
  else if (hashOfLeaf(old) !== hash) branch = withLeaf([bitOf(hashOfLeaf(old), below), old], leaf, true, below);
  const changed = inPlace ? node : node.slice();
  changed[index] = branch;
  return changed;
}

/** Removes the leaf with a hash, which must be there. A node that is left with one leaf gives way to that leaf. */
export function withoutLeaf(node: Node, hash: number, shift = 0): Node {
  const bitmap = node[0] as number;
  const bit = bitOf(hash, shift);
  const index = indexOf(bitmap, bit);
  const old = node[index];
  if (!Array.isArray(old)) {
    const narrower = node.toSpliced(index, 1);
    narrower[0] = bitmap ^ bit;
    return narrower;
  }
  const branch = withoutLeaf(old, hash, shift + BITS_PER_LEVEL);
  return node.with(index, branch.length === 2 && !Array.isArray(branch[1]) ? branch[1] : branch);
}

/** One leaf for each element, in an order that depends only on the hashes, apart from elements that share one. */
export function leavesOf(node: Node, leaves: Leaf[] = []): Leaf[] {
  for (let i = 1; i < node.length; i++) {
    const branch = node[i];
    if (Array.isArray(branch)) leavesOf(branch, leaves);
    else if (typeof branch === "number") leaves.push(branch);
    else for (let entry: Entry | undefined = branch; entry; entry = entry.next) leaves.push(entry);
  }
  return leaves;
}
