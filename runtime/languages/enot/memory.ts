/** Arrays and pointers: making, copying and comparing them, and the errors of reaching through them. */
import { fail, type Site } from "../../index.ts";
import { numberOf } from "./arithmetic.ts";
import { componentOf, type Fields, keyOf, type Later, rebuild, type Type } from "./representation.ts";

type Integer = number | bigint;

/** More words than this would come close to filling Node's default heap, which no program could recover from. */
const MOST_WORDS = 200_000_000;
/** The engine's longest array of anything but numbers is a little longer. */
const MOST_ELEMENTS = 100_000_000;
const WORDS_IN_A_ROW = 24;

export function outOfRange({ length }: { readonly length: number }, index: Integer, site: Site): never {
  fail(site, `the index ${index} is out of range: the length is ${length}`);
}

/** Turns an index of more than 32 bits into a number. */
export function narrowIndex(array: { readonly length: number }, index: bigint, site: Site): number {
  const narrow = numberOf(index);
  return narrow >= 0 && narrow < array.length ? narrow : outOfRange(array, index, site);
}

export function emptyPointer(site: Site): never {
  fail(site, "this pointer is `ничего`, so it cannot be followed");
}

export function wrongComponent(value: unknown, union: Type, wanted: string, site: Site): never {
  fail(site, `this branch is for \`${wanted}\`, but the value has become \`${componentOf(value, union)[1].name}\``);
}

/** Whether two pointers lead to one place. Each taking of an element's or a field's address makes an object. */
export function samePlace(a: Fields | false, b: Fields | false): boolean {
  return a === b || (a && b && a.$holder !== undefined && a.$holder === b.$holder && a.$key === b.$key);
}

export function filled<Element>(length: number, make: () => Element): Element[] {
  const elements: Element[] = [];
  while (elements.length < length) elements.push(make());
  return elements;
}

/** Makes an array with these dimensions. `makeRow` makes the innermost, each of whose elements takes `words` of the heap. */
export function allocate(
  sizes: readonly Integer[],
  makeRow: (length: number) => unknown,
  words: number,
  site: Site,
): unknown {
  const tooLarge = (): never =>
    fail(site, `\`выдел\` cannot make an array of ${sizes.join(" × ")}: it is too large to hold`);
  const last = sizes.length - 1;
  let rows = 1;
  let total = 0;
  for (const [index, size] of sizes.entries()) {
    if (size < 0) fail(site, `\`выдел\` needs a length that is not negative, but got ${size}`);
    total += rows * WORDS_IN_A_ROW;
    rows *= Number(size);
    if (size >= (index === last && words === 0 ? 2 ** 31 : MOST_ELEMENTS)) tooLarge();
  }
  if (total + rows * words > MOST_WORDS) tooLarge();
  const make = (depth: number): unknown =>
    depth === last ? makeRow(Number(sizes[depth])) : filled(Number(sizes[depth]), () => make(depth + 1));
  try {
    return make(0);
  } catch {
    return tooLarge();
  }
}

/** Copies one fixed array into another. Its elements are objects, which `assign` fills in place. */
export function assignEach<Element>(
  to: Element[],
  from: readonly Element[],
  assign: (to: Element, from: Element) => unknown,
): void {
  for (let index = 0; index < to.length; index++) assign(to[index], from[index]);
}

/** The same for elements that are replaced, each by what `copy` makes of it. */
export function replaceEach<Element>(to: Element[], from: readonly Element[], copy: (from: Element) => Element): void {
  for (let index = 0; index < to.length; index++) to[index] = copy(from[index]);
}

export function sameElements<Element>(
  a: readonly Element[],
  b: readonly Element[],
  isSame: (a: Element, b: Element) => boolean,
): boolean {
  return a.every((element, index) => isSame(element, b[index]));
}

/** `a # n`. `lengths` has each dimension's length, or -1 for a dynamic one, which is measured in its first row. */
export function lengthOfDimension(
  array: ArrayLike<unknown> | undefined,
  dimension: Integer,
  lengths: readonly number[],
): number {
  const known = lengths[Number(dimension)] ?? 0;
  if (known >= 0) return known;
  for (let depth = 0; depth < dimension; depth++) array = array?.[0] as typeof array;
  return array?.length ?? 0;
}

/** `###a`, for an array of `depth` dimensions whose elements take `size` bytes each. */
export function sizeOfElements(array: ArrayLike<unknown>, depth: number, size: number): number {
  if (depth === 1) return Math.imul(array.length, size);
  return (array as ArrayLike<unknown>[]).reduce((sum, row) => (sum + sizeOfElements(row, depth - 1, size)) | 0, 0);
}

/** What `:=` stores: a copy that shares no dynamic array with the original. */
export function deepCopy(value: unknown, type: Type): unknown {
  return rebuild(value, type, copyLevel);
}

function copyLevel(value: unknown, type: Type, later: Later): unknown {
  if (type.kind === "union") {
    const [, component] = componentOf(value, type);
    return component.kind === "structure" ? copyLevel(value, component, later) : value;
  }
  if (type.kind === "array") {
    const copy = (value as unknown[]).slice();
    if (!type.packed) copy.forEach((element, index) => later(copy, index, element, type.parts[0]));
    return copy;
  }
  if (type.kind === "complex") return { ...(value as Fields) };
  if (!type.isAggregate) return value;
  const copy = { ...(value as Fields) };
  type.names.forEach((name, index) =>
    later(copy, keyOf(name, type.parts[index]), copy[keyOf(name, type.parts[index])], type.parts[index]),
  );
  return copy;
}
