/** The operators on two sets. None takes more than logarithmic time for each element of the smaller set. */
import { same } from "../representation/equality.ts";
import { HashSet } from "../representation/hash-set.ts";
import { mix } from "../representation/hash.ts";
import { find } from "../representation/sets.ts";
import {
  bitOf,
  elementsIn,
  type Hashed,
  hashIn,
  type Leaf,
  leafAt,
  leavesOf,
  lowestHash,
  merged,
  type Merger,
  type SetEntry,
  valueIn,
} from "../representation/trie.ts";
import type { Site, Value } from "../representation/value.ts";
import { setOperand } from "./operands.ts";

// The parts that an operator may keep: what only the left set has, what both have, and what only the right one has.
const LEFT = 1;
const COMMON = 2;
const RIGHT = 4;

function holds(leaf: Leaf, element: Hashed): boolean {
  return find(leaf, valueIn(element), hashIn(element)) !== undefined;
}

/** One use of an operator. It adds up the common elements, since the result's size and hash follow from theirs. */
class Combination implements Merger {
  readonly keepsLeft: boolean;
  readonly keepsCommon: boolean;
  readonly keepsRight: boolean;
  commonSize = 0;
  commonHash = 0;

  constructor(parts: number) {
    this.keepsLeft = (parts & LEFT) !== 0;
    this.keepsCommon = (parts & COMMON) !== 0;
    this.keepsRight = (parts & RIGHT) !== 0;
  }

  mergeLeaves(left: Leaf, right: Leaf): Leaf | undefined {
    const { key } = left;
    let integers = 0;
    let entries: SetEntry | undefined;
    if (left.entries === undefined && right.entries === undefined) {
      const common = left.integers & right.integers;
      for (let bits = common; bits !== 0; bits &= bits - 1) this.countCommon(lowestHash(key, bits));
      integers = this.kept(left.integers, common, right.integers);
    } else {
      for (const element of this.keptElements(left, right)) {
        if (typeof element === "number") integers |= bitOf(element);
        else entries = { hash: element.hash, value: element.value, next: entries };
      }
    }
    return integers || entries ? { key, integers, entries } : undefined;
  }

  /** Of equal elements, the left operand's stays. */
  private keptElements(left: Leaf, right: Leaf): Hashed[] {
    const kept = this.keepsRight ? elementsIn([right]).filter((element) => !holds(left, element)) : [];
    for (const element of elementsIn([left])) {
      const isCommon = holds(right, element);
      if (isCommon) this.countCommon(hashIn(element));
      if (isCommon ? this.keepsCommon : this.keepsLeft) kept.push(element);
    }
    return kept;
  }

  private countCommon(hash: number): void {
    this.commonSize++;
    this.commonHash = (this.commonHash + mix(hash)) | 0;
  }

  /** The result's share of anything that adds up over elements: a size, a hash, or a leaf's bits. */
  kept(left: number, common: number, right: number): number {
    const own = (this.keepsLeft ? left - common : 0) + (this.keepsRight ? right - common : 0);
    return (own + (this.keepsCommon ? common : 0)) | 0;
  }
}

function combined(a: Value, b: Value, parts: number, sign: string, site: Site): HashSet {
  const left = setOperand(a, sign, site);
  const right = setOperand(b, sign, site);
  const combination = new Combination(parts);
  return new HashSet(
    merged(left.root, right.root, combination),
    combination.kept(left.size, combination.commonSize, right.size),
    combination.kept(left.hash, combination.commonHash, right.hash),
  );
}

export function union(a: Value, b: Value, site: Site): HashSet {
  return combined(a, b, LEFT | COMMON | RIGHT, "{|}", site);
}

export function intersection(a: Value, b: Value, site: Site): HashSet {
  return combined(a, b, COMMON, "{&}", site);
}

export function difference(a: Value, b: Value, site: Site): HashSet {
  return combined(a, b, LEFT, "{&~}", site);
}

export function symmetricDifference(a: Value, b: Value, site: Site): HashSet {
  return combined(a, b, LEFT | RIGHT, "{^}", site);
}

function isWithin(a: HashSet, b: HashSet): boolean {
  return a.size <= b.size && leavesOf(a.root).every((leaf) => isLeafWithin(leaf, leafAt(b.root, leaf.key)));
}

function isLeafWithin(a: Leaf, b: Leaf): boolean {
  if (a.entries === undefined && (a.integers & ~b.integers) === 0) return true;
  return elementsIn([a]).every((element) => holds(b, element));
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
