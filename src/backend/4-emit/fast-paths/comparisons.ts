/** Order, equality and the tests of kind. */
import type { BinaryOperator } from "estree";
import { type Atom, isEmptySequence } from "../../2-cps/cps.ts";
import * as kind from "../../../core/kinds.ts";
import * as b from "../builders.ts";
import { isDouble, isRaw, type Operand, valueOf } from "../operand.ts";
import { distinct, type FastPath, type FastPaths, guarded, holdsReal, isNumber, slow, type Use } from "./use.ts";

const { INTEGER, isWithin } = kind;

/** Compares a bare double with a value that is likely to be a real too, and so may be boxed. */
function withReal(use: Use, operands: Operand[], operator: BinaryOperator): b.Expression {
  const other = operands.find(({ raw }) => !raw)!;
  const compare = (double: b.Expression): b.Expression =>
    operands[0] === other ? b.binary(double, operator, operands[1].node) : b.binary(operands[0].node, operator, double);
  const boxed = b.member(other.node, "real");
  const ofBoxed =
    other.kinds & kind.REAL
      ? guarded(use, operands, [b.binary(boxed, "!==", b.UNDEFINED)], compare(boxed))
      : slow(use, operands);
  return b.conditional(b.hasType(other.node, "number"), compare(other.node), ofBoxed);
}

function comparison(operator: BinaryOperator): FastPath {
  return (use) => {
    // JavaScript compares numbers and big integers exactly.
    const isBare = use.kinds.every((kinds) => isRaw(kinds) || isWithin(kinds, INTEGER));
    if (use.isCold && !isBare) return undefined;
    const operands = isBare ? use.once() : use.repeatable();
    const [left, right] = operands.map(({ node }) => node);
    if (isBare) return b.binary(left, operator, right);
    if (use.kinds.some(isRaw)) return withReal(use, operands, operator);
    if (!use.kinds.includes(kind.CHARACTER)) {
      return guarded(use, operands, distinct(operands).flatMap(isNumber), b.binary(left, operator, right));
    }
    const tests = operands.flatMap(({ node, kinds }) =>
      kinds === kind.CHARACTER ? [] : [b.binary(b.member(node, "code"), "!==", b.UNDEFINED)],
    );
    return guarded(use, operands, tests, b.binary(b.member(left, "code"), operator, b.member(right, "code")));
  };
}

const BY_IDENTITY = kind.LOGICAL | kind.CHARACTER | kind.FUNCTION | kind.ARRAY;

/** Compares with a constant string by identity and by first character, which settles most comparisons of tags. */
function equalsText(use: Use, text: number, equal: boolean): b.Expression {
  const operands = use.repeatable();
  const [left, right] = operands.map(({ node }) => node);
  const startsAlike = b.binary(b.member(operands[1 - text].node, "head"), "===", b.member(operands[text].node, "head"));
  const compared = slow({ ...use, name: "equal" }, operands);
  const isEqual = b.logical(b.binary(left, "===", right), "||", b.logical(startsAlike, "&&", compared));
  return equal ? isEqual : b.not(isEqual);
}

const isNull = (atom: Atom): boolean => atom.kind === "library" && ["NULL", "UNDEFINED"].includes(atom.entry.runtime);

/** Compares with `null`, which only two values equal. */
function equalsNull(use: Use, atom: Atom, equal: boolean): b.Expression {
  const node = valueOf(use.context, use.operandsOf([atom], false)[0]);
  const [first, second] = (["NULL", "UNDEFINED"] as const).map((name) =>
    b.binary(node, equal ? "===" : "!==", use.context.hot(name)),
  );
  return b.logical(first, equal ? "||" : "&&", second);
}

function equality(operator: "===" | "!=="): FastPath {
  return (use) => {
    const { kinds } = use;
    const empty = use.atoms.findIndex(isEmptySequence);
    if (empty >= 0) return b.binary(b.member(use.once()[1 - empty].node, "isEmpty"), operator, b.boolean(true));
    const text = use.atoms.findIndex((atom) => atom.kind === "literal" && atom.literal.type === "string");
    if (text >= 0) return use.isCold ? undefined : equalsText(use, text, operator === "===");
    const nothing = use.atoms.findIndex(isNull);
    if (nothing >= 0) return equalsNull(use, use.atoms[1 - nothing], operator === "===");
    const isBare =
      kinds.some((one) => isWithin(one, BY_IDENTITY)) ||
      kinds.every(isDouble) ||
      kinds.every((one) => isWithin(one, INTEGER));
    if (!isBare && (use.isCold || !kinds.every((one) => one & kind.NUMBER))) return undefined;
    if (!isBare && kinds.some(isRaw)) return withReal(use, use.repeatable(), operator);
    const operands = isBare ? use.once() : use.repeatable();
    return guarded(
      use,
      operands,
      isBare ? [] : operands.flatMap(isNumber),
      b.binary(operands[0].node, operator, operands[1].node),
    );
  };
}

function sequenceEquality(equal: boolean): FastPath {
  return (use) => {
    const empty = use.atoms.findIndex(isEmptySequence);
    if (empty < 0) return undefined;
    const isSequence = isWithin(use.kinds[1 - empty], kind.SEQUENCE);
    const operands = isSequence ? use.once() : use.repeatable();
    const field = b.member(operands[1 - empty].node, "isEmpty");
    // The slow path is taken only to fail.
    const isEmpty = isSequence ? field : b.logical(field, "??", slow(use, operands));
    return equal ? isEmpty : b.not(isEmpty);
  };
}

const not: FastPath = (use) => {
  if (isWithin(use.kinds[0], kind.LOGICAL)) return b.unary("!", use.once()[0].node);
  if (use.isCold) return undefined;
  const operands = use.repeatable();
  const [{ node }] = operands;
  const isFalse = b.logical(b.binary(node, "===", b.boolean(false)), "||", slow(use, operands));
  return b.logical(b.binary(node, "!==", b.boolean(true)), "&&", isFalse);
};

/** A test of kind that holds of every value of a JavaScript type, and of a few others. */
function ofType(type: "number" | "function"): FastPath {
  return (use) => {
    if (use.isCold) return undefined;
    const node = valueOf(use.context, use.repeatable()[0]);
    return b.logical(b.hasType(node, type), "||", use.context.call(use.name, [node]));
  };
}

export const COMPARISONS: FastPaths = {
  less: comparison("<"),
  greater: comparison(">"),
  lessOrEqual: comparison("<="),
  greaterOrEqual: comparison(">="),
  equal: equality("==="),
  unequal: equality("!=="),
  sequenceEqual: sequenceEquality(true),
  sequenceUnequal: sequenceEquality(false),
  not,
  isSequence: (use) => use.context.call("hasSequenceClass", [valueOf(use.context, use.once()[0])]),
  isCharacter: (use) => b.binary(use.once()[0].node, "instanceof", use.context.hot("Char")),
  isNumber: ofType("number"),
  isReal(use) {
    if (use.isCold) return undefined;
    const [operand] = use.repeatable();
    return operand.raw ? b.boolean(true) : holdsReal(operand);
  },
  isFunction: ofType("function"),
  isLogical: (use) => b.hasType(use.once()[0].node, "boolean"),
};
