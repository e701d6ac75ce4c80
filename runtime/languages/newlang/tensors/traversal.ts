/** Runs a generated loop over two tensors of one shape, whatever their strides. */
import type { Elements, Tensor } from "../values/tensor.ts";
import type { ElementType } from "../values/types.ts";

/** One operand's way through a plane: where it starts, and how far it moves for each column and after each row. */
export interface Walk {
  readonly data: Elements;
  start: number;
  readonly step: number;
  readonly skip: number;
}

export interface Plane {
  readonly rows: number;
  readonly columns: number;
  readonly left: Walk;
  readonly right: Walk;
  /** Results go here, one after another, from `filled` on. */
  readonly out: Elements;
  filled: number;
  readonly type: ElementType;
}

/** The first result that the type cannot hold, which is NaN after a zero divisor, and where it was to go. */
export type Misfit = readonly [at: number, value: number | bigint];

export type Loop = (plane: Plane) => Misfit | undefined;

/** A loop for operands that are scalars, or have an element in order for each result. */
export type FlatLoop = (a: Elements, b: Elements, out: Elements, least: number, greatest: number) => ReturnType<Loop>;

interface Axis {
  length: number;
  left: number;
  right: number;
}

/** The stride of a tensor that is stretched to more dimensions, for an axis counted from the last. */
function strideFromEnd({ shape, strides }: Tensor, fromEnd: number): number {
  return (shape.at(-fromEnd) ?? 1) === 1 ? 0 : strides.at(-fromEnd)!;
}

/** The axes from the last to the first, at least two. Neighbours that both operands cross evenly become one. */
function mergedAxes(shape: readonly number[], a: Tensor, b: Tensor): Axis[] {
  const axes: Axis[] = [];
  for (let fromEnd = 1; fromEnd <= shape.length; fromEnd++) {
    const axis = { length: shape.at(-fromEnd)!, left: strideFromEnd(a, fromEnd), right: strideFromEnd(b, fromEnd) };
    const inner = axes.at(-1);
    if (axis.length === 1) continue;
    if (inner && axis.left === inner.left * inner.length && axis.right === inner.right * inner.length) {
      inner.length *= axis.length;
    } else axes.push(axis);
  }
  while (axes.length < 2) axes.push({ length: 1, left: 0, right: 0 });
  return axes;
}

/** Runs the loop on each plane of the last two axes, with both tensors broadcast to the shape of `result`. */
export function traverse(loop: Loop, a: Tensor, b: Tensor, result: Tensor): ReturnType<Loop> {
  if (result.size === 0) return undefined;
  const [inner, middle, ...outer] = mergedAxes(result.shape, a, b);
  const walk = ({ store, offset }: Tensor, side: "left" | "right"): Walk => ({
    data: store.data,
    start: offset,
    step: inner[side],
    skip: middle[side] - inner[side] * inner.length,
  });
  const [left, right] = [walk(a, "left"), walk(b, "right")];
  const { data: out, type } = result.store;
  const plane = { rows: middle.length, columns: inner.length, left, right, out, filled: 0, type };
  const counters = outer.map(() => 0);
  for (; plane.filled < result.size; plane.filled += plane.rows * plane.columns) {
    const misfit = loop(plane);
    if (misfit !== undefined) return misfit;
    for (let index = 0; index < outer.length; index++) {
      const axis = outer[index];
      const isOver = ++counters[index] === axis.length;
      left.start += axis.left * (isOver ? 1 - axis.length : 1);
      right.start += axis.right * (isOver ? 1 - axis.length : 1);
      if (!isOver) break;
      counters[index] = 0;
    }
  }
  return undefined;
}

/** The shape to which NumPy's rule stretches two shapes, if there is one. */
export function broadcastShape(a: readonly number[], b: readonly number[]): number[] | undefined {
  const shape: number[] = [];
  for (let fromEnd = Math.max(a.length, b.length); fromEnd > 0; fromEnd--) {
    const [x, y] = [a.at(-fromEnd) ?? 1, b.at(-fromEnd) ?? 1];
    if (x !== y && x !== 1 && y !== 1) return undefined;
    shape.push(x === 1 ? y : x);
  }
  return shape;
}

export function haveSameShape(a: readonly number[], b: readonly number[]): boolean {
  return a.length === b.length && a.every((length, axis) => length === b[axis]);
}
