/** Division of integers, and operations on their bits. */
import * as b from "../builders.ts";
import { integerConstant, isRaw, type Operand } from "../operand.ts";
import { distinct, type FastPath, type FastPaths, fits, global, guarded, isBetween, isExactResult } from "./use.ts";
import { isNumber, isSafe, isSmall, isWord } from "./use.ts";
import { REAL } from "../../../core/kinds.ts";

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

const unsigned = (node: b.Expression): b.Expression => b.binary(node, ">>>", b.number(0));

/** A bit operation on unsigned 32-bit words. Hashes use those, and a test for signed words would fail at random. */
function onWords(operator: "|" | "^"): FastPath {
  return onIntegers((x, y) => [distinct([x, y]).flatMap(isWord), unsigned(b.binary(x.node, operator, y.node))]);
}

/** Like `isSafe`, but large integers pass too where the operand may be a real. */
function isAnySafe(operand: Operand): b.Expression[] {
  if (!(operand.kinds & REAL)) return isNumber(operand);
  return [...isNumber(operand), b.logical(b.all(fits(operand)), "||", global("Number", "isSafeInteger", operand.node))];
}

/** `&`. With a constant 32-bit mask any safe integer will do, since JavaScript takes its low 32 bits. */
const bitAnd = onIntegers((x, y) => {
  const mask = integerConstant(y.atom) ?? -1;
  const low = b.binary(x.node, "&", y.node);
  if (mask < 0 || mask >= 2 ** 32) return [distinct([x, y]).flatMap(isSmall), low];
  return [isAnySafe(x), mask < 2 ** 31 ? low : unsigned(low)];
});

/** Divides natural numbers. Past 31 bits it floors a quotient, which is exact, and several times faster than `%`. */
function division(
  ofSmall: (x: b.Expression, y: b.Expression) => b.Expression,
  ofLarge: (x: b.Expression, y: b.Expression, quotient: b.Expression) => b.Expression,
): FastPath {
  return onIntegers((x, y) => {
    const tests = [...isAnySafe(x), ...isSafe(y), ...isBetween(x, 0), ...isBetween(y, 1)];
    const large = ofLarge(x.node, y.node, global("Math", "floor", b.binary(x.node, "/", y.node)));
    return [tests, b.conditional(b.all(fits({ node: x.node })), ofSmall(x.node, y.node), large)];
  });
}

export const INTEGERS: FastPaths = {
  quotient: division(
    (x, y) => b.binary(b.binary(x, "/", y), "|", b.number(0)),
    (_x, _y, quotient) => quotient,
  ),
  remainder: division(
    (x, y) => b.binary(x, "%", y),
    (x, y, quotient) => b.binary(x, "-", b.binary(quotient, "*", y)),
  ),
  bitNot: onSmall((x) => b.unary("~", x)),
  bitAnd,
  bitAndNot: onSmall((x, y) => b.binary(x, "&", b.unary("~", y))),
  bitOr: onWords("|"),
  bitXor: onWords("^"),
  shiftLeft: onIntegers((x, y) => {
    const product = b.binary(x.node, "*", b.binary(b.number(1), "<<", y.node));
    return [[...isAnySafe(x), ...isSmall(y), ...isBetween(y, 0, 30), isExactResult(product)], product];
  }),
  shiftRight: onIntegers((x, y) => [
    [...isWord(x), ...isSmall(y), ...isBetween(y, 0, 31)],
    b.binary(x.node, ">>>", y.node),
  ]),
};
