/** The operators and functions that take integers and reals alike, and their twins for integers alone. */
import { INTEGER, isWithin, NUMBER, REAL, SAFE_INTEGER } from "../../../core/kinds.ts";
import { type OperatorName, OPERATORS } from "../../../core/operators.ts";
import type { Knowledge } from "../../3-optimise/knowledge.ts";
import {
  ANY_INTEGER,
  INT32,
  intersection,
  isInside,
  type Range,
  rangeOfOperator,
  SAFE,
} from "../../3-optimise/ranges.ts";
import * as b from "../builders.ts";
import { isDouble, isRaw, type Operand } from "../operand.ts";
import { onSmall } from "./integers.ts";
import { distinct, type FastPath, type FastPaths, global, guarded, isBelow } from "./use.ts";
import { isNumber, isWhole, slow, type Use } from "./use.ts";

type Sign = "+" | "-" | "*" | "/";

const isFractional = (value: b.Expression): b.Expression => b.not(global("Number", "isInteger", value));

/** An operand of this operator as a double. The `+` tells the engine that no path gives anything else. */
export function asDouble({ context, name, site }: Use, { node, kinds }: Operand): b.Expression {
  if (isDouble(kinds)) return node;
  if (isWithin(kinds, INTEGER)) return b.conditional(b.hasType(node, "number"), node, b.call(b.name("Number"), [node]));
  const converted = context.fallible("toDouble", [node, b.string(OPERATORS[name as OperatorName]?.sign ?? name)], site);
  const other = kinds & REAL ? b.logical(b.member(node, "real"), "??", converted) : converted;
  return b.conditional(b.hasType(node, "number"), node, b.unary("+", other));
}

/** The code for an operation that has a real operand, and so works on doubles. */
function onDoubles(use: Use, sign: Sign): ReturnType<FastPath> {
  const [left, right] = use.kinds.every(isDouble) ? use.once() : use.repeatable();
  return { raw: b.binary(asDouble(use, left), sign, asDouble(use, right)) };
}

/** The range of an integer operand once it has passed `isSafe`. */
const tested = ({ kinds, range }: Knowledge): Range => intersection(range, kinds & REAL ? INT32 : SAFE);

/** Whether a product of integers in these ranges can be zero times a negative number. */
function mayBeMinusZero(left: Range, right: Range): boolean {
  const hasZero = ({ least, most }: Range): boolean => least <= 0 && most >= 0;
  return (left.least < 0 && hasZero(right)) || (right.least < 0 && hasZero(left));
}

function arithmetic(sign: Sign, takesReals: boolean): FastPath {
  return (use) => {
    if (use.kinds.some(isRaw)) return takesReals ? onDoubles(use, sign) : undefined;
    const [left, right] = use.known.map(tested);
    const range = rangeOfOperator(use.name as OperatorName, left, right);
    const isSure = isInside(range, SAFE);
    const operands = isSure && use.kinds.every(isDouble) ? use.once() : use.repeatable();
    const exact = b.binary(operands[0].node, sign, operands[1].node);
    const isSquare = sign === "*" && distinct(operands).length === 1;
    const isExact = isSure ? [] : [isBelow(exact, isSquare ? { ...range, least: 0 } : range)];
    const ofIntegers = [...distinct(operands).flatMap(isWhole), ...isExact];
    // A result with a fraction can only be a real, and needs no box.
    const mayBeReal = takesReals && use.kinds.every((kinds) => kinds & REAL);
    const tests = mayBeReal ? [b.logical(b.all(ofIntegers), "||", isFractional(exact))] : ofIntegers;
    // Adding 0 turns -0 into 0.
    const result = sign === "*" && !isSquare && mayBeMinusZero(left, right) ? b.binary(exact, "+", b.number(0)) : exact;
    return guarded(use, operands, [...distinct(operands).flatMap(isNumber), ...tests], result);
  };
}

/** Fails as a product would, if a factor is not a number. */
export function checkFactors(use: Use): b.Expression {
  const unknown = distinct(use.repeatable()).filter(({ kinds }) => !isWithin(kinds, NUMBER));
  const check = ({ node }: Operand): b.Expression =>
    b.logical(b.hasType(node, "number"), "||", use.context.fallible("toDouble", [node, b.string("*")], use.site));
  return b.sequence(unknown.map(check));
}

