/** Arrays: mutable rows of values, indexed from 0. Each equals only itself. */
import { isReal, real, unboxed } from "./numbers.ts";
import { shared } from "./shared.ts";
import { filledWithDouble } from "./stores.ts";
import type { Value } from "./value.ts";

export const MutableArray = /* @__PURE__ */ shared(
  "MutableArray",
  class MutableArray {
    /** An array that starts with a real keeps `reals`, as bare doubles, until it is given anything else. */
    constructor(
      public items: Value[] | undefined,
      public reals: number[] | undefined,
    ) {}
  },
);
export type MutableArray = InstanceType<typeof MutableArray>;

/** V8 ends the process, with no exception, for an array not much longer than this. */
export const LONGEST_ARRAY = 120_000_000;

export function isArray(v: Value): v is MutableArray {
  return v instanceof MutableArray;
}

/** Makes an array of the values. It takes `values` over, so the caller must not use them again. */
export function arrayOfValues(values: Value[]): MutableArray {
  const { length } = values;
  let count = 0;
  while (count < length && isReal(values[count])) count++;
  if (count < length || length === 0) return new MutableArray(values, undefined);
  const reals = filledWithDouble(length, 0);
  for (let index = 0; index < length; index++) reals[index] = unboxed(values[index]) as number;
  return new MutableArray(undefined, reals);
}

export function lengthOfArray({ items, reals }: MutableArray): number {
  return (items ?? reals!).length;
}

/** The elements. The result may be the array's own store, and must not be changed. */
export function itemsOf({ items, reals }: MutableArray): Value[] {
  return items ?? reals!.map(real);
}

/** The element at an index, which must be inside the array. */
export function elementAt({ items, reals }: MutableArray, index: number): Value {
  return items !== undefined ? items[index] : real(reals![index]);
}

/** Sets the element at an index. An index equal to the length adds an element; a greater one is not allowed. */
export function setElement(array: MutableArray, index: number, v: Value): void {
  if (array.reals !== undefined && isReal(v)) array.reals[index] = unboxed(v) as number;
  else {
    (array.items = itemsOf(array))[index] = v;
    // A running loop may hold the old store, and must find nothing in it.
    if (array.reals !== undefined) array.reals.length = 0;
    array.reals = undefined;
  }
}

/** Cuts an array to a length, or fills it up to that length with `filler`. */
export function resizeArray(array: MutableArray, length: number, filler: Value): void {
  for (let index = lengthOfArray(array); index < length; index++) setElement(array, index, filler);
  (array.items ?? array.reals!).length = length;
}
