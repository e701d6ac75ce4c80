/**
 * Lowers modular arithmetic that is wide only so that a product does not wrap, with no `bigint`:
 *
 *     целN((целN64(a) * b + c) % m)      remainderOfProduct(a, b, c, m) | 0
 */
import * as t from "../../../core/terms.ts";
import type { Expression, ExpressionOf } from "../3-check/tree.ts";
import { holds, INTEGER, integer } from "../3-check/types.ts";
import { wrap } from "./arithmetic.ts";
import type { Context, Lowered } from "./context.ts";
import { fallible, isWide } from "./nodes.ts";

/** The value before it was widened, or a constant, if it fits 32 bits. */
function narrowed(node: Expression): Expression | undefined {
  if (node.kind === "convert")
    return node.operand.type.kind === "integer" && !isWide(node.operand.type) ? node.operand : undefined;
  const type =
    node.kind === "constant" && [INTEGER, integer(32, false)].find((each) => holds(each, node.value as bigint));
  return type ? { ...node, type } : undefined;
}

const sidesOf = (node: Expression, sign: string): Expression[] | undefined =>
  node.kind === "binary" && node.sign === sign ? [node.left, node.right] : undefined;

/** Gives nothing for a conversion of any other shape. */
export function lowerResidue(context: Context, { operand, type }: ExpressionOf<"convert">): Lowered | undefined {
  const wide = operand.type;
  if (type.kind !== "integer" || isWide(type) || wide.kind !== "integer" || wide.bits !== 64 || !wide.isSigned)
    return undefined;
  const [dividend, modulus] = sidesOf(operand, "%") ?? [];
  if (!dividend) return undefined;
  const [product, addend] = sidesOf(dividend, "+") ?? [
    dividend,
    { kind: "constant", value: 0n, type: wide, at: dividend.at },
  ];
  const operands = [...(sidesOf(product, "*") ?? []), addend, modulus].flatMap((each) => narrowed(each) ?? []);
  if (operands.length !== 4) return undefined;
  const divisor = t.logical(t.operand(3), "||", fallible("zeroDivisor", t.constant("%")));
  const term = wrap(type, t.call(context.helpers.hot("remainderOfProduct"), t.A, t.B, t.C, divisor));
  return (function* (): Lowered {
    return context.compute(term, yield* context.operands(operands), type, operand.at);
  })();
}
