/** Moves elements between tensors, and from one type to another. */
import type { Site } from "../../../index.ts";
import type { Numeric } from "../values/classify.ts";
import { type Scalar, typeOfScalar } from "../values/scalars.ts";
import { allocate, type Elements, LOW, type Numbers, Store, Tensor, WORD, wordsOf, zeros } from "../values/tensor.ts";
import { BOOL, type ElementType, LONG, narrowestType, widerType } from "../values/types.ts";
import { LOOPS } from "./generated/loops.js";
import { traverse } from "./traversal.ts";

/** A scalar becomes a tensor of no dimensions, which only the loops ever see. */
export function asTensor(value: Numeric, site: Site, type?: ElementType): Tensor {
  if (value instanceof Tensor) return type === undefined ? value : converted(value, type, site);
  const tensor = zeros(type ?? typeOfScalar(value), [], site);
  tensor.store.set(0, value);
  return tensor;
}

/** The part of the loops' names that tells how elements of this type are held. */
export function storageName({ storage, parts }: ElementType): string {
  return parts === 1 ? storage : `Complex${storage}`;
}

/** Copies the elements of `source`, broadcast, into `target`. The two have one type and do not overlap. */
export function copyInto(target: Tensor, source: Tensor): void {
  traverse(LOOPS[`copy${storageName(target.type)}`]!, target, source, target);
}

export function copyOf(tensor: Tensor, site: Site): Tensor {
  const copy = zeros(tensor.type, tensor.shape, site);
  if (tensor.isContiguous) (copy.store.data as Numbers).set(elementsOf(tensor, site) as Numbers);
  else copyInto(copy, tensor);
  copy.store.isFixed = tensor.store.isFixed;
  return copy;
}

/** The elements in order. They may be the tensor's own memory, so they are only for reading. */
export function elementsOf(tensor: Tensor, site: Site): Elements {
  const { store, offset, size, type } = tensor;
  if (store.whole === tensor) return store.data;
  if (!tensor.isContiguous) return copyOf(tensor, site).store.data;
  return store.data.subarray(offset * type.parts, (offset + size) * type.parts);
}

/** A store from which the elements can be read in order, one by one. */
export function readerOf(tensor: Tensor, site: Site): Store {
  return new Store(tensor.type, elementsOf(tensor, site));
}

/** Writes all the elements of one store into another from `start` on, as an explicit conversion leaves them. */
export function castInto(target: Store, start: number, source: Store): void {
  const [to, from] = [target.type, source.type];
  const count = source.data.length / from.parts;
  const [out, data] = [target.data as Numbers, source.data as Numbers];
  const isGeneral = to === BOOL || to.parts !== from.parts || (to === LONG && from.family !== "integer");
  if (to === from || (!isGeneral && to !== LONG && from !== LONG)) out.set(data, start * to.parts);
  else if (to === BOOL && from.parts === 1 && from !== LONG) {
    for (let at = 0; at < count; at++) out[start + at] = data[at] === 0 ? 0 : 1;
  } else if (isGeneral) for (let at = 0; at < count; at++) target.set(start + at, source.get(at));
  else if (to === LONG) {
    // Going by words makes no `bigint`s.
    const words = wordsOf(out);
    for (let at = 0; at < count; at++) {
      words[2 * (start + at) + LOW] = data[at];
      words[2 * (start + at) + 1 - LOW] = data[at] >> 31;
    }
  } else {
    const words = wordsOf(data);
    const highWeight = to.family === "integer" ? 0 : WORD;
    for (let at = 0; at < count; at++)
      out[start + at] = words[2 * at + 1 - LOW] * highWeight + (words[2 * at + LOW] >>> 0);
  }
}

/** The tensor itself if it has this type, and otherwise a converted copy. */
export function converted(tensor: Tensor, type: ElementType, site: Site): Tensor {
  if (tensor.type === type) return tensor;
  const copy = zeros(type, tensor.shape, site);
  castInto(copy.store, 0, readerOf(tensor, site));
  return copy;
}

/** Gets a store ready for a change: gives it memory of its own, with elements of `type`. */
export function prepareForWriting(store: Store, type: ElementType, site: Site): void {
  if (type === store.type && !store.isShared) return;
  const own = new Store(type, allocate(type, [store.data.length / store.type.parts], site));
  castInto(own, 0, store);
  store.replace(type, own.data);
}

/** The narrowest type that holds all of these integers. */
export function typeNeededBy(integers: Tensor, site: Site): ElementType {
  const data = elementsOf(integers, site);
  let least: number | bigint = 0;
  let greatest: number | bigint = 0;
  for (let at = 0; at < data.length; at++) {
    if (data[at] < least) least = data[at];
    else if (data[at] > greatest) greatest = data[at];
  }
  return widerType(narrowestType(least), narrowestType(greatest));
}

/** The first element for which the test holds. */
export function findElement(value: Numeric, test: (element: Scalar) => boolean, site: Site): Scalar | undefined {
  if (!(value instanceof Tensor)) return test(value) ? value : undefined;
  const reader = readerOf(value, site);
  for (let at = 0; at < value.size; at++) if (test(reader.get(at))) return reader.get(at);
  return undefined;
}

/** The tensor without its first `count` rows. It shares their memory until either tensor changes. */
export function withoutRows({ store, shape, strides, offset }: Tensor, count: number): Tensor {
  const rest = new Store(store.type, store.data);
  rest.isFixed = store.isFixed;
  rest.isShared = true;
  if (!store.isShared) store.replace(store.type, store.data, true);
  const rows = shape[0] - count;
  return new Tensor(rest, shape.length === 1 ? [rows] : shape.with(0, rows), strides, offset + count * strides[0]);
}
