/**
 * The code of operators. Each site tests for plain numbers itself, so that the engine learns its types
 * apart from all other sites, and leaves tensors, large integers and errors to the runtime:
 *
 *     typeof i === "number" && i < 9007199254740991 ? i + 1 : arithmetic("add", i, 1, site)
 */
import type { BinaryOperator } from "estree";
import * as t from "../../../core/terms.ts";
import type { Expression, Place } from "../../../core/tree.ts";
import * as c from "./code.ts";
import type { Value } from "./code.ts";

const { A, B, C } = t;
const SAFE = Number.MAX_SAFE_INTEGER;
const ZERO = t.constant(0);

const OPERATIONS: Readonly<Record<string, string>> = {
  "+": "add",
  "-": "subtract",
  "*": "multiply",
  "/": "divide",
  "//": "quotient",
  "%": "remainder",
  "**": "power",
};

/** The remainder for a positive divisor. A negative dividend is mirrored, since `%` would give it -0, which is slow. */
const REMAINDER = t.conditional(
  t.binary(A, ">=", ZERO),
  t.binary(A, "%", B),
  t.binary(t.binary(B, "-", t.constant(1)), "-", t.binary(t.binary(t.constant(-1), "-", A), "%", B)),
);

const REAL_FORMULAS: Readonly<Record<string, c.RuntimeName>> = {
  "//": "floorQuotient",
  "%": "floorRemainder",
  "**": "realPower",
};

function positiveTests({ literal }: Value, term: t.Term): t.Term[] {
  return literal !== undefined && literal > 0 ? [] : [t.binary(term, ">", ZERO)];
}

/** The tests under which JavaScript's own arithmetic on two safe integers is right, and that arithmetic. */
function onIntegers(sign: string, b: Value): [tests: t.Term[], result: t.Term] {
  const { literal } = b;
  if (sign === "//") return [positiveTests(b, B), t.math("floor", t.binary(A, "/", B))];
  if (sign === "%") return [positiveTests(b, B), REMAINDER];
  if (sign === "**" && literal !== 2) {
    const power = t.call(c.exported("integerPower"), A, B);
    return [[t.binary(B, ">=", ZERO), c.isWhole(power)], power];
  }
  const result = sign === "**" ? t.binary(A, "*", A) : t.binary(A, sign as BinaryOperator, B);
  if ((sign === "+" || sign === "-") && literal !== undefined && literal >= 0) {
    const [comparison, bound] = sign === "+" ? (["<=", SAFE - literal] as const) : ([">=", literal - SAFE] as const);
    return [[t.binary(A, comparison, t.constant(bound))], result];
  }
  // Adding zero turns the product -0 into 0.
  const exact = sign === "*" && !(literal !== undefined && literal > 0) ? t.binary(result, "+", ZERO) : result;
  return [[t.binary(t.math("abs", result), "<=", t.constant(SAFE))], exact];
}

/**
 * The same for `+`, `-` and `*` on numbers of either family. The result is right as it stands if it is whole just when
 * both operands are. One test serves both families, since engines inline only short functions.
 */
function onNumbers(sign: string, a: Value, b: Value): [tests: t.Term[], result: t.Term] {
  const result = t.binary(A, sign as BinaryOperator, B);
  const areWhole = [A, B]
    .filter((_, side) => [a, b][side].form !== "integer")
    .map(c.isWhole)
    .reduce((both, test) => t.logical(both, "&&", test));
  return [
    [...c.numberTests(a, A), ...c.numberTests(b, B), t.binary(c.isWhole(result), "===", areWhole)],
    sign === "*" ? t.binary(result, "+", ZERO) : result,
  ];
}

/** An operand as the runtime gets it. */
function handedOver({ isTemporary }: Value, term: t.Term): t.Term {
  return isTemporary ? t.call(c.exported("temporary"), term) : term;
}

/** Arithmetic with a real operand, or a division. A whole real in its box is taken out of it on the spot. */
function bareArithmetic(sign: string, a: Value, b: Value, place: Place): Value {
  const [x, y] = [c.doubleOf(a, A), c.doubleOf(b, B)];
  const bareSides = Number(a.form === "real") + 2 * Number(b.form === "real");
  const other = c.slow("bareArithmetic", OPERATIONS[sign], handedOver(a, A), handedOver(b, B), bareSides);
  const tests = [...c.numberTests(a, x), ...c.numberTests(b, y)];
  if (sign === "//" || sign === "%") tests.push(t.binary(y, "!==", ZERO));
  let fast =
    sign in REAL_FORMULAS ? t.call(c.exported(REAL_FORMULAS[sign]), x, y) : t.binary(x, sign as BinaryOperator, y);
  if (sign === "**" && b.literal === 2) fast = t.binary(x, "*", x);
  const term = c.guarded(tests, fast, other);
  return { code: c.formula(term, [a.code, b.code], place), form: "real" };
}

