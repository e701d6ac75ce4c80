/**
 * The inline code for operators and for a few library primitives. Each site tests for the common case itself, so that
 * the engine learns its types apart from all other sites, and leaves the rest, errors included, to the runtime:
 *
 *     typeof n === "number" && (n | 0) === n ? n - 1 : $.subtract(n, 1, $s + 7)
 */
import type { BinaryOperator } from "estree";
import type { Atom, Site } from "../6-cps/cps.ts";
import * as kind from "../core/kinds.ts";
import { type OperatorName, OPERATORS } from "../core/operators.ts";
import * as b from "./builders.ts";
import type { ModuleContext, RuntimeName } from "./context.ts";
import { integerConstant, isDouble, isRaw, type Operand, valueOf } from "./operand.ts";

const { INTEGER, isWithin, REAL, SEQUENCE } = kind;

/** One operation that is being emitted. */
export interface Use {
  readonly context: ModuleContext;
  readonly name: RuntimeName;
  readonly site: Site;
  readonly atoms: readonly Atom[];
  readonly kinds: readonly kind.Kinds[];
  /** The operands, for code that evaluates each once and in order. Call this or `repeatable`, and only once. */
  once(): Operand[];
  /** The operands, as names and constants. */
  repeatable(): Operand[];
}

/** Gives the code, marked `raw` if it yields a bare double, or nothing to leave it all to the runtime. */
type FastPath = (use: Use) => b.Expression | { readonly raw: b.Expression } | undefined;

function slow({ context, name, site }: Use, operands: readonly Operand[]): b.Expression {
  return context.fallible(
    name,
    operands.map((operand) => valueOf(context, operand)),
    site,
  );
}

function guarded(use: Use, operands: Operand[], tests: b.Expression[], fast: b.Expression): b.Expression {
  return tests.length === 0 ? fast : b.conditional(b.all(tests), fast, slow(use, operands));
}

function isNumber({ node, kinds }: Operand): b.Expression[] {
  return isDouble(kinds) ? [] : [b.hasType(node, "number")];
}

/** For a number: it is an integer of 32 bits. */
function fits({ node, atom }: Operand): b.Expression[] {
  const constant = integerConstant(atom);
  if (constant !== undefined) return (constant | 0) === constant ? [] : [b.boolean(false)];
  return [b.binary(b.binary(node, "|", b.number(0)), "===", node)];
}

function isSmall(operand: Operand): b.Expression[] {
  return [...isNumber(operand), ...fits(operand)];
}

/** It is an integer that is a JavaScript number; unless it is known to be an integer, a small one. */
function isSafe(operand: Operand): b.Expression[] {
  return isWithin(operand.kinds, INTEGER) ? isNumber(operand) : isSmall(operand);
}

function isBetween({ node, atom }: Operand, least: number, most = Infinity): b.Expression[] {
  const constant = integerConstant(atom);
  if (constant !== undefined) return least <= constant && constant <= most ? [] : [b.boolean(false)];
  const tests = [b.binary(node, ">=", b.number(least))];
  return most === Infinity ? tests : [...tests, b.binary(node, "<=", b.number(most))];
}

const isFractional = (value: b.Expression): b.Expression =>
  b.not(b.call(b.member(b.name("Number"), "isInteger"), [value]));

/** An operation with a real operand is an operation on doubles. */
function onDoubles(use: Use, operator: BinaryOperator): ReturnType<FastPath> {
  const { context, name, site, kinds } = use;
  const [left, right] = (kinds.every(isDouble) ? use.once() : use.repeatable()).map((operand) => {
    if (isDouble(operand.kinds)) return operand.node;
    const sign = b.string(OPERATORS[name as OperatorName].sign);
    const converted = context.fallible("toDouble", [operand.node, sign], site);
    return b.conditional(b.hasType(operand.node, "number"), operand.node, converted);
  });
  return { raw: b.binary(left, operator, right) };
}

/** A product of 32 bits and this many is exact. */
const EXACT_FACTOR_BITS = 21;

