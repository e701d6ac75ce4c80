/** Computes operations on constants. What would fail is left as it is, to fail when the program runs. */
import * as arithmetic from "../../../../runtime/languages/enot/arithmetic.ts";
import { isCharacterCode } from "../1-tokens/literals.ts";
import type { Constant, Expression } from "./tree.ts";
import { holds, type IntegerType, rangeOf, type Type } from "./types.ts";

type Complex = arithmetic.Complex;

/** Constants that double one another would otherwise fill the compiler's memory. */
const LONGEST_FOLDED_STRING = 100_000;

/** The library's functions of one real that are one of `Math`'s. */
export const MATH_FUNCTIONS = new Map<string, "sqrt" | "exp" | "log" | "sin" | "cos" | "tan" | "atan">([
  ["корень", "sqrt"],
  ["экспонента", "exp"],
  ["логарифм", "log"],
  ["синус", "sin"],
  ["косинус", "cos"],
  ["тангенс", "tan"],
  ["арктангенс", "atan"],
]);
const ROUNDINGS = new Map([
  ["пол", Math.floor],
  ["потолок", Math.ceil],
  ["округлить", arithmetic.round],
]);

/** The node as a constant, if its operands are constants and it can be computed. */
export function fold(node: Expression): Expression {
  const value = compute(node);
  return value === undefined ? node : { kind: "constant", value: fit(value, node.type), type: node.type, at: node.at };
}

function compute(node: Expression): Constant | undefined {
  switch (node.kind) {
    case "convert":
      return node.operand.kind === "constant" ? convert(node.operand.value, node.type) : undefined;
    case "unary":
      return node.operand.kind === "constant" ? unary(node.sign, node.operand.value, node.type) : undefined;
    case "binary": {
      const { sign, left, right } = node;
      return left.kind === "constant" && right.kind === "constant"
        ? binary(sign, left.value, right.value, left.type)
        : undefined;
    }
    case "conditional": {
      const { test, yes, no } = node;
      if (test.kind !== "constant" || yes.kind !== "constant" || no.kind !== "constant") return undefined;
      return test.value ? yes.value : no.value;
    }
    case "library":
      return node.arguments[0]?.kind === "constant" ? library(node.name, node.arguments[0].value) : undefined;
    default:
      return undefined;
  }
}

/** Wraps or rounds a result to its type. */
function fit(value: Constant, type: Type): Constant {
  if (type.kind === "integer") return (type.isSigned ? BigInt.asIntN : BigInt.asUintN)(type.bits, value as bigint);
  if (type.kind === "real" && type.bits === 32) return Math.fround(value as number);
  return type.kind === "complex" && type.bits === 32 ? arithmetic.roundComplex(value as Complex) : value;
}

function convert(value: Constant, type: Type): Constant | undefined {
  switch (type.kind) {
    case "integer":
      if (typeof value === "bigint") return value;
      return Number.isFinite(value) ? BigInt(Math.trunc(value as number)) : undefined;
    case "real":
      return realOf(value, type.bits);
    case "complex":
      return typeof value === "object" ? value : { re: realOf(value, type.bits), im: 0 };
    case "character":
    case "enumeration":
      return ordinal(value as bigint, type);
    case "string":
      return String.fromCodePoint(Number(value));
    default:
      return value === null ? null : undefined;
  }
}

function realOf(value: Constant, bits: number): number {
  return typeof value === "bigint" && bits === 32 ? arithmetic.singleOf(value) : Number(value);
}

function ordinal(value: bigint, type: Type): bigint | undefined {
  return type.kind === "integer" || (type.kind === "character" ? isCharacterCode(value) : holds(type, value))
    ? value
    : undefined;
}

function unary(sign: string, value: Constant, type: Type): Constant | undefined {
  if (sign === "!") return !value;
  if (typeof value === "string") return BigInt([...value].length);
  if (typeof value === "number") return -value;
  if (typeof value === "object") return value && { re: -value.re, im: -value.im };
  if (typeof value !== "bigint") return undefined;
  if (sign === "-" || sign === "~") return sign === "-" ? -value : ~value;
  const next = value + (sign.startsWith("+") ? 1n : -1n);
  const count = rangeOf(type)[1] + 1n;
  return ordinal(sign.endsWith("<") && type.kind !== "integer" ? (next + count) % count : next, type);
}

