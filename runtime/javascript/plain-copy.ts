/** Deep copies that hold no live views, for `postMessage` and whatever else refuses a proxy. */
import { isJavaScriptSet } from "./convert.ts";
import { defineData } from "./views/inspection.ts";

/**
 * Copies arrays, sets, maps and plain objects, views among them, and keeps what they share and their cycles. Any other
 * object stays itself. It keeps a list of its own, so that deep data cannot overflow the engine's stack.
 */
export function plainCopy(root: unknown): unknown {
  const copies = new Map<object, object>();
  const copyOf = (value: unknown): unknown => {
    if (typeof value !== "object" || value === null) return value;
    const copy = copies.get(value) ?? emptyLike(value);
    if (copy !== undefined) copies.set(value, copy);
    return copy ?? value;
  };
  const result = copyOf(root);
  // The loop also reaches the entries that it adds.
  for (const [original, copy] of copies) {
    if (Array.isArray(copy)) for (const element of original as unknown[]) copy.push(copyOf(element));
    else if (copy instanceof Set) for (const element of original as Set<unknown>) copy.add(copyOf(element));
    else if (copy instanceof Map)
      for (const [key, value] of original as typeof copy) copy.set(copyOf(key), copyOf(value));
    else for (const [key, value] of Object.entries(original)) defineData(copy, key, copyOf(value));
  }
  return result;
}

function emptyLike(object: object): object | undefined {
  if (Array.isArray(object) || object instanceof Array) return [];
  if (isJavaScriptSet(object)) return new Set();
  if (object instanceof Map) return new Map();
  const prototype: unknown = Object.getPrototypeOf(object);
  return prototype === Object.prototype || prototype === null ? {} : undefined;
}
