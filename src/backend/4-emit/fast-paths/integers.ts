/** Division of integers, and operations on their bits. */
import { COUNTED, INT32, intersection, isInside, rangeOfOperator, SAFE, UINT32 } from "../../3-optimise/ranges.ts";
import * as b from "../builders.ts";
import { isRaw, type Operand } from "../operand.ts";
import { distinct, type FastPath, type FastPaths, global, guarded, isAnySafe, isBelow, isBetween } from "./use.ts";
import { isSafe, isSmall, isWord, NEVER } from "./use.ts";

/** A fast path for integers alone. `plan` gives its tests and its code. */
function onIntegers(plan: (...operands: Operand[]) => [b.Expression[], b.Expression]): FastPath {
  return (use) => {
    if (use.kinds.some(isRaw)) return undefined;
    const operands = use.repeatable();
    return guarded(use, operands, ...plan(...operands));
  };
}

export function onSmall(build: (...nodes: b.Expression[]) => b.Expression): FastPath {
  return onIntegers((...operands) => [distinct(operands).flatMap(isSmall), build(...operands.map(({ node }) => node))]);
}

const signed = (node: b.Expression): b.Expression => b.binary(node, "|", b.number(0));
const unsigned = (node: b.Expression): b.Expression => b.binary(node, ">>>", b.number(0));

/** A bit operation on unsigned 32-bit words. Hashes use those, and a test for signed words would fail at random. */
function onWords(operator: "|" | "^"): FastPath {
  return onIntegers((x, y) => {
    const bits = b.binary(x.node, operator, y.node);
    if (isInside(x.range, INT32) && isInside(y.range, INT32)) return [distinct([x, y]).flatMap(isSmall), bits];
    return [distinct([x, y]).flatMap(isWord), unsigned(bits)];
  });
}

/** The bits of any safe integer that a 32-bit mask lets through. JavaScript takes the low 32 bits of each. */
export function masked(node: b.Expression, mask: Operand): b.Expression {
  const low = b.binary(node, "&", mask.node);
  return isInside(mask.range, INT32) ? low : unsigned(low);
}

const bitAnd = onIntegers((x, y) => {
  const [other, mask] = isInside(y.range, UINT32) ? [x, y] : [y, x];
  if (isInside(mask.range, UINT32)) return [distinct([x, y]).flatMap(isAnySafe), masked(other.node, mask)];
  return [distinct([x, y]).flatMap(isSmall), b.binary(x.node, "&", y.node)];
});

/**
 * Divides a safe integer by a positive one. Past 31 bits it truncates a quotient, which is exact, and several times
 * faster than `%`. If `first` is given, it stands for the first mention of the dividend, which may be -0.
 */
export function divided(name: "quotient" | "remainder", x: Operand, y: Operand, first?: b.Expression): b.Expression {
  const isNatural = x.range.least >= 0 && first === undefined;
  // A small integer that was computed in doubles is held as one, and `%` of doubles takes ten times as long.
  const ofSmall = (node: b.Expression): b.Expression =>
    signed(name === "quotient" ? b.binary(node, "/", y.node) : b.binary(signed(node), "%", y.node));
  // A counter seldom grows large, and `%` is exact if it does.
  const isCounter = name === "remainder" && isNatural && x.range.most === COUNTED;
  if (isCounter) return b.binary(x.node, "%", y.node);
  if (isInside(x.range, INT32)) return ofSmall(first ?? x.node);
  const quotient = global("Math", "trunc", b.binary(x.node, "/", y.node));
  const ofLarge =
    name === "remainder"
      ? b.binary(x.node, "-", b.binary(quotient, "*", y.node))
      : isNatural
        ? quotient
        : b.binary(quotient, "+", b.number(0));
  return b.conditional(b.binary(signed(first ?? x.node), "===", x.node), ofSmall(x.node), ofLarge);
}

function division(name: "quotient" | "remainder"): FastPath {
  return onIntegers((x, y) => [[...isAnySafe(x), ...isSafe(y), ...isBetween(y, 1)], divided(name, x, y)]);
}

const shiftLeft = onIntegers((x, y) => {
  const tests = [...isAnySafe(x), ...isSmall(y), ...isBetween(y, 0, 30)];
  if (tests.includes(NEVER)) return [tests, x.node];
  const range = rangeOfOperator(
    "shiftLeft",
    intersection(x.range, SAFE),
    intersection(y.range, { least: 0, most: 30 }),
  );
  if (isInside(range, INT32)) return [tests, b.binary(x.node, "<<", y.node)];
  const product = b.binary(x.node, "*", b.binary(b.number(1), "<<", y.node));
  return [isInside(range, SAFE) ? tests : [...tests, isBelow(product, range)], product];
});

const shiftRight = onIntegers((x, y) => {
  const isSigned = isInside(x.range, INT32);
  const tests = [...(isSigned ? isSmall(x) : isWord(x)), ...isSmall(y), ...isBetween(y, 0, 31)];
  return [tests, b.binary(x.node, isSigned ? ">>" : ">>>", y.node)];
});

export const INTEGERS: FastPaths = {
  quotient: division("quotient"),
  remainder: division("remainder"),
  bitNot: onSmall((x) => b.unary("~", x)),
  bitAnd,
  bitAndNot: onSmall((x, y) => b.binary(x, "&", b.unary("~", y))),
  bitOr: onWords("|"),
  bitXor: onWords("^"),
  shiftLeft,
  shiftRight,
};