export function binary(sign: string, left: Value, right: Value, place: Place): Value {
  if (sign === "++") return c.any(c.callRuntime("concatenate", [c.usual(left).code, c.usual(right).code], place));
  const [a, b] = [c.numeric(left), c.numeric(right)];
  if (sign === "/" || a.form === "real" || b.form === "real") return bareArithmetic(sign, a, b, place);

  const areIntegers = a.form === "integer" && b.form === "integer";
  let term = c.slow("arithmetic", OPERATIONS[sign], handedOver(a, A), handedOver(b, B));
  const fast = !areIntegers && ["+", "-", "*"].includes(sign) ? onNumbers(sign, a, b) : undefined;
  const [tests, result] = onIntegers(sign, b);
  if (fast) term = c.guarded(...fast, term);
  else term = c.guarded([...c.integerTests(a, A), ...c.integerTests(b, B), ...tests], result, term);
  const isInteger = areIntegers && (sign !== "**" || (b.literal ?? -1) >= 0);
  return { code: c.formula(term, [a.code, b.code], place), form: isInteger ? "integer" : "any" };
}

/**
 * `(a * b + addend) % modulus`, as random numbers and modular powers have it. A product past 2^53 would take `bigint`s,
 * which this does without. `otherwise` is the usual code, and all the operands are held.
 */
export function productRemainder(operands: readonly Value[], otherwise: Value, place: Place): Value {
  const terms = c.operandsOf(operands);
  const [product, modulus] = [t.binary(A, "*", B), terms[3]];
  const tests = [
    ...operands.flatMap((operand, at) => c.integerTests(operand, terms[at])),
    t.binary(product, ">", t.constant(SAFE)),
    // This leaves room for the addend and for the product's rounding, so that nothing passes the range of `Long`.
    t.binary(product, "<", t.constant(2 ** 63 - 2 ** 54)),
    t.binary(A, ">", ZERO),
    t.binary(C, ">=", ZERO),
    t.binary(modulus, ">", ZERO),
    t.binary(modulus, "<=", t.constant(2 ** 32)),
  ].reduce((all, test) => t.logical(all, "&&", test));
  const codes = (): Expression[] => operands.map(({ code }) => ({ ...code }));
  const exact = c.formula(t.call(c.exported("productRemainder"), ...terms), codes(), place);
  const isLarge = c.formula(tests, codes(), place, "truth");
  return c.either(isLarge, c.any(exact), otherwise, place);
}

export function unary(sign: string, operand: Value, place: Place): Value {
  if (sign === "!") return c.truth(c.not(c.tested(operand)));
  const value = c.numeric(operand);
  const fast = sign === "+" ? A : value.form === "real" ? t.unary("-", A) : t.binary(ZERO, "-", A);
  const term = c.guarded(
    [c.isNumber(A)],
    fast,
    c.inForm(value.form, c.slow(sign === "+" ? "plus" : "negate", c.inUsualForm(value, A))),
  );
  return { code: c.formula(term, [value.code], place), form: value.form };
}

const TESTS: Readonly<Record<string, c.RuntimeName>> = {
  "===": "equalsExactly",
  "~": "isOfType",
  "~~": "resembles",
  "~~~": "resemblesExactly",
};

export function compare(sign: string, left: Value, right: Value, place: Place): Expression {
  if (sign.startsWith("!")) return c.not(compare(sign.replace(/^!(=?)/, "$1$1"), left, right, place));
  if (sign in TESTS) return c.callRuntime(TESTS[sign], [c.usual(left).code, c.usual(right).code], place, "truth");
  // These look only at a number's size, so a bare real may pass for an integer.
  const [a, b] = [c.numeric(left), c.numeric(right)];
  const fast = t.binary(A, sign === "==" ? "===" : (sign as BinaryOperator), B);
  const other = sign === "==" ? c.slow("equals", A, B) : c.slow("isOrdered", sign, A, B);
  return c.formula(
    c.guarded([...c.numberTests(a, A), ...c.numberTests(b, B)], fast, other),
    [a.code, b.code],
    place,
    "truth",
  );
}
