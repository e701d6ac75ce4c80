/** Arithmetic on tensors: chooses the shape and the type of the result, and the loop that is made for the operands. */
import { fail, type Site } from "../../../index.ts";
import { elementTypeOf, type Numeric } from "../values/classify.ts";
import { doubleOf } from "../values/scalars.ts";
import { showShape, Tensor, zeros } from "../values/tensor.ts";
import { DOUBLE, type ElementType, FLOAT, LONG, narrowestType, widerType } from "../values/types.ts";
import { asTensor, findElement, storageName } from "./copying.ts";
import { LOOPS } from "./generated/loops.js";
import { broadcastShape, traverse } from "./traversal.ts";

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

/** Combines two operands, of which at least one is a tensor. If a result does not fit, it starts again in a wider type. */
export function combine(operation: Operation, a: Numeric, b: Numeric, site: Site): Tensor {
  if (operation === "power" && b === 2) return combine("multiply", a, a, site);
  const [first, second] = [a, b].map((operand) => (operand instanceof Tensor ? operand.shape : []));
  const shape =
    broadcastShape(first, second) ??
    fail(site, `\`${SIGNS[operation]}\` cannot combine the shapes ${showShape(first)} and ${showShape(second)}`);

  for (let type = resultType(operation, a, b, site); ;) {
    // Loops exist for each pair of the types that are JavaScript numbers. Other operands first take the result's type.
    const isUniform = type === LONG || type.family === "complex" || operation === "power";
    const [left, right] = [a, b].map((operand) => {
      const isKept = operand instanceof Tensor && !isUniform && operand.type !== LONG;
      return asTensor(operand, site, isKept ? undefined : type);
    });
    const result = zeros(type, shape, site);
    const loop = LOOPS[operation + storageName(left.type) + storageName(right.type)]!;
    const misfit = traverse(loop, left, right, result);
    if (misfit === undefined) return result;
    if (Number.isNaN(misfit)) dividedByZero(operation, site);
    if (type === LONG) passedLong(operation, site);
    type = widerType(type, narrowestType(misfit));
  }
}
