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

/** How many elements have been converted so far, for a caller that rations its work. */
export let effort = 0;

/**
 * Converts a collection and all inside it. Once `copied` elements are done, one that is met twice is converted once.
 */
export function convertDeeply<From, To>(
  root: Collection<From, To>,
  convert: (value: From, site: Site) => To | Collection<From, To>,
  copied: number,
  site: Site,
): To {
  const sharesFrom = effort + copied;
  const open = [root];
  const done = new Map<From, To | undefined>([[root.original, undefined]]);
  for (;;) {
    const { original, elements, converted, make } = open[open.length - 1];
    if (converted.length >= elements.length) {
      const result = make(converted);
      open.pop();
      if (open.length === 0) return result;
      if (effort >= sharesFrom) done.set(original, result);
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
      if (effort >= sharesFrom) done.set(element, undefined);
      open.push(result);
    } else converted.push(result);
  }
}

/** Counts work that was done outside `convertDeeply`, such as joining the cells of a string. */
export function addEffort(elements: number): void {
  effort += elements;
}
