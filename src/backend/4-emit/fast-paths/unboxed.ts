/** The code for operations on split values, which `3-optimise/unboxing.ts` introduces and explains. */
import type { Atom, UnboxedOperation, UnboxedPart } from "../../2-cps/cps.ts";
import { ANY_VALUE, knowledge } from "../../3-optimise/knowledge.ts";
import { REAL, SAFE_INTEGER } from "../../../core/kinds.ts";
import * as b from "../builders.ts";
import { heldAs, isDouble, type Operand, valueOf } from "../operand.ts";
import { asDouble } from "./arithmetic.ts";
import { element, hasElement, slot } from "./collections.ts";
import { emitOperation } from "./index.ts";
import { realField, storeInTwin, valueBesideTwin } from "./records.ts";
import { distinct, global, holdsReal, slow, type Use } from "./use.ts";

/** An operand that may be split: if it has a `double` part, its `node` is the value part. */
type SplitOperand = Operand & { readonly double?: b.Expression };

const SIGNS = { add: "+", subtract: "-", multiply: "*", divide: "/" } as const;

const MATH = { minimum: "min", maximum: "max", abs: "abs" } as const;

const isAbsent = ({ node }: Operand): b.Expression => b.binary(node, "===", b.UNDEFINED);

export function emitUnboxedPart(use: Use, { name, gives }: UnboxedPart): Pick<Operand, "node" | "raw"> {
  const flat = use.repeatable();
  const operands: SplitOperand[] = [];
  for (let index = 0; index < flat.length; index += 2) {
    const { node, kinds, range, isFilled, raw, atom } = flat[index];
    const double = flat[index + 1].atom!.kind === "nothing" ? undefined : flat[index + 1].node;
    operands.push({ node, kinds, range, isFilled, raw, atom, double });
  }
  if (name === "split") return split(operands);
  if (gives === "double") return { node: doublePart(use, name, operands), raw: true };
  if (gives === "converted") return { node: converted(use, name as keyof typeof SIGNS, operands), raw: true };
  if (gives === "boxed") return { node: boxed(use, operands), raw: false };
  if (name === "consume") return consume(use, operands);
  const emit = name === "read" ? get : name === "write" ? put : arithmetic;
  return { node: emit(use, operands), raw: false };
}

/** The value part of a whole value or, given that too, its double part. */
function split([whole, first]: readonly SplitOperand[]): Pick<Operand, "node" | "raw"> {
  const { node } = whole;
  if (first === undefined) return { node: b.conditional(holdsReal(whole), b.UNDEFINED, node), raw: false };
  const double = b.conditional(b.hasType(node, "number"), node, b.unary("+", b.member(node, "real")));
  return { node: b.conditional(isAbsent(first), double, b.number(0)), raw: true };
}

function boxed({ context }: Use, [{ node, double }]: readonly SplitOperand[]): b.Expression {
  return b.logical(node, "??", context.call("real", [double!]));
}

/** The operation as the ordinary fast paths take it, with these operands. */
function unsplit(use: Use, operands: Operand[]): Use {
  const atoms = operands.map(({ atom }) => atom!);
  const kinds = operands.map((operand) => operand.kinds);
  const given = (): Operand[] => operands;
  const operandsOf = (some: readonly Atom[]): Operand[] => some.map((atom) => operands[atoms.indexOf(atom)]);
  return {
    ...use,
    atoms,
    known: operands,
    kinds,
    isCold: false,
    once: given,
    repeatable: given,
    operandsOf,
  };
}

function ordinary(use: Use, operands: Operand[]): Pick<Operand, "node" | "raw"> {
  return emitOperation(unsplit(use, operands));
}

/** An operation whose result needs no splitting. It is written twice: for bare doubles, and for anything else. */
function consume(use: Use, operands: SplitOperand[]): Pick<Operand, "node" | "raw"> {
  const parted = distinct(operands).filter(({ double }) => double);
  const bare = ordinary(
    use,
    operands.map((each) => (each.double ? { ...each, ...knowledge(REAL), node: each.double, raw: true } : each)),
  );
  const other = ordinary(use, operands);
  let alike = bare.raw ? heldAs(use.context, other, REAL) : valueOf(use.context, other);
  if (parted.length > 1) {
    const mixed = slow(
      use,
      operands.map((each) => joined(use, each)),
    );
    alike = b.conditional(b.logical(isAbsent(parted[0]), "||", isAbsent(parted[1])), mixed, alike);
  }
  return { node: b.conditional(b.all(parted.map(isAbsent)), bare.node, alike), raw: bare.raw };
}

