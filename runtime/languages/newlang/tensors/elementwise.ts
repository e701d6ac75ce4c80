/** Arithmetic on tensors: chooses the shape and the type of the result, and the loop that is made for the operands. */
import { fail, type Site } from "../../../index.ts";
import { elementTypeOf, type Numeric } from "../values/classify.ts";
import { doubleOf } from "../values/scalars.ts";
import { type Numbers, showShape, Store, Tensor } from "../values/tensor.ts";
import { DOUBLE, type ElementType, FLOAT, INT, LONG, narrowestType, widerType } from "../values/types.ts";
import { asTensor, castInto, elementsOf, findElement, storageName } from "./copying.ts";
import { FLAT_LOOPS, LOOPS } from "./generated/loops.js";
import { release, roomForResult, temporary } from "./temporaries.ts";
import { broadcastShape, type Misfit, traverse } from "./traversal.ts";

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

interface Prepared {
  readonly left: Tensor;
  readonly right: Tensor;
  readonly name: string;
}

/** How a flat loop reads an operand, if it can. */
function flatForm(operand: Tensor, result: Tensor): string {
  if (operand.shape.length === 0) return "Scalar";
  return operand.size === result.size && operand.isContiguous ? "Vector" : "Strided";
}

/** The operands in the types that a loop reads them in, and the name of that loop. */
function prepare(operation: Operation, a: Numeric, b: Numeric, type: ElementType, site: Site): Prepared {
  if (type === LONG && `${operation}IntoLong` in LOOPS && [a, b].every((each) => elementTypeOf(each) !== LONG)) {
    return { left: asTensor(a, site, INT), right: asTensor(b, site, INT), name: `${operation}IntoLong` };
  }
  // Loops exist for each pair of the types that are JavaScript numbers. Other operands first take the result's type.
  const isUniform = type === LONG || type.family === "complex" || operation === "power";
  const [left, right] = [a, b].map((operand) => {
    if (operand instanceof Tensor && (operand.type === type || (!isUniform && operand.type !== LONG))) return operand;
    return temporary(asTensor(operand, site, type));
  });
  return { left, right, name: operation + storageName(left.type) + storageName(right.type) };
}

function runLoop({ left, right, name }: Prepared, result: Tensor, site: Site): Misfit | undefined {
  const flat = FLAT_LOOPS[name + flatForm(left, result) + flatForm(right, result)];
  if (!flat) return traverse(LOOPS[name]!, left, right, result);
  const { data, type } = result.store;
  return flat(elementsOf(left, site), elementsOf(right, site), data, type.least | 0, type.greatest | 0);
}

/** Combines two operands, of which at least one is a tensor. If a result does not fit, it starts again in a wider type. */
export function combine(operation: Operation, a: Numeric, b: Numeric, site: Site): Tensor {
  if (operation === "power" && b === 2) return combine("multiply", a, a, site);
  const [first, second] = [a, b].map((operand) => (operand instanceof Tensor ? operand.shape : []));
  const shape =
    broadcastShape(first, second) ??
    fail(site, `\`${SIGNS[operation]}\` cannot combine the shapes ${showShape(first)} and ${showShape(second)}`);

  // The first results, if they were written over an operand that then proved too narrow.
  let finished: Store | undefined;
  for (let type = resultType(operation, a, b, site); ;) {
    const operands = prepare(operation, a, b, type, site);
    const { left, right } = operands;
    const result = roomForResult([left, right], type, shape, site);
    const misfit = runLoop(operands, result, site);
    if (misfit === undefined) {
      if (finished) castInto(result.store, 0, finished);
      release(left);
      release(right);
      return result;
    }
    const [at, value] = misfit;
    if (Number.isNaN(value)) dividedByZero(operation, site);
    if (type === LONG) passedLong(operation, site);
    if (result === a || result === b) {
      finished = new Store(type, result.store.data.slice(0, at));
      // Ones stand in for the lost elements, since no operation on them fails or needs a still wider type.
      (result.store.data as Numbers).fill(1, 0, at);
    }
    type = widerType(type, narrowestType(value));
  }
}
