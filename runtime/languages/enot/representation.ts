/**
 * How the values of Енот are held, and how compiled code describes a type to the runtime. Both are a stored format.
 *
 * | Type | Held as |
 * |---|---|
 * | an integer of up to 32 bits, a real | a number |
 * | a wider integer | a `bigint` |
 * | a complex number | `{ re, im }`. Each element of an array is an object of its own, which assignments fill. |
 * | a character, an enumeration's value | its code, its index |
 * | a string | a string, or a `WideText` if a character takes two code units |
 * | a tuple, a structure | an object, with `TAG` first if it is one of several components |
 * | an enumeration as one of several components | an object with `TAG` and `value` |
 * | an array | a typed array if there is one for its elements, else an array. Dimensions nest. |
 * | a pointer to a tuple, a structure or a fixed array | that object itself, which assignments fill and never replace |
 * | any other pointer | an object whose `value` is the target. One into an object or an array has `$holder` and `$key`. |
 * | `ничего` | `false`, since the calling convention keeps `null` for itself |
 */

export const TAG = "$kind";

/**
 * The property that holds a field. A tuple's fields are named by their indexes, and its reals have a mark: objects with
 * the same properties share a layout, in which one tuple's reals would slow down another's integers.
 */
export function keyOf(field: string, { kind }: { readonly kind: string }): string {
  if (/^\d/.test(field)) return kind === "real" ? `$${field}r` : `$${field}`;
  return field === "__proto__" ? `$${field}` : field;
}

/** A field's name as JavaScript sees it. In one of several components, `kind` is taken by the component's name. */
export function propertyOf(field: string, isOneOfSeveral: boolean): string {
  return isOneOfSeveral && field === "kind" ? "kind$" : field;
}

export type PackedName =
  `${"Int" | "Uint"}${8 | 16 | 32}Array` | `Big${"Int" | "Uint"}64Array` | `Float${32 | 64}Array`;

/** `Link` stands for another type: in a module's table it is an index. */
export interface Description<Link> {
  readonly kind:
    | "void"
    | "logical"
    | "character"
    | "string"
    | "integer"
    | "real"
    | "complex"
    | "pointer"
    | "function"
    | "array"
    | "tuple"
    | "structure"
    | "enumeration"
    | "union";
  /** As the source spells it. */
  readonly name: string;
  readonly bits?: number;
  readonly isSigned?: boolean;
  /** The length of a fixed array. */
  readonly length?: number;
  /** For an array that is a typed array: its class. */
  readonly packed?: PackedName;
  /** Set on a dynamic array whose elements hold dynamic arrays. Only through such an array can a value hold itself. */
  readonly mayLoop?: boolean;
  /** The index of one of several components. */
  readonly tag?: number;
  /** What tells this type of pointer from others. `@ничего` has none. */
  readonly identity?: string;
  /** The names of the fields, the values or the parameters. */
  readonly names?: readonly string[];
  /** The types of the fields, the components, the element, or the parameters and then the result. */
  readonly parts?: readonly Link[];
  readonly passing?: readonly ("value" | "reference" | "constant reference")[];
  /** Set if a pointer to a value of this type is the value itself. */
  readonly isAggregate?: boolean;
}

export interface Type extends Description<Type> {
  readonly names: readonly string[];
  readonly parts: readonly Type[];
}

/** An object that holds a tuple, a structure or a pointer's target. */
export type Fields = Record<string, unknown>;

/** Turns the indexes of a module's table into the types that they stand for. */
export function linkTypes(table: readonly Description<number>[]): Type[] {
  const types = table.map((description) => ({ names: [], ...description, parts: [] as Type[] }));
  table.forEach(({ parts = [] }, index) => (types[index].parts = parts.map((part) => types[part])));
  return types;
}

/** The component that a union's value is of, and the value as one of that component. */
export function componentOf(value: unknown, union: Type): [value: unknown, type: Type] {
  const type = union.parts[(value as Fields)[TAG] as number];
  return [type.kind === "enumeration" ? (value as Fields).value : value, type];
}

/** Has `holder[key]` set to what is made of a part. */
export type Later = (holder: object, key: string | number, value: unknown, type: Type) => void;

/**
 * Makes a new value from an old one, with no recursion. `step` makes one level of it, and leaves the parts to `later`.
 * An array that holds itself gives one that does.
 */
export function rebuild(
  value: unknown,
  type: Type,
  step: (value: unknown, type: Type, later: Later) => unknown,
): unknown {
  const pending: Parameters<Later>[] = [];
  const later: Later = (...task) => void pending.push(task);
  let made: Map<Type, Map<unknown, unknown>> | undefined;
  function once(value: unknown, type: Type): unknown {
    if (!type.mayLoop) return step(value, type, later);
    const known = (made ??= new Map()).get(type) ?? new Map<unknown, unknown>();
    if (!known.has(value)) made.set(type, known.set(value, step(value, type, later)));
    return known.get(value);
  }
  const result = once(value, type);
  for (let task; (task = pending.pop());) (task[0] as Fields)[task[1]] = once(task[2], task[3]);
  return result;
}
