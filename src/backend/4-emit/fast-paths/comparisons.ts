/** Order, equality and the tests of kind. */
import type { BinaryOperator } from "estree";
import type { Atom } from "../../2-cps/cps.ts";
import * as kind from "../../../core/kinds.ts";
import * as b from "../builders.ts";
import { isDouble, isRaw } from "../operand.ts";
import { type FastPath, type FastPaths, guarded, isNumber, slow, type Use } from "./use.ts";

const { INTEGER, isWithin } = kind;

function comparison(operator: BinaryOperator): FastPath {
  return (use) => {
    // JavaScript compares numbers and big integers exactly.
    const isBare = use.kinds.every((kinds) => isRaw(kinds) || isWithin(kinds, INTEGER));
    const operands = isBare ? use.once() : use.repeatable();
    const [left, right] = operands.map(({ node }) => node);
    if (isBare) return b.binary(left, operator, right);
    if (!use.kinds.includes(kind.CHARACTER)) {
      return guarded(use, operands, operands.flatMap(isNumber), b.binary(left, operator, right));
    }
    const tests = operands.flatMap(({ node, kinds }) =>
      kinds === kind.CHARACTER ? [] : [b.binary(b.member(node, "code"), "!==", b.UNDEFINED)],
    );
    return guarded(use, operands, tests, b.binary(b.member(left, "code"), operator, b.member(right, "code")));
  };
}

function isEmptyConstant(atom: Atom): boolean {
  if (atom.kind === "collection") return atom.type === "sequence" && atom.elements.length === 0;
  return atom.kind === "literal" && atom.literal.value === "";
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

function equality(operator: "===" | "!=="): FastPath {
  return (use) => {
    const { kinds } = use;
    const empty = use.atoms.findIndex(isEmptyConstant);
    if (empty >= 0) return b.binary(b.member(use.once()[1 - empty].node, "isEmpty"), operator, b.boolean(true));
    const text = use.atoms.findIndex((atom) => atom.kind === "literal" && atom.literal.type === "string");
    if (text >= 0) return equalsText(use, text, operator === "===");
    const isBare =
      kinds.some((one) => isWithin(one, BY_IDENTITY)) ||
      kinds.every(isDouble) ||
      kinds.every((one) => isWithin(one, INTEGER));
    if (!isBare && !kinds.every((one) => one & kind.NUMBER)) return undefined;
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
    const empty = use.atoms.findIndex(isEmptyConstant);
    if (empty < 0) return undefined;
    const operands = use.repeatable();
    // The slow path is taken only to fail.
    const isEmpty = b.logical(b.member(operands[1 - empty].node, "isEmpty"), "??", slow(use, operands));
    return equal ? isEmpty : b.not(isEmpty);
  };
}

const not: FastPath = (use) => {
  if (isWithin(use.kinds[0], kind.LOGICAL)) return b.unary("!", use.once()[0].node);
  const operands = use.repeatable();
  const [{ node }] = operands;
  const isFalse = b.logical(b.binary(node, "===", b.boolean(false)), "||", slow(use, operands));
  return b.logical(b.binary(node, "!==", b.boolean(true)), "&&", isFalse);
};

function hasField(field: string): FastPath {
  return (use) => b.binary(b.member(use.once()[0].node, field), "!==", b.UNDEFINED);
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
  isSequence: hasField("isEmpty"),
  isCharacter: hasField("code"),
  isLogical: (use) => b.hasType(use.once()[0].node, "boolean"),
};
