/** Sequences and arrays, through the fields that `runtime/representation/value.ts` promises. */
import { integerConstant } from "../../2-cps/cps.ts";
import type { Knowledge } from "../../3-optimise/knowledge.ts";
import { isShortLength } from "../../3-optimise/literals.ts";
import {
  ARRAY,
  CHARACTER,
  isWithin,
  type Kinds,
  mayIndexArray,
  REAL,
  SAFE_INTEGER,
  SEQUENCE,
} from "../../../core/kinds.ts";
import * as b from "../builders.ts";
import type { Store } from "../held-stores.ts";
import { isRaw, type Operand, valueOf } from "../operand.ts";
import { type FastPath, type FastPaths, guarded, slow, type Use } from "./use.ts";

/** The fast path that reads a field of the operand. Unless `isThere`, it takes the slow path if there is none. */
function field(
  read: (node: b.Expression) => b.Expression,
  isThere?: (known: Knowledge) => boolean | undefined,
): FastPath {
  return (use) => {
    if (isThere?.(use.known[0])) return read(use.once()[0].node);
    if (use.isCold) return undefined;
    const operands = use.repeatable();
    return b.logical(read(operands[0].node), "??", slow(use, operands));
  };
}

const prepend: FastPath = (use) => {
  const isSequence = isWithin(use.kinds[1], SEQUENCE);
  if (use.isCold && !isSequence) return undefined;
  const operands = isSequence ? use.once() : use.repeatable();
  const cell = b.call(
    use.context.hot("cons"),
    operands.map((operand) => valueOf(use.context, operand)),
  );
  const tests = isSequence ? [] : [exists(b.member(operands[1].node, "isEmpty"))];
  return guarded(use, operands, tests, cell);
};

const exists = (node: b.Expression): b.Expression => b.binary(node, "!==", b.UNDEFINED);

/** Where elements are kept: in a store of an array, or among the first ones of an indexed sequence. */
type Keeper = Store | "heads";

function storeOf({ context }: Use, store: Keeper, { atom, node }: Operand): b.Expression {
  return (store !== "heads" && atom && context.heldStores?.find(atom, store)) || b.member(node, store);
}

export function slot(use: Use, store: Keeper, [array, index]: readonly Operand[]): b.Expression {
  return b.member(storeOf(use, store, array), index.node);
}

/**
 * An element, or `undefined`. A key that is no index finds nothing, so it needs no test. `?.` would do the same, but V8
 * then forgets the type of the element. It drops a branch that reads a property and has never run, and so keeps it.
 */
export function element(use: Use, operands: readonly Operand[], store: Keeper = "items"): b.Expression {
  const [array, index] = operands;
  const elements = storeOf(use, store, array);
  if (use.isCold) return b.optionalMember(elements, index.node);
  return b.conditional(exists(elements), slot(use, store, operands), b.member(array.node, "absent"));
}

/** The test that an array has this store and the key is an index in it. V8 makes the second part its own check of bounds. */
export function hasElement(use: Use, store: Store, operands: readonly Operand[]): b.Expression {
  return b.logical(exists(storeOf(use, store, operands[0])), "&&", exists(slot(use, store, operands)));
}

const get: FastPath = (use) => {
  if (!mayIndexArray(use.kinds)) return undefined;
  const operands = use.repeatable();
  return b.logical(element(use, operands), "??", slow(use, operands));
};

const at: FastPath = (use) => {
  if (use.atoms[0].kind === "literal" || !(use.kinds[1] & SAFE_INTEGER)) return undefined;
  const operands = use.repeatable();
  return b.logical(element(use, operands, "heads"), "??", slow(use, operands));
};

const put: FastPath = (use) => {
  if (!mayIndexArray(use.kinds)) return undefined;
  const operands = use.repeatable();
  const value = operands[2];
  const store = b.assign(slot(use, "items", operands), valueOf(use.context, value));
  const boxed = guarded(use, operands, [hasElement(use, "items", operands)], store);
  if (!value.raw) return boxed;
  return b.conditional(hasElement(use, "reals", operands), b.assign(slot(use, "reals", operands), value.node), boxed);
};

const length: FastPath = (use) => {
  if (use.isCold || !(use.kinds[0] & ARRAY)) return undefined;
  const operands = use.repeatable();
  const items = storeOf(use, "items", operands[0]);
  return guarded(use, operands, [exists(items)], b.member(items, "length"));
};

/** Writes out the elements of a short array. */
function shortArray({ context }: Use, filler: Kinds, elements: readonly Operand[]): b.Expression {
  const holdsReals = [filler, ...elements.map(({ kinds }) => kinds)].every((kinds) => kinds & REAL);
  const isBare = holdsReals && elements.every(({ raw }) => raw);
  const nodes = elements.map((element) => (isBare ? element.node : valueOf(context, element)));
  // V8 shares the store of `[0, 0]`, and copies it at the first `put`. But its `Array` is slow for values of mixed types.
  const isConstant = elements.every(({ atom }) => atom?.kind === "literal");
  const store = isConstant ? b.construct(b.name("Array"), nodes) : b.array(nodes);
  if (holdsReals && !isBare) return context.call("arrayOfValues", [store]);
  return b.construct(context.hot("MutableArray"), isBare ? [b.UNDEFINED, store] : [store]);
}

const array: FastPath = (use) => {
  const count = integerConstant(use.atoms[0]);
  const kinds = use.kinds[1];
  if (!isShortLength(count) || (kinds & REAL && !isRaw(kinds))) return undefined;
  return shortArray(use, kinds, Array<Operand>(count!).fill(use.repeatable()[1]));
};

export function arrayLiteral(use: Use): b.Expression {
  return shortArray(use, use.kinds[0], use.repeatable().slice(1));
}

export const COLLECTIONS: FastPaths = {
  head: field(
    (node) => b.member(node, "head"),
    ({ kinds, isFilled }) => kinds === SEQUENCE && isFilled,
  ),
  tail: field((node) => b.member(node, "tail")),
  prepend,
  empty: field(
    (node) => b.member(node, "isEmpty"),
    ({ kinds }) => kinds === SEQUENCE,
  ),
  length,
  characterCode: field(
    (node) => b.member(node, "code"),
    ({ kinds }) => kinds === CHARACTER,
  ),
  at,
  array,
  get,
  put,
};
