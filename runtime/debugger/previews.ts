/**
 * Gives objects a property `is`, whose text a debugger shows at the start of their previews.
 *
 * A preview lists an object's first five properties, its own enumerable ones first, and runs no getter but the engine's own. One of
 * those, `toLocaleString`, calls the object's `toString`. So the text is made only when a debugger looks.
 */

export const TEXT: PropertyDescriptor = /* @__PURE__ */ (() => ({ get: Object.prototype.toLocaleString }))();

/** The same as an object's own first property. Code that clears every property needs the setter. */
export const LEADING_TEXT: PropertyDescriptor = /* @__PURE__ */ (() => ({ ...TEXT, set() {}, enumerable: true }))();

/** The title that devtools leave out of a preview, which leaves the room to the text. */
const NO_TITLE = "Object";

/** Devtools cut a text in a preview at 100 characters, and show the rest when the object is opened. */
export const LONGEST_TEXT = 1000;

type Class<Instance> = abstract new (...parts: never[]) => Instance;

/** Gives a class's instances their text, after their own fields. */
export function addText<Instance extends object>(kind: Class<Instance>, textOf: (value: Instance) => string): void {
  Object.defineProperty(kind, "name", { value: "" });
  Object.defineProperties(kind.prototype, {
    [Symbol.toStringTag]: { value: NO_TITLE },
    is: TEXT,
    toString: {
      value(this: Instance): string {
        // A debugger previews prototypes too.
        return Object.hasOwn(this, "toString") ? "" : textOf(this);
      },
    },
  });
}

/**
 * Puts the text before the fields of each instance that is made from now on, as its constructor assigns `firstField`.
 * That makes the constructor several times slower, and the use of the instance no slower.
 */
export function putTextFirst<Instance>(kind: Class<Instance>, firstField: string): void {
  Object.defineProperty(kind.prototype, firstField, {
    set(this: object, value: unknown) {
      Object.defineProperty(this, "is", LEADING_TEXT);
      Object.defineProperty(this, firstField, { value, writable: true, enumerable: true, configurable: true });
    },
  });
}

/** Adds the accessors of an object literal to a class. */
export function addAccessors<Instance>(kind: Class<Instance>, accessors: object): void {
  for (const [name, accessor] of Object.entries(Object.getOwnPropertyDescriptors(accessors))) {
    Object.defineProperty(kind.prototype, name, { ...accessor, enumerable: false });
  }
}

/**
 * Gives a title to an object that never changes. A watch shows only the title, as does a preview of what holds it.
 * V8 takes it from a `Symbol.toStringTag` that is plain data, if the class has no name.
 */
export function entitle(value: object, title: string): void {
  if (Reflect.get(value, Symbol.toStringTag) !== NO_TITLE) return;
  const titled = { [Symbol.toStringTag]: { value: title } };
  Reflect.setPrototypeOf(value, Object.create(Object.getPrototypeOf(value) as object, titled) as object);
}
