/**
 * Converts nested collections, in either direction. It keeps a stack of its own, so that deep data cannot overflow the
 * engine's.
 */
import { fail } from "../errors/errors.ts";
import type { Site } from "../representation/value.ts";

/** A collection that is still to be converted: its elements, and how to make the result from theirs. */
export class Collection<From, To> {
  readonly converted: To[] = [];
  constructor(
    readonly original: From,
    readonly elements: readonly From[],
    readonly make: (converted: To[]) => To,
  ) {}
}

/**
 * Converts a collection and all inside it. Once `copied` elements are done, one that is met twice is converted once.
 */
export function convertDeeply<From, To>(
  root: Collection<From, To>,
  convert: (value: From, site: Site) => To | Collection<From, To>,
  copied: number,
  site: Site,
): To {
  // Most collections are flat, and need no stack.
  const first = convertUntilNested(root, convert, site);
  if (first === undefined) return root.make(root.converted);
  const open = [root, first];
  const done = new Map<From, To | undefined>([[root.original, undefined]]);
  for (let effort = 0; ;) {
    const { original, elements, converted, make } = open[open.length - 1];
    if (converted.length >= elements.length) {
      const result = make(converted);
      open.pop();
      if (open.length === 0) return result;
      if (effort >= copied) done.set(original, result);
      open[open.length - 1].converted.push(result);
      continue;
    }
    const element = elements[converted.length];
    effort++;
    if (typeof element === "object" && done.has(element)) {
      converted.push(done.get(element) ?? fail(site, "an array or a set from JavaScript contains itself"));
      continue;
    }
    const result = convert(element, site);
    if (result instanceof Collection) {
      if (effort >= copied) done.set(element, undefined);
      open.push(result);
    } else converted.push(result);
  }
}

/** Converts elements up to the first that is a collection, and gives that one. */
function convertUntilNested<From, To>(
  { elements, converted }: Collection<From, To>,
  convert: (value: From, site: Site) => To | Collection<From, To>,
  site: Site,
): Collection<From, To> | undefined {
  while (converted.length < elements.length) {
    const result = convert(elements[converted.length], site);
    if (result instanceof Collection) return result;
    converted.push(result);
  }
  return undefined;
}
