/** Sequences and arrays, through the fields that `runtime/representation/value.ts` promises. */
import { integerConstant } from "../../2-cps/cps.ts";
import type { Knowledge } from "../../3-optimise/knowledge.ts";
import { isShortLength } from "../../3-optimise/literals.ts";
import { CHARACTER, isWithin, type Kinds, mayIndexArray, REAL, SAFE_INTEGER, SEQUENCE } from "../../../core/kinds.ts";
import * as b from "../builders.ts";
import { isDouble, isRaw, type Operand, valueOf } from "../operand.ts";
import { type FastPath, type FastPaths, guarded, isBetween, isNumber, isWord, slow, type Use } from "./use.ts";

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
  const cell = b.construct(
    use.context.hot("Cell"),
    operands.map((operand) => valueOf(use.context, operand)),
  );
  const tests = isSequence ? [] : [b.binary(b.member(operands[1].node, "isEmpty"), "!==", b.UNDEFINED)];
  return guarded(use, operands, tests, cell);
};

/** The field in which an array keeps its elements: any values, or bare doubles. */
type Store = "items" | "reals";

export function slot(store: Store, [array, index]: readonly Operand[]): b.Expression {
  return b.member(b.member(array.node, store), index.node);
}

/** An element of an array or of an indexed sequence, or `undefined` for anything else. A number that is no index finds nothing. */
export function element([array, index]: readonly Operand[], store: "items" | "heads" = "items"): b.Expression {
  const found = b.optionalMember(b.member(array.node, store), index.node);
  return isDouble(index.kinds) ? found : b.conditional(b.hasType(index.node, "number"), found, b.UNDEFINED);
}

/** The test that an array has this store and the index is in it. Comparing the element instead would box a double. */
export function hasElement(store: Store, [array, index]: readonly Operand[]): b.Expression {
  const elements = b.member(array.node, store);
  const isInside = b.binary(index.node, "<", b.member(elements, "length"));
  const isNatural = index.kinds & REAL ? isWord(index) : [...isNumber(index), ...isBetween(index, 0)];
  return b.all([b.binary(elements, "!==", b.UNDEFINED), ...isNatural, isInside]);
}

const get: FastPath = (use) => {
  if (!mayIndexArray(use.kinds)) return undefined;
  const operands = use.repeatable();
  return b.logical(element(operands), "??", slow(use, operands));
};

const at: FastPath = (use) => {
  if (use.atoms[0].kind === "literal" || !(use.kinds[1] & SAFE_INTEGER)) return undefined;
  const operands = use.repeatable();
  return b.logical(element(operands, "heads"), "??", slow(use, operands));
};

const put: FastPath = (use) => {
  if (!mayIndexArray(use.kinds)) return undefined;
  const operands = use.repeatable();
  const value = operands[2];
  const store = b.assign(slot("items", operands), valueOf(use.context, value));
  const boxed = guarded(use, operands, [hasElement("items", operands)], store);
  if (!value.raw) return boxed;
  return b.conditional(hasElement("reals", operands), b.assign(slot("reals", operands), value.node), boxed);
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
  length: field((node) => b.optionalMember(b.member(node, "items"), "length")),
  characterCode: field(
    (node) => b.member(node, "code"),
    ({ kinds }) => kinds === CHARACTER,
  ),
  at,
  array,
  get,
  put,
};