function arithmetic(operator: "+" | "-" | "*", takesReals: boolean): FastPath {
  return (use) => {
    if (use.kinds.some(isRaw)) return takesReals ? onDoubles(use, operator) : undefined;
    const operands = use.repeatable();
    const exact = b.binary(operands[0].node, operator, operands[1].node);
    const factor = integerConstant(use.atoms[0]) ?? integerConstant(use.atoms[1]);
    const isExact = operator !== "*" || (factor !== undefined && factor > 0 && factor <= 2 ** EXACT_FACTOR_BITS);
    const inRange = isBetween(
      { ...operands[0], node: exact, atom: undefined },
      -Number.MAX_SAFE_INTEGER,
      Number.MAX_SAFE_INTEGER,
    );
    const ofIntegers = isExact
      ? operands.flatMap(fits)
      : [...operands.flatMap((operand) => (isWithin(operand.kinds, INTEGER) ? [] : fits(operand))), ...inRange];
    // A result with a fraction can only be a real, and needs no box.
    const mayBeReal = takesReals && use.kinds.every((kinds) => kinds & REAL);
    const tests = mayBeReal ? [b.logical(b.all(ofIntegers), "||", isFractional(exact))] : ofIntegers;
    // Adding 0 turns -0 into 0.
    const result = isExact ? exact : b.binary(exact, "+", b.number(0));
    return guarded(use, operands, [...operands.flatMap(isNumber), ...tests], result);
  };
}

const divide: FastPath = (use) => {
  if (use.kinds.some(isRaw)) return onDoubles(use, "/");
  const operands = use.repeatable();
  const ratio = b.binary(operands[0].node, "/", operands[1].node);
  return guarded(use, operands, [...operands.flatMap(isNumber), isFractional(ratio)], ratio);
};

/** A fast path for integers: `plan` gives its tests and its code. */
function onIntegers(plan: (...operands: Operand[]) => [b.Expression[], b.Expression]): FastPath {
  return (use) => {
    if (use.kinds.some(isRaw)) return undefined;
    const operands = use.repeatable();
    return guarded(use, operands, ...plan(...operands));
  };
}

function onSmall(build: (...nodes: b.Expression[]) => b.Expression): FastPath {
  return onIntegers((...operands) => [operands.flatMap(isSmall), build(...operands.map(({ node }) => node))]);
}

const integerNegate = onSmall((x) => b.binary(b.number(0), "-", x));

/** JavaScript takes the low 32 bits of any safe integer, which are all that such a mask keeps. */
const bitAnd = onIntegers((x, y) => {
  const mask = integerConstant(y.atom) ?? -1;
  const low = b.binary(x.node, "&", y.node);
  if (mask < 0 || mask >= 2 ** 32) return [[x, y].flatMap(isSmall), low];
  return [isSafe(x), mask < 2 ** 31 ? low : b.binary(low, ">>>", b.number(0))];
});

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

