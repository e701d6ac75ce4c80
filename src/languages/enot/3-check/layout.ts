/** What follows from the parts that a type holds in itself: its size, and what can be done with its values. */
import { complete, descend, type Recursion } from "../../../base/recursion.ts";
import { isDynamic, isOrdinal, partsOf, type Type } from "./types.ts";

export interface Layout {
  /** In bytes, as `##` gives it. It is infinite if the type holds itself. */
  readonly size: number;
  /** A rough count of the words of JavaScript's heap that a value takes. Typed arrays keep their elements outside it. */
  readonly words: number;
  /** How deeply its parts nest. */
  readonly depth: number;
  readonly hasEquality: boolean;
  readonly hasOrder: boolean;
  readonly hasDynamicArrays: boolean;
  /** Whether a copy can reach memory that the original reaches too. */
  readonly hasReferences: boolean;
}

const ADDRESS_SIZE = 8;
const TAG_SIZE = 4;
const OBJECT_WORDS = 4;
const COMPLEX_WORDS = 9;
const TYPED_ARRAY_WORDS = 24;
const ENDLESS: Layout = {
  size: Infinity,
  words: 0,
  depth: Infinity,
  hasEquality: true,
  hasOrder: true,
  hasDynamicArrays: false,
  hasReferences: false,
};

const layouts = new WeakMap<Type, Layout>();

export function layoutOf(type: Type): Layout {
  return layouts.get(type) ?? complete(measure(type));
}

/** Whether an array of such elements is a typed array. */
export function isPacked(type: Type): boolean {
  return type.kind === "integer" ? type.bits <= 64 : isOrdinal(type) || type.kind === "real" || type.kind === "logical";
}

function* measure(type: Type): Recursion<Layout> {
  layouts.set(type, ENDLESS);
  const parts: Layout[] = [];
  for (const part of partsOf(type)) parts.push(layouts.get(part) ?? (yield* descend(measure(part))));
  const most = (name: "size" | "words" | "depth"): number =>
    parts.reduce((most, part) => Math.max(most, part[name]), 0);
  const total = (name: "size" | "words"): number => {
    if (type.kind === "union") return most(name);
    return parts.reduce((sum, part) => sum + part[name], 0) * ((type.kind === "array" && type.length) || 1);
  };
  const isEmpty = type.kind === "array" && type.length === 0;
  const layout = {
    size: isEmpty ? 0 : ownSize(type) + total("size"),
    words:
      type.kind === "array" && isPacked(type.element)
        ? TYPED_ARRAY_WORDS
        : parts.length > 0
          ? OBJECT_WORDS + total("words")
          : type.kind === "complex"
            ? COMPLEX_WORDS
            : 1,
    depth: most("depth") + 1,
    hasEquality: !isDynamic(type) && type.kind !== "void" && parts.every((part) => part.hasEquality),
    hasOrder:
      type.kind === "tuple"
        ? parts.every((part) => part.hasOrder)
        : isOrdinal(type) || ["real", "string", "invalid"].includes(type.kind),
    hasDynamicArrays: isDynamic(type) || parts.some((part) => part.hasDynamicArrays),
    hasReferences: isDynamic(type) || type.kind === "pointer" || parts.some((part) => part.hasReferences),
  };
  layouts.set(type, layout);
  return layout;
}

/** The bytes that a type takes beside its parts. */
function ownSize(type: Type): number {
  if ("bits" in type) return (type.bits / 8) * (type.kind === "complex" ? 2 : 1);
  if (type.kind === "character" || type.kind === "enumeration" || type.kind === "union") return TAG_SIZE;
  return isDynamic(type) || ["pointer", "function", "string"].includes(type.kind) ? ADDRESS_SIZE : 0;
}
