/**
 * The identity of JavaScript's values. An object may have many wrappers, since entering each in a `WeakMap` would cost
 * a hundred times as much as making it. They are all equal, and one of them stands for the rest in sets and tables.
 */
import { shared } from "./shared.ts";
import { Foreign, ReleasedForeign, type Value } from "./value.ts";

export const NULL = /* @__PURE__ */ shared("null", /* @__PURE__ */ new Foreign(null));
/** Equals `NULL`, and differs only in how it goes out. Whatever is `undefined` in JavaScript comes in as `NULL`. */
export const UNDEFINED = /* @__PURE__ */ shared("undefined", /* @__PURE__ */ new Foreign(undefined));

/**
 * What JavaScript's objects and symbols come in as: the value that a view or a handle stands for, or else the
 * representative wrapper, if one has been chosen.
 */
export const incoming = /* @__PURE__ */ shared("opaque", {
  objects: /* @__PURE__ */ new WeakMap<object, Value>(),
  symbols: /* @__PURE__ */ new Map<unknown, Value>(),
});

/** As `instanceof Foreign`, which the engine does not fold so well in a hot loop. */
export function isForeign(v: Value): v is Foreign {
  return v.constructor === ReleasedForeign;
}

/** The wrapper of a typed array of numbers also has it as `elements`, by which `get` and `put` know it at once. */
export interface Indexed {
  elements?: Record<number, number | undefined>;
}

export function wrap(object: object): Foreign {
  const wrapper: Foreign & Indexed = new Foreign(object);
  if (ArrayBuffer.isView(object) && typeof (object as Uint8Array)[0] === "number")
    wrapper.elements = object as Uint8Array;
  return wrapper;
}

export function sameForeign(a: Foreign, b: Foreign): boolean {
  return (a.target ?? null) === (b.target ?? null);
}

/** The wrappers that stand for what is neither an object nor a symbol, or comes in as something else. */
const others = /* @__PURE__ */ shared("representatives", {
  objects: /* @__PURE__ */ new WeakMap<object, Value>(),
  primitives: /* @__PURE__ */ new Map<unknown, Value>(),
});

/** Gives the one wrapper that stands for all those that equal this one. */
export function representative(wrapper: Foreign): Foreign {
  const { target } = wrapper;
  if (target === null || target === undefined) return NULL;
  if (typeof target !== "object" && typeof target !== "function") {
    return firstFor(typeof target === "symbol" ? incoming.symbols : others.primitives, target, wrapper) as Foreign;
  }
  const first =
    Array.isArray(target) || target instanceof Set ? undefined : firstFor(incoming.objects, target, wrapper);
  return (
    first instanceof Foreign && first.target === target ? first : firstFor(others.objects, target, wrapper)
  ) as Foreign;
}

function firstFor<Key>(
  known: { get(key: Key): Value | undefined; set(key: Key, value: Value): void },
  key: Key,
  wrapper: Foreign,
): Value {
  const first = known.get(key);
  if (first === undefined) known.set(key, wrapper);
  return first ?? wrapper;
}
