/** Numbers are equal by value, sequences and sets by their elements, and the rest by identity. */
import { MutableArray } from "./arrays.ts";
import { Char } from "./characters.ts";
import { sameForeign } from "./foreign.ts";
import { HashSet } from "./hash-set.ts";
import { FIRST_STEPS, haveParts, MetPairs } from "./met-pairs.ts";
import { holdsNaN } from "./nan-search.ts";
import { unboxed } from "./numbers.ts";
import { compare } from "./order.ts";
import { Cell, EMPTY, isSequence, ReleasedCell, rest, type Sequence, StringView, textOf } from "./sequences.ts";
import { addUnsharedLeaves, elementsIn, type Leaf, valueIn } from "./trie.ts";
import { Foreign, type Procedure, type Value } from "./value.ts";

export function equal(a: Value, b: Value): boolean {
  if (typeof a !== "object") return equalsPrimitive(a, b);
  // One look at the class settles strings and records. An `instanceof` that fails takes several times as long.
  const { constructor } = a;
  if (a === b) return constructor !== ReleasedCell || !holdsNaN(a as Cell);
  if (constructor === StringView && b instanceof StringView) return matchViews(a as StringView, b);
  return constructor !== Object && constructor !== Char && constructor !== MutableArray && matchQuickly(a, b, false);
}

function equalsPrimitive(a: Exclude<Value, object> | Procedure, b: Value): boolean {
  if (typeof a === typeof b) return a === b;
  return (typeof a === "number" || typeof a === "bigint") && a == unboxed(b);
}

export function unequal(a: Value, b: Value): boolean {
  return !equal(a, b);
}

/** Whether two values are one element of a set, or one key of a table: like `equal`, but `NAN` matches itself. */
export function same(a: Value, b: Value): boolean {
  return a === b || matchQuickly(a, b, true);
}

function matchViews(a: StringView, b: StringView): boolean {
  if (a.head !== b.head || a.count !== b.count) return false;
  return (a.offset > 0 && a.offset === b.offset && a.string === b.string) || textOf(a) === textOf(b);
}

/** Settles strings, and sequences of numbers and characters, without a stack. */
export function matchQuickly(a: Value, b: Value, nanMatches: boolean): boolean {
  if (a instanceof StringView && b instanceof StringView) return matchViews(a, b);
  for (; a instanceof Cell && b instanceof Cell && a !== b; a = a.tail, b = b.tail) {
    const left: Value = a.head;
    if (left instanceof Char || Number.isSafeInteger(left)) {
      if (left === b.head) continue;
      if (typeof left === "object" || typeof b.head === "number") return false;
    }
    break;
  }
  return (a === b && (a === EMPTY || typeof a === "boolean")) || match(a, b, nanMatches);
}

function match(a: Value, b: Value, nanMatches: boolean): boolean {
  /** Pairs that are still to be compared. */
  let pending: Value[] | undefined;
  let met: MetPairs | undefined;
  for (let steps = 0; ; steps++) {
    if (a === b) {
      if (!nanMatches && a instanceof Cell && holdsNaN(a)) return false;
    } else if (
      steps > FIRST_STEPS &&
      haveParts(a, b) &&
      (met ??= new MetPairs()).areKnownToTie(a as object, b as object)
    ) {
      // This pair has been compared.
    } else if (isSequence(a)) {
      if (!isSequence(b) || a.isEmpty !== b.isEmpty) return false;
      if (a instanceof StringView && b instanceof StringView) {
        if (!matchViews(a, b)) return false;
      } else if (!a.isEmpty && !b.isEmpty) {
        const { head: left }: Sequence = a;
        const { head: right }: Sequence = b;
        a = rest(a);
        b = rest(b);
        if (left !== right || (!nanMatches && left instanceof Cell)) {
          (pending ??= []).push(b, a);
          a = left;
          b = right;
        }
        continue;
      }
    } else if (a instanceof HashSet) {
      if (!(b instanceof HashSet) || a.size !== b.size || a.hash !== b.hash) return false;
      if (!(nanMatches ? pairElements(a, b, (pending ??= [])) : same(a, b))) return false;
    } else if (a instanceof Foreign) {
      if (!(b instanceof Foreign && sameForeign(a, b))) return false;
    } else if (a !== b) {
      const x = unboxed(a);
      if (x === undefined || (x != unboxed(b) && !(nanMatches && Object.is(a, b)))) return false;
    }
    if (!pending?.length) return true;
    a = pending.pop()!;
    b = pending.pop()!;
  }
}

/** Adds to `pending` the pairs of elements that must match, unless the two sets plainly differ. */
function pairElements(a: HashSet, b: HashSet, pending: Value[]): boolean {
  const leftLeaves: Leaf[] = [];
  const rightLeaves: Leaf[] = [];
  addUnsharedLeaves(a.root, b.root, leftLeaves, rightLeaves);
  return leftLeaves.every((left, index) => {
    const right = rightLeaves[index];
    if (left.key !== right?.key) return false;
    if (left.entries === right.entries) return left.integers === right.integers;
    // A leaf holds its elements in the order of their arrival. It seldom has more than one to sort.
    const lefts = elementsIn([left]).map(valueIn).sort(compare);
    const rights = elementsIn([right]).map(valueIn).sort(compare);
    lefts.forEach((element, i) => pending.push(rights[i], element));
    return lefts.length === rights.length;
  });
}