/** Divides in doubles. A whole quotient of safe integers is exact: they are too small for rounding to hide a fraction. */
const divide: FastPath = (use) => {
  if (use.kinds.some(isRaw)) return onDoubles(use, "/");
  const operands = use.repeatable();
  const ratio = b.binary(operands[0].node, "/", operands[1].node);
  const areWhole = distinct(operands).flatMap(isWhole);
  const tests = areWhole.length === 0 ? [] : [b.logical(b.all(areWhole), "||", isFractional(ratio))];
  return guarded(use, operands, [...distinct(operands).flatMap(isNumber), ...tests], b.binary(ratio, "+", b.number(0)));
};

const integerNegate = onSmall((x) => b.binary(b.number(0), "-", x));

function mathematical(name: string): FastPath {
  return (use) => {
    if (isDouble(use.kinds[0])) return { raw: global("Math", name, use.once()[0].node) };
    const operands = use.repeatable();
    const [{ node }] = operands;
    const converted = b.unary("+", use.context.call("toDouble", [slow(use, operands)]));
    return { raw: b.conditional(b.hasType(node, "number"), global("Math", name, node), converted) };
  };
}

const toReal: FastPath = (use) => {
  if (isDouble(use.kinds[0])) return { raw: use.once()[0].node };
  const operands = use.repeatable();
  const [{ node }] = operands;
  const other = b.logical(b.member(node, "real"), "??", use.context.call("toDouble", [slow(use, operands)]));
  return { raw: b.conditional(b.hasType(node, "number"), node, b.unary("+", other)) };
};

function extreme(name: "min" | "max"): FastPath {
  const ofSmall = onSmall((x, y) => b.conditional(b.binary(x, name === "min" ? "<" : ">", y), x, y));
  return (use) => {
    if (use.kinds.every((kinds) => kinds === SAFE_INTEGER))
      return b.call(
        b.member(b.name("Math"), name),
        use.once().map(({ node }) => node),
      );
    if (!use.kinds.some(isRaw)) return ofSmall(use);
    const doubles = use.repeatable().map((operand) => asDouble(use, operand));
    return { raw: b.call(b.member(b.name("Math"), name), doubles) };
  };
}

function rounding(name: "floor" | "ceil" | "trunc"): FastPath {
  return (use) => {
    const operands = use.repeatable();
    const tests = [...isNumber(operands[0]), isBelow(operands[0].node, ANY_INTEGER)];
    return guarded(use, operands, tests, b.binary(global("Math", name, operands[0].node), "+", b.number(0)));
  };
}

/** The absolute value of a JavaScript number needs no test of its form, which does not depend on the sign. */
const abs: FastPath = (use) => {
  if (isRaw(use.kinds[0])) return { raw: global("Math", "abs", use.once()[0].node) };
  const operands = use.repeatable();
  return guarded(use, operands, isNumber(operands[0]), global("Math", "abs", operands[0].node));
};

const negate: FastPath = (use) => {
  if (isRaw(use.kinds[0])) return { raw: b.unary("-", use.once()[0].node) };
  const operands = use.repeatable();
  return guarded(use, operands, isNumber(operands[0]), b.binary(b.number(0), "-", operands[0].node));
};

export const ARITHMETIC: FastPaths = {
  add: arithmetic("+", true),
  subtract: arithmetic("-", true),
  multiply: arithmetic("*", true),
  divide,
  negate,
  minimum: extreme("min"),
  maximum: extreme("max"),

  integerAdd: arithmetic("+", false),
  integerSubtract: arithmetic("-", false),
  integerMultiply: arithmetic("*", false),
  integerNegate,

  toReal,
  abs,
  floor: rounding("floor"),
  ceiling: rounding("ceil"),
  truncate: rounding("trunc"),
  sqrt: mathematical("sqrt"),
  exp: mathematical("exp"),
  log: mathematical("log"),
  sin: mathematical("sin"),
  cos: mathematical("cos"),
};