function equality(operator: "===" | "!=="): FastPath {
  return (use) => {
    const { kinds } = use;
    const empty = use.atoms.findIndex(isEmptyConstant);
    if (empty >= 0) return b.binary(b.member(use.once()[1 - empty].node, "isEmpty"), operator, b.boolean(true));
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

/** `field` of the first operand if it has it, as `value.ts` in the runtime promises. */
function field(read: (node: b.Expression) => b.Expression): FastPath {
  return (use) => {
    const operands = use.repeatable();
    return b.logical(read(operands[0].node), "??", slow(use, operands));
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

const prepend: FastPath = (use) => {
  const isSequence = isWithin(use.kinds[1], SEQUENCE);
  const operands = isSequence ? use.once() : use.repeatable();
  const cell = b.construct(
    use.context.hot("Cell"),
    operands.map((operand) => valueOf(use.context, operand)),
  );
  const tests = isSequence ? [] : [b.binary(b.member(operands[1].node, "isEmpty"), "!==", b.UNDEFINED)];
  return guarded(use, operands, tests, cell);
};

const not: FastPath = (use) => {
  if (isWithin(use.kinds[0], kind.LOGICAL)) return b.unary("!", use.once()[0].node);
  const operands = use.repeatable();
  const [{ node }] = operands;
  const isFalse = b.logical(b.binary(node, "===", b.boolean(false)), "||", slow(use, operands));
  return b.logical(b.binary(node, "!==", b.boolean(true)), "&&", isFalse);
};

function mathematical(name: string): FastPath {
  const apply = (node: b.Expression): b.Expression => b.call(b.member(b.name("Math"), name), [node]);
  return (use) => {
    if (isDouble(use.kinds[0])) return { raw: apply(use.once()[0].node) };
    const operands = use.repeatable();
    const [{ node }] = operands;
    return {
      raw: b.conditional(b.hasType(node, "number"), apply(node), use.context.call("toDouble", [slow(use, operands)])),
    };
  };
}

/** An element of an array, or `undefined` for anything else. A number that is no index finds nothing. */
function element([array, index]: readonly Operand[]): b.Expression {
  const found = b.optionalMember(b.member(array.node, "items"), index.node);
  return isDouble(index.kinds) ? found : b.conditional(b.hasType(index.node, "number"), found, b.UNDEFINED);
}

const mayIndexArray = ({ kinds }: Use): boolean => Boolean(kinds[0] & kind.ARRAY && kinds[1] & kind.SAFE_INTEGER);

const get: FastPath = (use) => {
  if (!mayIndexArray(use)) return undefined;
  const operands = use.repeatable();
  return b.logical(element(operands), "??", slow(use, operands));
};

const put: FastPath = (use) => {
  if (!mayIndexArray(use)) return undefined;
  const operands = use.repeatable();
  const [array, index, value] = operands;
  const store = b.assign(b.member(b.member(array.node, "items"), index.node), valueOf(use.context, value));
  return guarded(use, operands, [b.binary(element(operands), "!==", b.UNDEFINED)], store);
};

/** By the name of the runtime's function that each stands in front of. */
export const FAST_PATHS: Partial<Record<RuntimeName, FastPath>> = {
  add: arithmetic("+", true),
  subtract: arithmetic("-", true),
  multiply: arithmetic("*", true),
  divide,
  negate: (use) => (isRaw(use.kinds[0]) ? { raw: b.unary("-", use.once()[0].node) } : integerNegate(use)),
  minimum: onSmall((x, y) => b.conditional(b.binary(x, "<", y), x, y)),
  maximum: onSmall((x, y) => b.conditional(b.binary(x, ">", y), x, y)),

  integerAdd: arithmetic("+", false),
  integerSubtract: arithmetic("-", false),
  integerMultiply: arithmetic("*", false),
  integerNegate,
  quotient: onIntegers((x, y) => [
    [...isSmall(x), ...isSmall(y), ...isBetween(y, 1)],
    b.binary(b.binary(x.node, "/", y.node), "|", b.number(0)),
  ]),
  remainder: onIntegers((x, y) => [
    [...isSafe(x), ...isSafe(y), ...isBetween(x, 0), ...isBetween(y, 1)],
    b.binary(x.node, "%", y.node),
  ]),
  bitNot: onSmall((x) => b.unary("~", x)),
  bitAnd,
  bitAndNot: onSmall((x, y) => b.binary(x, "&", b.unary("~", y))),
  bitOr: onSmall((x, y) => b.binary(x, "|", y)),
  bitXor: onSmall((x, y) => b.binary(x, "^", y)),
  shiftLeft: onIntegers((x, y) => [
    [...isSmall(x), ...isSmall(y), ...isBetween(y, 0, EXACT_FACTOR_BITS)],
    b.binary(x.node, "*", b.binary(b.number(1), "<<", y.node)),
  ]),
  shiftRight: onIntegers((x, y) => [
    [...isSmall(x), ...isSmall(y), ...isBetween(y, 0, 31)],
    b.binary(x.node, ">>", y.node),
  ]),

  less: comparison("<"),
  greater: comparison(">"),
  lessOrEqual: comparison("<="),
  greaterOrEqual: comparison(">="),
  equal: equality("==="),
  unequal: equality("!=="),
  not,

  head: field((node) => b.member(node, "head")),
  tail: field((node) => b.member(node, "tail")),
  prepend,
  sequenceEqual: sequenceEquality(true),
  sequenceUnequal: sequenceEquality(false),

  empty: field((node) => b.member(node, "isEmpty")),
  length: field((node) => b.optionalMember(b.member(node, "items"), "length")),
  get,
  put,
  toReal: (use) => (isDouble(use.kinds[0]) ? { raw: use.once()[0].node } : undefined),
  abs: (use) => (isRaw(use.kinds[0]) ? mathematical("abs")(use) : undefined),
  sqrt: mathematical("sqrt"),
  exp: mathematical("exp"),
  log: mathematical("log"),
  sin: mathematical("sin"),
  cos: mathematical("cos"),
};

/** The code for an operation, fast where it can be. */
export function emitOperation(use: Use): Pick<Operand, "node" | "raw"> {
  const code = FAST_PATHS[use.name]?.(use) ?? slow(use, use.once());
  return "type" in code ? { node: code, raw: false } : { node: code.raw, raw: true };
}
