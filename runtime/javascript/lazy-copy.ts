/** Copies of large collections that are made only if JavaScript looks at them, and the way to tell which are large. */
import { HashSet } from "../representation/hash-set.ts";
import { Cell } from "../representation/sequences.ts";
import { setElements } from "../representation/sets.ts";
import type { Value } from "../representation/value.ts";
import { inspectable } from "./views/inspection.ts";

/** Counts the elements that converting a value would copy. It stops soon after `most`. */
export function countElements(value: Value, most: number): number {
  let count = 0;
  for (const pending = [value]; pending.length > 0 && count <= most;) {
    let next = pending.pop()!;
    if (next instanceof HashSet && (count += next.size) <= most) {
      for (const element of setElements(next)) pending.push(element);
    }
    for (; next instanceof Cell && ++count <= most; next = next.tail) {
      if (typeof next.head === "object") pending.push(next.head);
    }
  }
  return count;
}

const ARRAY_TARGET = /* @__PURE__ */ (() => inspectable(Array.prototype))();
const SET_TARGET = /* @__PURE__ */ (() => inspectable(Set.prototype))();

const TRAPS = [
  "set",
  "has",
  "deleteProperty",
  "ownKeys",
  "getOwnPropertyDescriptor",
  "defineProperty",
  "getPrototypeOf",
  "setPrototypeOf",
  "preventExtensions",
] as const;

/** Gives a proxy for an `Array` or a `Set`, which takes its elements from `copy()` when it is first used. */
export function lazyCopy(isSet: boolean, copy: () => Iterable<unknown>): object {
  const target = Object.setPrototypeOf(isSet ? new Set() : [], isSet ? SET_TARGET : ARRAY_TARGET) as object;
  return new Proxy(target, { __proto__: (lazyTraps ??= createTraps()), copy } as ProxyHandler<object>);
}

interface LazyHandler {
  copy: (() => Iterable<unknown>) | undefined;
}

let lazyTraps: object | undefined;

function createTraps(): object {
  const traps: Record<string, unknown> = { get };
  for (const name of TRAPS) {
    traps[name] = function (this: LazyHandler, target: object, ...rest: unknown[]): unknown {
      fill(this, target);
      return (Reflect[name] as (...args: unknown[]) => unknown)(target, ...rest);
    };
  }
  return traps;
}

function get(this: LazyHandler, target: object, key: string | symbol): unknown {
  fill(this, target);
  const property: unknown = Reflect.get(target, key);
  // A set's methods refuse a proxy for `this`.
  return target instanceof Set && typeof property === "function" && key !== "constructor"
    ? property.bind(target)
    : property;
}

function fill(handler: LazyHandler, target: object): void {
  if (handler.copy === undefined) return;
  const elements = handler.copy();
  handler.copy = undefined;
  if (Array.isArray(target)) for (const element of elements) target.push(element);
  else for (const element of elements) (target as Set<unknown>).add(element);
  Object.setPrototypeOf(target, Array.isArray(target) ? Array.prototype : Set.prototype);
}
