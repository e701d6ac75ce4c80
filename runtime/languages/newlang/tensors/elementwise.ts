/** Arithmetic on tensors: chooses the shape and the type of the result, and the loop that is made for the operands. */
import { fail, type Site } from "../../../index.ts";
import { elementTypeOf, type Numeric } from "../values/classify.ts";
import { doubleOf } from "../values/scalars.ts";
import { showShape, Tensor, zeros } from "../values/tensor.ts";
import { DOUBLE, type ElementType, FLOAT, INT, LONG, narrowestType, widerType } from "../values/types.ts";
import { asTensor, elementsOf, findElement, storageName } from "./copying.ts";
import { FLAT_LOOPS, LOOPS } from "./generated/loops.js";
import { broadcastShape, type Loop, traverse } from "./traversal.ts";

export const SIGNS = {
  add: "+",
  subtract: "-",
  multiply: "*",
  divide: "/",
  quotient: "//",
  remainder: "%",
  power: "**",
};

export type Operation = keyof typeof SIGNS;

export function passedLong(operation: Operation, site: Site): never {
  return fail(site, `the result of \`${SIGNS[operation]}\` passes the range of :Long`);
}

export function dividedByZero(operation: Operation, site: Site): never {
  return fail(site, `\`${SIGNS[operation]}\` cannot divide by zero`);
}

function resultType(operation: Operation, a: Numeric, b: Numeric, site: Site): ElementType {
  const [left, right] = [elementTypeOf(a), elementTypeOf(b)];
  const type = widerType(left, right);
  if (type.family === "complex") return type;
  if (operation === "divide") return left === FLOAT && right === FLOAT ? FLOAT : DOUBLE;
  if (operation !== "power" || type.family === "real") return type;
  return findElement(b, (exponent) => doubleOf(exponent) < 0, site) === undefined ? type : DOUBLE;
}

/** How a flat loop reads an operand, if it can. */
function flatForm(operand: Tensor, result: Tensor): string {
  if (operand.shape.length === 0) return "Scalar";
  return operand.size === result.size && operand.isContiguous ? "Vector" : "Strided";
}

/** Runs the best loop for these operands. */
function compute(operation: Operation, a: Numeric, b: Numeric, result: Tensor, site: Site): ReturnType<Loop> {
  const { type } = result;
  const intoLong =
    type === LONG && [a, b].every((each) => elementTypeOf(each) !== LONG) && LOOPS[`${operation}IntoLong`];
  if (intoLong) return traverse(intoLong, asTensor(a, site, INT), asTensor(b, site, INT), result);
  // Loops exist for each pair of the types that are JavaScript numbers. Other operands first take the result's type.
  const isUniform = type === LONG || type.family === "complex" || operation === "power";
  const [left, right] = [a, b].map((operand) => {
    const isKept = operand instanceof Tensor && !isUniform && operand.type !== LONG;
    return asTensor(operand, site, isKept ? undefined : type);
  });
  const name = operation + storageName(left.type) + storageName(right.type);
  const flat = FLAT_LOOPS[name + flatForm(left, result) + flatForm(right, result)];
  if (!flat) return traverse(LOOPS[name]!, left, right, result);
  return flat(elementsOf(left, site), elementsOf(right, site), result.store.data, type.least | 0, type.greatest | 0);
}

/** Combines two operands, of which at least one is a tensor. If a result does not fit, it starts again in a wider type. */
export function combine(operation: Operation, a: Numeric, b: Numeric, site: Site): Tensor {
  if (operation === "power" && b === 2) return combine("multiply", a, a, site);
  const [first, second] = [a, b].map((operand) => (operand instanceof Tensor ? operand.shape : []));
  const shape =
    broadcastShape(first, second) ??
    fail(site, `\`${SIGNS[operation]}\` cannot combine the shapes ${showShape(first)} and ${showShape(second)}`);

  for (let type = resultType(operation, a, b, site); ;) {
    const result = zeros(type, shape, site);
    const misfit = compute(operation, a, b, result, site);
    if (misfit === undefined) return result;
    if (Number.isNaN(misfit)) dividedByZero(operation, site);
    if (type === LONG) passedLong(operation, site);
    type = widerType(type, narrowestType(misfit));
  }
}
