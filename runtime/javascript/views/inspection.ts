/**
 * Lets Node's `util.inspect` see through a proxy. It skips the traps and reads the proxy's target, but first calls a
 * hook that the target inherits, with the proxy for `this`.
 */

export const INSPECT = /* @__PURE__ */ Symbol.for("nodejs.util.inspect.custom");

/** Asking a proxy for this key has it bring its target up to date. A view then gives that target. */
export const FILL_TARGET = /* @__PURE__ */ Symbol("fill target");

/** Makes a prototype for targets, which adds the hook to `base`. */
export function inspectable(base: object): object {
  return Object.create(base, { [INSPECT]: { value: fillTarget } }) as object;
}

/** Gives the target, which is the same object each time, so that Node finds cycles. Node then asks the target too. */
function fillTarget(this: Record<symbol, unknown>): unknown {
  return this[FILL_TARGET] ?? this;
}

/** Adds a property as a literal would. Assigning the key `__proto__` would replace the prototype instead. */
export function defineData(object: object, key: PropertyKey, value: unknown): void {
  Object.defineProperty(object, key, { value, writable: true, enumerable: true, configurable: true });
}