const COMPARISONS = new Map<string, (a: number | bigint, b: number | bigint) => boolean>([
  ["==", (a, b) => a === b],
  ["!=", (a, b) => a !== b],
  ["<", (a, b) => a < b],
  [">", (a, b) => a > b],
  ["<=", (a, b) => a <= b],
  [">=", (a, b) => a >= b],
]);

function binary(sign: string, a: Constant, b: Constant, type: Type): Constant | undefined {
  const compare = COMPARISONS.get(sign);
  if (typeof a === "string") {
    if (typeof b !== "string") return characterAt(a, b as bigint);
    return compare
      ? compare(arithmetic.compareCodePoints(a, b), 0)
      : a.length + b.length > LONGEST_FOLDED_STRING
        ? undefined
        : a + b;
  }
  if (typeof a === "boolean")
    return compare ? compare(Number(a), Number(b)) : logical(sign.replace(".", ""), a, b as boolean);
  if (a === null) return sign === "==";
  if (typeof a === "object") return complex(sign, a, b as Complex);
  if (compare) return compare(a, b as typeof a);
  return typeof a === "number" ? real(sign, a, b as number) : integer(sign, a, b as bigint, type as IntegerType);
}

function characterAt(text: string, index: bigint): bigint | undefined {
  const character = [...text][Number(index)] as string | undefined;
  return character === undefined ? undefined : BigInt(character.codePointAt(0)!);
}

function logical(sign: string, a: boolean, b: boolean): boolean {
  if (sign === "^^") return a !== b;
  const right = sign.startsWith("!") ? !b : b;
  return sign.endsWith("||") ? a || right : a && right;
}

function real(sign: string, a: number, b: number): number | undefined {
  return { "+.": a + b, "-.": a - b, "*.": a * b, "/.": a / b, "%.": a % b, "**.": a ** b }[sign];
}

/** The runtime's function for each operator on complex numbers. */
export const COMPLEX_FUNCTIONS = new Map<string, `${"add" | "subtract" | "multiply" | "divide"}Complex`>([
  ["+.", "addComplex"],
  ["-.", "subtractComplex"],
  ["*.", "multiplyComplex"],
  ["/.", "divideComplex"],
]);

function complex(sign: string, a: Complex, b: Complex): Constant {
  const name = COMPLEX_FUNCTIONS.get(sign);
  return name ? arithmetic[name](a, b) : (a.re === b.re && a.im === b.im) === (sign === "==");
}

function integer(sign: string, a: bigint, b: bigint, { bits }: IntegerType): bigint | undefined {
  if (sign === "/" || sign === "%") return b === 0n ? undefined : sign === "/" ? a / b : a % b;
  if (sign === "**") return b < 0n ? undefined : arithmetic.lowBitsOfPower(a, b);
  const count = b < bits ? b : BigInt(bits);
  if (sign === "<<" || sign === ">>") return b < 0n ? undefined : sign === "<<" ? a << count : a >> count;
  return { "+": a + b, "-": a - b, "*": a * b, "|": a | b, "~|": a | ~b, "^": a ^ b, "&": a & b, "~&": a & ~b }[sign];
}

function library(name: string, value: Constant): Constant | undefined {
  if (name === "модуль" && typeof value === "bigint") return value < 0n ? -value : value;
  if (typeof value === "object" && value) {
    return { модуль: Math.hypot(value.re, value.im), вещ_часть: value.re, мним_часть: value.im }[name];
  }
  if (typeof value !== "number") return undefined;
  if (ROUNDINGS.has(name)) return Number.isFinite(value) ? ROUNDINGS.get(name)!(value) + 0 : undefined;
  return name === "модуль"
    ? Math.abs(value)
    : MATH_FUNCTIONS.has(name)
      ? Math[MATH_FUNCTIONS.get(name)!](value)
      : undefined;
}
