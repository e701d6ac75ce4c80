/**
 * A set that only grows, as that of the places a search has seen, would copy a path of its trie for each element, only
 * to drop the old one. After a long run of insertions the new elements go into a log instead: a mutable hash table that
 * all later versions share, and of which each sees as much as its size says. Only the newest version can add to it.
 * A version makes its trie when some other operation asks for `root`, so those need not know of logs.
 */
import { same } from "./equality.ts";
import { HashSet, type SetLog } from "./hash-set.ts";
import { mix } from "./hash.ts";
import { excluding, including, setOf, withDisjoint } from "./sets.ts";
import type { Trie } from "./trie.ts";
import type { Value } from "./value.ts";

/** A set with a log. To the released runtime it is a set like any other. */
export const LoggedSet = /* @__PURE__ */ (() => {
  class LoggedSet {
    ordered: readonly Value[] | undefined = undefined;
    /** Not `private`, since TypeScript cannot declare a private field of a class that a function returns. */
    trie: Trie = undefined;
    constructor(
      readonly log: Log,
      readonly size: number,
      readonly hash: number,
    ) {}
    get root(): Trie {
      return (this.trie ??= this.log.versionOfSize(this.size).root);
    }
  }
  Object.setPrototypeOf(LoggedSet.prototype, HashSet.prototype);
  return LoggedSet;
})();

const FIRST_SLOTS = 16;
const ELEMENTS_PER_CHECKPOINT = 32;

export class Log implements SetLog {
  readonly values: Value[] = [];
  /** Open addressing, at most half full. A slot is two numbers: a hash, and 1 more than an index of `values`, or 0. */
  private slots = new Int32Array(2 * FIRST_SLOTS);
  /** The latest version that was made into a trie. */
  private latest: HashSet | undefined = undefined;
  /** Versions with tries, evenly spaced from `base` on. They are made only if versions far apart are asked for. */
  private readonly checkpoints: HashSet[];

  /** `base` has the elements that came before the log, in a trie. */
  constructor(readonly base: HashSet) {
    this.checkpoints = [base];
  }

  holds(value: Value, hash: number, size: number): boolean {
    const position = this.slots[this.slotOf(value, hash) + 1];
    return position !== 0 && position <= size - this.base.size;
  }

  extend(set: HashSet, value: Value, hash: number): HashSet | undefined {
    // A set whose trie was needed once is likely to need it again.
    if (set.size !== this.base.size + this.values.length || this.latest !== undefined) return undefined;
    const slot = this.slotOf(value, hash);
    if (this.slots[slot + 1] !== 0) return set;
    this.slots[slot] = hash;
    this.slots[slot + 1] = this.values.push(value);
    if (4 * this.values.length > this.slots.length) this.grow();
    return new LoggedSet(this, set.size + 1, (set.hash + mix(hash)) | 0) as unknown as HashSet;
  }

  /** The slot that holds a value, or else the free one where it would go. */
  private slotOf(value: Value, hash: number): number {
    const { slots } = this;
    for (let slot = firstSlot(hash, slots); ; slot = (slot + 2) & (slots.length - 1)) {
      const position = slots[slot + 1];
      if (position === 0 || (slots[slot] === hash && same(this.values[position - 1], value))) return slot;
    }
  }

  private grow(): void {
    const old = this.slots;
    const slots = (this.slots = new Int32Array(2 * old.length));
    for (let from = 0; from < old.length; from += 2) {
      if (old[from + 1] === 0) continue;
      let slot = firstSlot(old[from], slots);
      while (slots[slot + 1] !== 0) slot = (slot + 2) & (slots.length - 1);
      slots[slot] = old[from];
      slots[slot + 1] = old[from + 1];
    }
  }

  /** Over all calls, this takes logarithmic time for each element of the log and for each call. */
  versionOfSize(size: number): HashSet {
    const { base, latest } = this;
    if (latest === undefined) return (this.latest = withDisjoint(base, setOf(this.values.slice(0, size - base.size))));
    const isNear = Math.abs(latest.size - size) < ELEMENTS_PER_CHECKPOINT;
    return (this.latest = this.moved(isNear ? latest : this.checkpointBelow(size), size));
  }

  private checkpointBelow(size: number): HashSet {
    const { checkpoints } = this;
    const wanted = Math.floor((size - this.base.size) / ELEMENTS_PER_CHECKPOINT);
    while (checkpoints.length <= wanted) {
      const last = checkpoints[checkpoints.length - 1];
      checkpoints.push(this.moved(last, last.size + ELEMENTS_PER_CHECKPOINT));
    }
    return checkpoints[wanted];
  }

  private moved(version: HashSet, size: number): HashSet {
    while (version.size < size) version = including(version, this.values[version.size - this.base.size], false);
    while (version.size > size) version = excluding(version, this.values[version.size - this.base.size - 1]);
    return version;
  }
}

/** Fibonacci hashing: the top bits of a product, since small integers are their own hashes. */
function firstSlot(hash: number, slots: Int32Array): number {
  return (Math.imul(hash, 0x9e3779b1) >>> (Math.clz32(slots.length) + 2)) << 1;
}
