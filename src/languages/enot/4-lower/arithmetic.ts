/** The terms for operators and conversions. `A` and `B` are the operands. Integers of up to 32 bits stay in 32 bits. */
import * as t from "../../../core/terms.ts";
import { A, B, binary, conditional, constant, type Term } from "../../../core/terms.ts";
import { COMPLEX_FUNCTIONS } from "../3-check/fold.ts";
import { widens } from "../3-check/relations.ts";
import { spell } from "../3-check/spelling.ts";
import type { Expression } from "../3-check/tree.ts";
import { type IntegerType, rangeOf, type Type } from "../3-check/types.ts";
import type { Helpers } from "./helpers.ts";
import { fallible, ifInRange, integerIn, isWide } from "./nodes.ts";
import { asWhole, equal, order } from "./values.ts";

type JavaScriptOperator = Parameters<typeof binary>[1];

const ZERO = constant(0);
export const toNumber = (term: Term): Term => t.call(t.global("Number"), term);
export const toBigInt = (term: Term): Term => t.call(t.global("BigInt"), term);

function lowBits({ bits, isSigned }: IntegerType, wide: Term): Term {
  return t.call(t.field(t.global("BigInt"), isSigned ? "asIntN" : "asUintN"), constant(bits), wide);
}

/** Cuts a number, or for a wide type a `bigint`, to the type's bits. */
export function wrap(type: IntegerType, term: Term): Term {
  const { bits, isSigned } = type;
  if (bits > 32) return lowBits(type, term);
  if (bits === 32) return binary(term, isSigned ? "|" : ">>>", ZERO);
  return isSigned
    ? binary(binary(term, "<<", constant(32 - bits)), ">>", constant(32 - bits))
    : binary(term, "&", constant(2 ** bits - 1));
}

/** The same for what is a signed integer of 32 bits already. */
const rewrap = (type: IntegerType, term: Term): Term => (type.bits === 32 && type.isSigned ? term : wrap(type, term));

export function rounded(helpers: Helpers, type: Type, term: Term): Term {
  if (!("bits" in type) || type.bits !== 32) return term;
  return type.kind === "complex" ? t.call(helpers.hot("roundComplex"), term) : t.math("fround", term);
}

/** `result` if the real `A` is finite. */
export function ifFinite(result: Term, operation: string): Term {
  return conditional(binary(binary(A, "-", A), "===", ZERO), result, fallible("notFinite", A, constant(operation)));
}

export function conversion(helpers: Helpers, from: Type, to: Type): Term {
  const isSingle = (to.kind === "real" || to.kind === "complex") && to.bits === 32;
  const number = isWide(from) ? t.call(helpers.hot(isSingle ? "singleOf" : "numberOf"), A) : A;
  switch (to.kind) {
    case "integer": {
      if (from.kind === "real") return ifFinite(wrap(to, isWide(to) ? toBigInt(t.math("trunc", A)) : A), spell(to));
      const fits = from.kind === "integer" ? widens(from, to) : rangeOf(from)[1] <= rangeOf(to)[1];
      if (isWide(from)) return fits ? A : isWide(to) ? wrap(to, A) : rewrap(to, t.call(helpers.hot("lowWord"), A));
      const alike = isWide(to) ? toBigInt(A) : A;
      return fits ? alike : wrap(to, alike);
    }
    case "real":
      return rounded(helpers, to, number);
    case "complex":
      return rounded(
        helpers,
        to,
        from.kind === "complex"
          ? A
          : t.object([
              ["re", number],
              ["im", ZERO],
            ]),
      );
    case "character":
      return from.kind === "integer" ? t.call(helpers.hot("characterOf"), A, t.SITE) : A;
    case "enumeration": {
      const count = constant(to.values.length);
      const isValid = t.logical(binary(A, ">=", ZERO), "&&", binary(A, "<", count));
      return from.kind === "integer"
        ? conditional(isValid, number, fallible("noSuchValue", A, constant(spell(to)), count))
        : A;
    }
    case "string":
      return from.kind === "character" ? t.call(helpers.hot("textOfCharacter"), A) : A;
    case "union":
      return asWhole(from, A);
    default:
      return A;
  }
}

