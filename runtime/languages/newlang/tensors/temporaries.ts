/**
 * Fresh memory costs more than a loop over it, so a result takes the memory of an operand that nothing else will see:
 * in `a * b + c`, the sum is written over the product.
 */
import type { Site } from "../../../index.ts";
import { type Elements, sizeOf, Store, Tensor, zeros } from "../values/tensor.ts";
import type { ElementType } from "../values/types.ts";
import type { Value } from "../values/value.ts";
import { haveSameShape } from "./traversal.ts";

/** Less memory is quickly had, and more is not worth holding on to. */
const [LEAST_SPARE_BYTES, MOST_SPARE_BYTES] = [2 ** 16, 2 ** 28];

/** The memory of the last temporary that no result took, as the second product in `a * b + c * d`. */
let spare: { readonly type: ElementType; readonly data: Elements } | undefined;

/** Marks an operand that was made just now, and that only its operator will see. */
export function temporary<T extends Value>(operand: T): T {
  if (operand instanceof Tensor) operand.isTemporary = true;
  return operand;
}

/** A tensor whose elements are all about to be written. It may be one of the operands. */
export function roomForResult(
  operands: readonly Tensor[],
  type: ElementType,
  shape: readonly number[],
  site: Site,
): Tensor {
  for (const operand of operands) {
    if (!operand.isTemporary || operand.type !== type || !haveSameShape(operand.shape, shape)) continue;
    operand.isTemporary = operand.store.isFixed = false;
    return operand;
  }
  const data = spare?.type === type ? spare.data : undefined;
  if (data?.length !== sizeOf(shape) * type.parts) return zeros(type, shape, site);
  spare = undefined;
  return new Tensor(new Store(type, data), shape);
}

/** Keeps the memory of an operand for a later result, if it is a temporary whose operation has ended. */
export function release({ isTemporary, store: { type, data } }: Tensor): void {
  const isWorthKeeping = isTemporary && data.byteLength >= LEAST_SPARE_BYTES && data.byteLength <= MOST_SPARE_BYTES;
  if (isWorthKeeping) spare = { type, data };
}