function joined(use: Use, operand: SplitOperand): Operand {
  const { kinds, range } = ANY_VALUE;
  return { node: boxed(use, [operand]), kinds, range, isFilled: false, raw: false, atom: operand.atom };
}

function arithmetic(use: Use, operands: SplitOperand[]): b.Expression {
  const each = distinct(operands);
  // The cheap tests come first, and mostly settle it.
  const tests = [
    ...each.filter(({ double }) => double).map(isAbsent),
    ...each.filter(({ kinds }) => kinds & REAL).map(holdsReal),
  ];
  const hasReal = tests.reduce((left, right) => b.logical(left, "||", right));
  const others = operands.map((operand) => ({ ...operand, kinds: operand.kinds & ~REAL }));
  return b.conditional(hasReal, b.UNDEFINED, ordinary(use, others).node);
}

function get(use: Use, operands: SplitOperand[]): b.Expression {
  if (realField(operands)) return valueBesideTwin(unsplit(use, operands));
  const whole = b.logical(element(use, operands), "??", slow(use, operands));
  return b.conditional(hasElement(use, "reals", operands), b.UNDEFINED, whole);
}

function put(use: Use, operands: SplitOperand[]): b.Expression {
  const [array, index, value] = operands;
  const isRaw = b.logical(isAbsent(value), "&&", hasElement(use, "reals", operands));
  const whole = (): b.Expression => ordinary(use, [array, index, joined(use, value)]).node;
  const field = realField(operands);
  if (field) {
    return storeInTwin(field, value.double!, whole(), [isAbsent(value)]);
  }
  return b.conditional(isRaw, b.assign(slot(use, "reals", operands), value.double!), whole());
}

/**
 * An operation whose result is wanted only as a double. Doubles give the nearest one for safe integers too, but for the
 * sign of a zero. The runtime sees to that, and to any other operand, which makes `NaN`.
 */
function converted(use: Use, name: keyof typeof SIGNS, operands: SplitOperand[]): b.Expression {
  const [left, right] = operands.map((operand) => {
    const { node, kinds, double } = operand;
    const whole = b.conditional(b.hasType(node, "number"), node, b.unary("+", b.member(node, "real")));
    return double ? b.conditional(isAbsent(operand), double, b.unary("+", whole)) : isDouble(kinds) ? node : whole;
  });
  const result = use.temporary();
  const computed = b.assign(result, b.binary(left, SIGNS[name], right));
  const general = slow(
    use,
    operands.map((operand) => (operand.double ? joined(use, operand) : operand)),
  );
  const otherwise = b.unary("+", use.context.call("toDouble", [general]));
  if (name === "add" || name === "subtract") return b.conditional(b.binary(computed, "===", result), result, otherwise);
  const mayBeIntegers = distinct(operands).filter(({ kinds }) => kinds !== SAFE_INTEGER);
  const areIntegers = b.all(mayBeIntegers.map(({ node }) => global("Number", "isSafeInteger", node)));
  const isRealZero = b.logical(b.binary(result, "===", b.number(0)), "&&", b.not(areIntegers));
  const isSure = b.logical(b.binary(global("Math", "abs", computed), ">", b.number(0)), "||", isRealZero);
  return b.conditional(isSure, result, otherwise);
}

function onDoubles(name: UnboxedOperation, doubles: b.Expression[]): b.Expression {
  if (name === "negate") return b.unary("-", doubles[0]);
  if (name in SIGNS) return b.binary(doubles[0], SIGNS[name as keyof typeof SIGNS], doubles[1]);
  return b.call(b.member(b.name("Math"), MATH[name as keyof typeof MATH]), doubles);
}

/** The double part of a result. `first` is its value part, if the result may be other than a real. */
function doublePart(use: Use, name: UnboxedPart["name"], operands: SplitOperand[]): b.Expression {
  const count = name === "negate" || name === "abs" ? 1 : 2;
  const first = operands.at(count);
  // The `+` tells the engine that both branches give a number, or it would box the double to merge them.
  const doubleOf = (operand: SplitOperand): b.Expression =>
    operand.double
      ? b.conditional(isAbsent(operand), operand.double, b.unary("+", asDouble(use, operand)))
      : asDouble(use, operand);
  const double =
    name === "read"
      ? (realField(operands)?.twin ?? slot(use, "reals", operands))
      : onDoubles(name as UnboxedOperation, operands.slice(0, count).map(doubleOf));
  return first ? b.conditional(isAbsent(first), double, b.number(0)) : double;
}
