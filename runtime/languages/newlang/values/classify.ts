/** Tells a value's type and its family. */
import { Dictionary } from "./dictionary.ts";
import { Range } from "./range.ts";
import { isScalar, type Scalar, typeOfScalar } from "./scalars.ts";
import { Bytes } from "./strings.ts";
import { Tensor } from "./tensor.ts";
import * as types from "./types.ts";
import { Plain, Pointer, type Value } from "./value.ts";

export type Numeric = Scalar | Tensor;

export function isNumeric(value: unknown): value is Numeric {
  return value instanceof Tensor || isScalar(value);
}

export function elementTypeOf(value: Numeric): types.ElementType {
  return value instanceof Tensor ? value.type : typeOfScalar(value);
}

export function typeOf(value: Value): types.Type {
  if (isNumeric(value)) return elementTypeOf(value);
  if (typeof value === "string") return types.STR_WIDE;
  if (typeof value === "function") return types.FUNCTION;
  if (value instanceof Bytes) return types.STR_CHAR;
  if (value instanceof Dictionary) return value.type;
  if (value instanceof Range) return types.RANGE;
  if (value instanceof Pointer) return value instanceof Plain ? types.PLAIN : types.POINTER;
  return value instanceof types.Type ? types.TYPE : types.NONE_TYPE;
}

/** The name of what a variable keeps: "integer", "real", "complex", "string", "dictionary", "function" and so on. */
export function familyOf(value: Value): string {
  if (isNumeric(value)) return elementTypeOf(value).family;
  let root = typeOf(value);
  while (root.parent) root = root.parent;
  return root.name.toLowerCase();
}