export function unaryTerm(helpers: Helpers, sign: string, type: Type): Term {
  if (sign === "!") return t.unary("!", A);
  if (type.kind === "real") return t.unary("-", A);
  if (type.kind === "complex") return t.object(["re", "im"].map((name) => [name, t.unary("-", t.field(A, name))]));
  const isUp = sign.startsWith("+");
  const next = binary(A, isUp ? "+" : "-", integerIn(type, 1));
  if (type.kind === "integer")
    return sign === "~" ? rewrap(type, t.unary("~", A)) : wrap(type, sign === "-" ? t.unary("-", A) : next);
  const [end, start] = (isUp ? [rangeOf(type)[1], 0n] : [0n, rangeOf(type)[1]]).map(Number);
  const inside = type.kind === "character" ? t.call(helpers.hot("characterOf"), next, t.SITE) : next;
  if (sign.endsWith("<")) return conditional(binary(A, "===", constant(end)), constant(start), inside);
  if (type.kind !== "enumeration") return inside;
  return conditional(
    binary(A, "===", constant(end)),
    fallible("pastTheEnd", constant(sign), constant(type.values[end]), constant(spell(type))),
    next,
  );
}

/** Not for the logical operators that may skip their right side. The operands are given for what is known of them. */
export function binaryTerm(helpers: Helpers, sign: string, left: Expression, right: Expression): Term {
  const { type } = left;
  if (sign === "==" || sign === "!=") {
    const isIdentity = [left, right].some(
      (side) =>
        side.kind === "constant" &&
        (side.value === null || (typeof side.value === "string" && !/[\ud800-\udbff]/.test(side.value))),
    );
    const same = isIdentity ? binary(A, "===", B) : equal(helpers, type, A, B);
    return sign === "==" ? same : same.kind === "binary" ? binary(A, "!==", B) : t.unary("!", same);
  }
  if (/^[<>]=?$/.test(sign)) {
    if (type.kind !== "tuple" && type.kind !== "string") return binary(A, sign as JavaScriptOperator, B);
    const difference = sign.startsWith("<") ? order(helpers, type, A, B) : order(helpers, type, B, A);
    return binary(difference, sign.endsWith("=") ? "<=" : "<", ZERO);
  }
  switch (type.kind) {
    case "logical":
      return sign === "^^"
        ? binary(A, "!==", B)
        : t.logical(A, sign.includes("|") ? "||" : "&&", sign.startsWith("!") ? t.unary("!", B) : B);
    case "string":
      if (sign === "[]" && !isWide(right.type)) return ifInRange(t.call(t.field(A, "charCodeAt"), B));
      return t.call(helpers.hot(sign === "+" ? "concatenate" : "characterAt"), A, B, t.SITE);
    case "real":
      return rounded(helpers, type, binary(A, sign.slice(0, -1) as JavaScriptOperator, B));
    case "complex":
      return rounded(helpers, type, t.call(helpers.hot(COMPLEX_FUNCTIONS.get(sign)!), A, B));
    default:
      return integerTerm(helpers, sign, type as IntegerType, right);
  }
}

function integerTerm(helpers: Helpers, sign: string, type: IntegerType, right: Expression): Term {
  const known = right.kind === "constant" ? (right.value as bigint) : undefined;
  switch (sign) {
    case "+":
    case "-":
      return wrap(type, binary(A, sign, B));
    case "*":
      return rewrap(type, isWide(type) ? binary(A, "*", B) : t.math("imul", A, B));
    case "/":
    case "%":
      return wrap(type, binary(A, sign, known ? B : t.logical(B, "||", fallible("zeroDivisor", constant(sign)))));
    case "**":
      return rewrap(type, t.call(helpers.hot(isWide(type) ? "widePower" : "power"), A, B, t.SITE));
    case "<<":
    case ">>":
      return shift(sign, type, right.type, known);
    default:
      return rewrap(type, binary(A, sign.at(-1) as JavaScriptOperator, sign.startsWith("~") ? t.unary("~", B) : B));
  }
}

/** JavaScript takes a count modulo 32, so one that may reach the width is tested. */
function shift(sign: "<<" | ">>", type: IntegerType, countType: Type, known: bigint | undefined): Term {
  const by = (count: Term): Term => {
    if (sign === "<<" || isWide(type)) return rewrap(type, binary(A, sign, count));
    return binary(A, type.isSigned ? ">>" : ">>>", count);
  };
  const isAlike = isWide(type) === isWide(countType);
  if (known !== undefined && known >= 0n && known < type.bits) return by(isAlike ? B : integerIn(type, known));
  const width = constant(type.bits);
  const isInside = isWide(countType)
    ? t.logical(binary(B, ">=", ZERO), "&&", binary(B, "<", width))
    : binary(binary(B, ">>>", ZERO), "<", width);
  const rest = sign === ">>" && type.isSigned ? by(integerIn(type, type.bits - 1)) : integerIn(type, 0);
  return conditional(
    isInside,
    by(isAlike ? B : isWide(type) ? toBigInt(B) : toNumber(B)),
    fallible("shiftedOut", B, rest),
  );
}
