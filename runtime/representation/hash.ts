/**
 * 32-bit hashes: values that a set counts as one element hash alike. Sets pass between copies of the runtime with
 * their hashes inside, so these functions are part of the stored format.
 */
import { Char } from "./characters.ts";
import { HashSet } from "./hash-set.ts";
import { identityOf } from "./identity.ts";
import { Cell, isSequence, type Sequence, StringView } from "./sequences.ts";
import { shared } from "./shared.ts";
import { Real, type Value } from "./value.ts";

// Arbitrary numbers that keep the kinds apart.
const CHARACTER_SEED = 0x2c1b3c6d;
const SEQUENCE_SEED = 0x297a2d39;
const SET_SEED = 0x1b873593;
const OBJECT_SEED = 0x3c6ef372;
const NAN_HASH = 0x27d4eb2f;
const LOGICAL_SEED = 0x165667b1;

/** One hash in this many is remembered, so that sequences which share their parts do not pay for them again. */
const STEPS_PER_MEMO = 64;
const remembered = /* @__PURE__ */ shared("sequence hashes", new WeakMap<Sequence, number>());

const doubleBits = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/** A 32-bit integer is its own hash, which lets a set hold it as one bit. */
export function hashOf(v: Value): number {
  return typeof v === "number" && (v | 0) === v ? v : hashOfAny(v);
}

function hashOfAny(v: Value): number {
  if (v instanceof Cell) {
    cellsAllowed = STEPS_PER_MEMO;
    const hash = hashOfFewCells(v);
    return cellsAllowed < 0 ? hashOfCells(v) : hash;
  }
  if (v instanceof StringView) return hashOfEnd(v);
  if (v instanceof Char) return hashOfCharacter(v.code);
  if (typeof v === "number") return hashOfDouble(v);
  if (typeof v === "boolean") return LOGICAL_SEED + Number(v);
  // An integer that a double holds exactly is equal to that real.
  if (typeof v === "bigint")
    return Number(v) == (v as unknown) ? hashOfDouble(Number(v)) : mix(Number(v % 4294967291n));
  if (isSequence(v)) return hashOfEnd(v);
  if (v instanceof Real) return hashOfDouble(v.real);
  if (v instanceof HashSet) return mix(SET_SEED ^ v.hash);
  return mix(OBJECT_SEED ^ identityOf(v));
}

/** MurmurHash3's finishing step. It is one-to-one, so wrapping a value again and again does not soon repeat a hash. */
export function mix(hash: number): number {
  hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35);
  return hash ^ (hash >>> 16);
}

/** The hash of `head # tail`. */
function combine(head: number, tail: number): number {
  return mix((Math.imul(head, 0x01000193) + tail) | 0);
}

/** Each character gets a leaf of its own, and neighbours get neighbouring leaves. */
function hashOfCharacter(code: number): number {
  return CHARACTER_SEED ^ (code << 5);
}

function hashOfDouble(x: number): number {
  if ((x | 0) === x) return x | 0;
  if (Number.isNaN(x)) return NAN_HASH;
  doubleBits.setFloat64(0, x);
  return combine(doubleBits.getInt32(4), mix(doubleBits.getInt32(0)));
}

/** The hash of what follows a sequence's cells. */
function hashOfEnd(s: Sequence): number {
  if (!(s instanceof StringView)) return SEQUENCE_SEED;
  if (s.count < STEPS_PER_MEMO) return hashOfView(s);
  if (!remembered.has(s)) remembered.set(s, hashOfView(s));
  return remembered.get(s)!;
}

function hashOfView({ string, offset }: StringView): number {
  let hash = SEQUENCE_SEED;
  for (let i = string.length - 1; i >= offset; i--) {
    const unit = string.charCodeAt(i);
    const code = (unit & 0xfc00) === 0xdc00 ? string.codePointAt(--i)! : unit;
    hash = combine(hashOfCharacter(code), hash);
  }
  return hash;
}

let cellsAllowed = 0;

/** A small sequence is quicker to hash by recursion. The hash means nothing if `cellsAllowed` goes below zero. */
function hashOfFewCells(cell: Cell): number {
  if (--cellsAllowed < 0) return 0;
  const { head, tail } = cell;
  const headHash = head instanceof Cell ? hashOfFewCells(head) : hashOf(head);
  return combine(headHash, tail instanceof Cell ? hashOfFewCells(tail) : hashOfEnd(tail));
}

/** Hashes from the last cell back to the first, with stacks of its own for the cells and for nested sequences. */
function hashOfCells(first: Cell): number {
  const waiting: Cell[] = [];
  /** For each enclosing sequence: the hash of its tail so far, and where its cells start in `waiting`. */
  const enclosing: number[] = [];
  let floor = 0;
  let steps = 0;
  let hash = stackCells(first, waiting);
  while (waiting.length > 0) {
    let headHash: number;
    if (waiting.length === floor) {
      headHash = hash;
      floor = enclosing.pop()!;
      hash = enclosing.pop()!;
    } else {
      const { head } = waiting[waiting.length - 1];
      if (head instanceof Cell) {
        enclosing.push(hash, floor);
        floor = waiting.length;
        hash = stackCells(head, waiting);
        continue;
      }
      headHash = hashOf(head);
    }
    hash = combine(headHash, hash);
    const cell = waiting.pop()!;
    if (++steps % STEPS_PER_MEMO === 0) remembered.set(cell, hash);
  }
  return hash;
}

/** Pushes cells until it comes to a tail whose hash is at hand, and gives that hash. */
function stackCells(s: Sequence, waiting: Cell[]): number {
  for (; s instanceof Cell; s = s.tail) {
    const hash = remembered.get(s);
    if (hash !== undefined) return hash;
    waiting.push(s);
  }
  return hashOfEnd(s);
}
