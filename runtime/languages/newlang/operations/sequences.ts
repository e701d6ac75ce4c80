/** What works on the elements of any collection in order: `len`, spreading with `...`, and taking from the front. */
import { fail, fromBigInt, type Site } from "../../../index.ts";
import { stacked } from "../tensors/building.ts";
import { copyOf, withoutRows } from "../tensors/copying.ts";
import { Dictionary, type FieldLimit } from "../values/dictionary.ts";
import { brief, wrongValue } from "../values/display.ts";
import { Range } from "../values/range.ts";
import { sliceText, type Text } from "../values/strings.ts";
import { Tensor } from "../values/tensor.ts";
import { familyTakenBy, STRING, type Type } from "../values/types.ts";
import { NONE, Plain, type Value } from "../values/value.ts";
import { element, lengthOf } from "./indexing.ts";
import { conformForGood } from "./typing.ts";

/** A dictionary with more elements would come close to filling Node's default heap. */
export const MOST_ELEMENTS = 40_000_000;

/** In a list of names, this one marks an element that is spread. */
const SPREAD = "...";

function countElements(value: Value, subject: string, site: Site): number {
  return lengthOf(value) ?? wrongValue(subject, "a tensor, a dictionary, a string or a range", value, site);
}

export function len(value: Value, site: Site): Value {
  const count = countElements(value, "`len`", site);
  if (Number.isSafeInteger(count)) return count;
  return count < 2 ** 63 ? fromBigInt(BigInt(count)) : fail(site, "this length passes the range of :Long");
}

/** An element on its way out of a collection. A tensor's row is copied, so that it does not stay a part of the tensor. */
function detached(source: Value, index: number, site: Site): Value {
  const value = element(source, index, site);
  return source instanceof Tensor && value instanceof Tensor ? copyOf(value, site) : value;
}

/** An element of a dictionary that is written with a type, as in `name:Int = 1`. */
class Declared {
  constructor(
    readonly value: Value,
    readonly type: Type,
  ) {}
}

/** With no value, a number starts as zero and a string empty. */
export function declared(value: Value, type: Type, name: string, site: Site): Declared {
  const empty = familyTakenBy(type) ? 0 : type.descendsFrom(STRING) ? "" : NONE;
  return new Declared(conformForGood(value === NONE ? empty : value, type, `\`${name}\``, site), type);
}

/** Adds the elements of a collection to a dictionary's arrays. */
function spreadInto(values: Value[], names: string[], source: Value, site: Site): void {
  const count = countElements(source, "`...`", site);
  if (values.length + count > MOST_ELEMENTS) fail(site, `\`...\` would make more than ${MOST_ELEMENTS} elements`);
  for (let index = 0; index < count; index++) {
    values.push(detached(source, index, site));
    names.push(source instanceof Dictionary ? source.nameAt(index) : "");
  }
}

/** A dictionary literal, or the arguments of a call, from the names and then the values. */
export function dictionary(
  [names, ...given]: readonly [readonly string[], ...(Value | Declared)[]],
  site: Site,
): Dictionary {
  if (!names.includes(SPREAD) && !given.some((value) => value instanceof Declared)) {
    return new Dictionary(given as Value[], names);
  }
  const values: Value[] = [];
  const allNames: string[] = [];
  const limits = new Map<string, FieldLimit>();
  given.forEach((value, index) => {
    const name = names[index] ?? "";
    if (name === SPREAD) return spreadInto(values, allNames, value as Value, site);
    if (value instanceof Declared) limits.set(name, { type: value.type });
    values.push(value instanceof Declared ? value.value : value);
    allNames.push(name);
  });
  return Object.assign(new Dictionary(values, allNames), { limits: limits.size > 0 ? limits : undefined });
}

/** A tensor literal, from a dictionary of its elements. */
export function tensor(elements: Dictionary, site: Site): Tensor {
  return stacked(elements.allValues(), site);
}

/** What `a, b, rest := ... source` leaves after taking `count` elements. It checks that there are so many. */
export function rest(source: Value, count: number, site: Site): Value {
  const isList = source instanceof Dictionary || source instanceof Range;
  if (isList && source.size >= count) return source.without(count);
  if (source instanceof Tensor && source.shape[0] >= count) return withoutRows(source, count);
  if (source instanceof Plain) wrongValue("`...`", "a tensor, a dictionary, a string or a range", source, site);
  if (countElements(source, "`...`", site) >= count) return sliceText(source as Text, count);
  return fail(site, `\`...\` finds too few elements in ${brief(source)}: it needs ${count}`);
}

/** A rest, if compiled code may go on to walk it with its `size`, `at` and `dropFirst`, and otherwise `_`. */
export function walkable(list: Value): Value {
  const isFlat =
    list instanceof Range || list instanceof Dictionary || (list instanceof Tensor && list.shape.length === 1);
  return isFlat ? list : NONE;
}

/** One of the elements that `rest` has counted and left out. */
export function taken(source: Value, index: number, site: Site): Value {
  if (source instanceof Dictionary || source instanceof Range) return source.at(index);
  return source instanceof Tensor && source.shape.length === 1 ? source.at(index) : detached(source, index, site);
}
