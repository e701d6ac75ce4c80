/**
 * The order in which sets show: `'0`, `'1`, numbers with `NAN` last, characters, sequences, sets, the rest.
 * It is total: two values tie exactly when a set counts them as one element.
 */
import { Char } from "./characters.ts";
import { HashSet } from "./hash-set.ts";
import { identityOf } from "./identity.ts";
import { FIRST_STEPS, haveParts, MetPairs } from "./met-pairs.ts";
import { isNumber, unboxed } from "./numbers.ts";
import { Cell, isSequence, rest, type Sequence, StringView } from "./sequences.ts";
import { elementsIn, leavesOf, valueIn } from "./trie.ts";
import type { Value } from "./value.ts";

const LOGICALS = 0;
const NUMBERS = 1;
const NOT_A_NUMBER = 2;
const CHARACTERS = 3;
const SEQUENCES = 4;
const SETS = 5;
const OTHERS = 6;

function rankOf(v: Value): number {
  if (isSequence(v)) return SEQUENCES;
  if (typeof v === "boolean") return LOGICALS;
  if (isNumber(v)) return Number.isNaN(v) ? NOT_A_NUMBER : NUMBERS;
  return v instanceof Char ? CHARACTERS : v instanceof HashSet ? SETS : OTHERS;
}

/** What orders a value that has no elements among those of its rank. */
function keyOf(v: Value): number | bigint {
  return unboxed(v) ?? (typeof v === "boolean" ? Number(v) : v instanceof Char ? v.code : identityOf(v as object));
}

/** Negative if `a` comes first, positive if `b` does, and else zero. */
export function compare(a: Value, b: Value): number {
  // The commonest cases need no stack: numbers, strings, and sequences that soon differ in a number.
  for (; a instanceof Cell && b instanceof Cell && a !== b; a = a.tail, b = b.tail) {
    if (a.head === b.head) continue;
    if (typeof a.head === "number" && typeof b.head === "number" && a.head - b.head) return a.head - b.head;
    break;
  }
  if (a instanceof StringView && b instanceof StringView) return compareViews(a, b);
  return (typeof a === "number" && typeof b === "number" && a - b) || compareAny(a, b);
}

/** Two sets' elements in order, which tie before `next`. */
class SetsInProgress {
  next = 0;
  constructor(
    readonly left: readonly Value[],
    readonly right: readonly Value[],
  ) {}
}

function compareAny(a: Value, b: Value): number {
  /** What waits until the values at hand have tied: pairs of tails, and the rest of two sets. */
  let waiting: (Sequence | SetsInProgress)[] | undefined;
  let met: MetPairs | undefined;
  for (let steps = 0; ; steps++) {
    const isTie =
      a === b ||
      (steps > FIRST_STEPS && haveParts(a, b) && (met ??= new MetPairs()).areKnownToTie(a as object, b as object));
    if (!isTie) {
      const rank = rankOf(a);
      let order = rank - rankOf(b);
      if (order !== 0) return order;
      if (rank === SETS) {
        (waiting ??= []).push(new SetsInProgress(orderedElements(a as HashSet), orderedElements(b as HashSet)));
      } else if (rank === SEQUENCES) {
        const left = a as Sequence;
        const right = b as Sequence;
        if (left.isEmpty || right.isEmpty) order = Number(right.isEmpty) - Number(left.isEmpty);
        else if (left instanceof StringView && right instanceof StringView) order = compareViews(left, right);
        else {
          (waiting ??= []).push(rest(right), rest(left));
          a = left.head;
          b = right.head;
          continue;
        }
      } else {
        const x = keyOf(a);
        const y = keyOf(b);
        order = x < y ? -1 : x > y ? 1 : 0;
      }
      if (order !== 0) return order;
    }
    const top = waiting?.pop();
    if (top === undefined) return 0;
    if (!(top instanceof SetsInProgress)) {
      a = top;
      b = waiting!.pop()!;
    } else if (top.next < top.left.length && top.next < top.right.length) {
      a = top.left[top.next];
      b = top.right[top.next++];
      waiting!.push(top);
    } else {
      a = top.left.length;
      b = top.right.length;
    }
  }
}

/** By code points. JavaScript's `<` goes by code units, which puts surrogate pairs too early. */
function compareViews(a: StringView, b: StringView): number {
  if (a.head !== b.head) return a.head.code - b.head.code;
  if (a.offset === b.offset && a.string === b.string) return 0;
  for (let i = a.offset, j = b.offset; i < a.string.length && j < b.string.length; i++, j++) {
    if (a.string.charCodeAt(i) !== b.string.charCodeAt(j)) return a.string.codePointAt(i)! - b.string.codePointAt(j)!;
  }
  return a.count - b.count;
}

/** Comparing two sets sorts them. This many sorts may run inside each other, on the JavaScript stack. */
const MOST_NESTED_SORTS = 16;
let nestedSorts = 0;

export function orderedElements(set: HashSet): readonly Value[] {
  if (set.ordered !== undefined) return set.ordered;
  if (nestedSorts >= MOST_NESTED_SORTS) return orderInnermostFirst(set);
  nestedSorts++;
  try {
    return (set.ordered = unorderedElements(set).sort(compare));
  } finally {
    nestedSorts--;
  }
}

function unorderedElements(set: HashSet): Value[] {
  const { log } = set;
  const elements = elementsIn(leavesOf((log?.base ?? set).root)).map(valueIn);
  return log === undefined ? elements : elements.concat(log.values.slice(0, set.size - log.base.size));
}

/** One cell in this many is remembered, so that parts which are shared are not searched again and again. */
const CELLS_PER_MARK = 64;

/** The sets in which `orderInnermostFirst` has left nothing to sort. */
const orderedThroughout = /* @__PURE__ */ new WeakSet<HashSet>();

/** Orders every set inside a set before those around it, so that comparing two elements never starts another sort. */
function orderInnermostFirst(set: HashSet): readonly Value[] {
  /** Values to search for sets; a set and its elements, as a pair, when all inside them are ordered. */
  const work: (Value | [HashSet, Value[]])[] = [set];
  const marked = new Set<Cell>();
  for (let cells = 0; work.length > 0;) {
    const item = work.pop()!;
    if (Array.isArray(item)) {
      item[0].ordered ??= item[1].sort(compare);
      orderedThroughout.add(item[0]);
    } else if (item instanceof Cell) {
      if (marked.has(item)) continue;
      if (++cells % CELLS_PER_MARK === 0) marked.add(item);
      work.push(item.tail, item.head);
    } else if (item instanceof HashSet && !orderedThroughout.has(item)) {
      const elements = unorderedElements(item);
      work.push([item, elements]);
      for (const element of elements) if (typeof element === "object") work.push(element);
    }
  }
  return set.ordered!;
}
