/**
 * The code of operators and indexes. Each site tests for plain numbers itself, so that the engine learns its types
 * apart from all other sites, and leaves tensors, large integers and errors to the runtime:
 *
 *     typeof i === "number" && i < 9007199254740991 ? i + 1 : arithmetic("add", i, 1, site)
 */
import type { BinaryOperator } from "estree";
import * as t from "../../../core/terms.ts";
import type { Expression, Place } from "../../../core/tree.ts";
import type { Family } from "../4-infer/families.ts";
import * as c from "./code.ts";
import type { Value } from "./code.ts";

const { A, B, C } = t;
const SAFE = Number.MAX_SAFE_INTEGER;
const ZERO = t.constant(0);
const UNDEFINED = t.unary("void", ZERO);

const OPERATIONS: Readonly<Record<string, string>> = {
  "+": "add",
  "-": "subtract",
  "*": "multiply",
  "/": "divide",
  "//": "quotient",
  "%": "remainder",
  "**": "power",
};

function positiveTests({ literal }: Value, term: t.Term): t.Term[] {
  return literal !== undefined && literal > 0 ? [] : [t.binary(term, ">", ZERO)];
}

/** The tests under which JavaScript's own arithmetic on two safe integers is right, and that arithmetic. */
function onIntegers(sign: string, b: Value): [tests: t.Term[], result: t.Term] | undefined {
  const { literal } = b;
  if (sign === "//") return [positiveTests(b, B), t.math("floor", t.binary(A, "/", B))];
  if (sign === "%") return [[t.binary(A, ">=", ZERO), ...positiveTests(b, B)], t.binary(A, "%", B)];
  if (sign === "**" && literal !== 2) return undefined;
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
  let term = c.slow("bareArithmetic", OPERATIONS[sign], handedOver(a, A), handedOver(b, B), bareSides);
  const fast =
    sign === "**"
      ? b.literal === 2 && t.binary(x, "*", x)
      : "+-*/".includes(sign) && t.binary(x, sign as BinaryOperator, y);
  if (fast) term = c.guarded([...c.numberTests(a, x), ...c.numberTests(b, y)], fast, term);
  return { code: c.formula(term, [a.code, b.code], place), form: "real" };
}

export function binary(sign: string, left: Value, right: Value, place: Place): Value {
  if (sign === "++") return c.any(c.callRuntime("concatenate", [c.usual(left).code, c.usual(right).code], place));
  const [a, b] = [c.numeric(left), c.numeric(right)];
  if (sign === "/" || a.form === "real" || b.form === "real") return bareArithmetic(sign, a, b, place);

  const areIntegers = a.form === "integer" && b.form === "integer";
  let term = c.slow("arithmetic", OPERATIONS[sign], handedOver(a, A), handedOver(b, B));
  const fast = !areIntegers && ["+", "-", "*"].includes(sign) ? onNumbers(sign, a, b) : undefined;
  const [tests, result] = onIntegers(sign, b) ?? [];
  if (fast) term = c.guarded(...fast, term);
  else if (tests && result)
    term = c.guarded([...c.integerTests(a, A), ...c.integerTests(b, B), ...tests], result, term);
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
  return { code: c.block([c.choice(isLarge, exact, place)], otherwise.code, place), form: otherwise.form };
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

/** The tests that these indexes name an element of the vector or the matrix `A` that compiled code may reach, and it. */
function reach(indexes: readonly Value[], isReal: boolean): [tests: t.Term[], element: t.Term] {
  const isMatrix = indexes.length === 2;
  const elements = t.field(A, (isReal ? "real" : "integer") + (isMatrix ? "Cells" : "s"));
  const columns = t.field(A, "columns");
  const element = t.element(elements, isMatrix ? t.binary(t.binary(B, "*", columns), "+", C) : B);
  // The typed array itself refuses a fraction, and an index or a row outside it.
  const tests = isMatrix
    ? [
        ...c.integerTests(indexes[0], B),
        ...c.integerTests(indexes[1], C),
        t.binary(C, ">=", ZERO),
        t.binary(C, "<", columns),
      ]
    : c.numberTests(indexes[0], B);
  return [[t.binary(elements, "!==", UNDEFINED), ...tests, t.binary(element, "!==", UNDEFINED)], element];
}

/** `holder[indexes]`, where the holder is taken to be of this family. */
export function select(holder: Value, given: readonly Value[], family: Family, place: Place): Value {
  const [whole, indexes] = [c.numeric(holder), given.map(c.usual)];
  if (indexes.length > 2)
    return c.any(
      c.callWithArray(
        "select",
        [c.usual(whole), ...indexes].map(({ code }) => code),
        place,
      ),
    );
  const other = indexes.length === 1 ? c.slow("element", A, B) : c.slow("cell", A, B, C);
  const term = c.guarded(...reach(indexes, family === "real"), c.inForm(family, other));
  return {
    code: c.formula(
      term,
      [whole, ...indexes].map(({ code }) => code),
      place,
    ),
    form: family,
  };
}

/** `holder[indexes] = value`, with one or two indexes. It gives the holder, or the string that is to replace it. */
export function withElement(
  holder: Value,
  given: readonly Value[],
  stored: Value,
  family: Family,
  sign: string,
  place: Place,
): Expression {
  const [value, indexes] = [c.numeric(stored), given.map(c.usual)];
  const V = t.operand(indexes.length + 1);
  const isReal = family === "real" || value.form === "real";
  const [tests, element] = reach(indexes, isReal);
  const range = [t.binary(V, ">=", t.field(A, "least")), t.binary(V, "<=", t.field(A, "greatest"))];
  const fits = isReal ? c.numberTests(value, V) : [...c.integerTests(value, V), ...range];
  const usual = c.inUsualForm(value, V);
  const other = indexes.length === 1 ? c.slow("withElement", A, B, usual, sign) : c.slow("setCell", usual, A, B, C);
  const term = c.guarded([...tests, ...fits], t.sequence([t.assign(element, V), A]), other);
  return c.formula(
    term,
    [holder, ...indexes, value].map(({ code }) => code),
    place,
  );
}
