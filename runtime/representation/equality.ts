/** Numbers are equal by value, sequences and sets by their elements, and the rest by identity. */
import { Char } from "./characters.ts";
import { sameForeign } from "./foreign.ts";
import { HashSet } from "./hash-set.ts";
import { unboxed } from "./numbers.ts";
import { compare } from "./order.ts";
import { Cell, EMPTY, isSequence, rest, type Sequence, StringView, textOf } from "./sequences.ts";
import { elementsIn, leavesOf, valueIn } from "./trie.ts";
import { Foreign, type Value } from "./value.ts";

export function equal(a: Value, b: Value): boolean {
  if (typeof a === "number" && typeof b === "number") return a === b;
  return a instanceof Char ? a === b : matchQuickly(a, b, false);
}

export function unequal(a: Value, b: Value): boolean {
  return !equal(a, b);
}

/** Whether two values are one element of a set, or one key of a table: like `equal`, but `NAN` matches itself. */
export function same(a: Value, b: Value): boolean {
  return a === b || matchQuickly(a, b, true);
}

function matchViews(a: StringView, b: StringView): boolean {
  return a.head === b.head && a.count === b.count && textOf(a) === textOf(b);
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
  for (;;) {
    if (nanMatches && a === b) {
      // Without `nanMatches`, even one and the same sequence has to be searched for a `NAN`.
    } else if (isSequence(a)) {
      if (!isSequence(b) || a.isEmpty !== b.isEmpty) return false;
      if (a instanceof StringView && b instanceof StringView) {
        if (!matchViews(a, b)) return false;
      } else if (!a.isEmpty && !b.isEmpty) {
        const { head: left }: Sequence = a;
        const { head: right }: Sequence = b;
        a = rest(a);
        b = rest(b);
        if (left !== right || !(nanMatches || typeof left !== "object" || left instanceof Char)) {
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
  const rightLeaves = leavesOf(b.root);
  return leavesOf(a.root).every((left, index) => {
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
