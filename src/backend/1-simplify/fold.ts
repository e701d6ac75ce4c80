/** Folds the operations on constants that stand for other constants, such as `-1` and `1/0`. The engine folds the rest. */
import type { OperatorName } from "../../core/operators.ts";
import type { Literal } from "../../core/tree.ts";

/** Past this, folding could make a constant grow without bound. */
const LARGEST = 2n ** 64n;

export function fold(operator: OperatorName, [a, b]: readonly Literal[]): Literal | undefined {
  if (a.type === "logical") return operator === "not" ? { type: "logical", value: !a.value } : undefined;
  if (a.type === "real") return operator === "negate" ? { type: "real", value: -a.value } : undefined;
  if (a.type !== "integer") return undefined;
  if (operator === "negate" || operator === "integerNegate") return { type: "integer", value: -a.value };
  if (b?.type !== "integer") return undefined;
  if (operator === "divide" && b.value === 0n) return { type: "real", value: Number(a.value) / 0 };
  const value = foldIntegers(operator, a.value, b.value);
  return value !== undefined && -LARGEST <= value && value <= LARGEST ? { type: "integer", value } : undefined;
}

function foldIntegers(operator: OperatorName, a: bigint, b: bigint): bigint | undefined {
  switch (operator) {
    case "add":
    case "integerAdd":
      return a + b;
    case "subtract":
    case "integerSubtract":
      return a - b;
    case "multiply":
    case "integerMultiply":
      return a * b;
    case "shiftLeft":
      return 0n <= b && b <= 64n ? a << b : undefined;
    default:
      return undefined;
  }
}
