/** The types of Енот. Through pointers, functions and dynamic arrays a type may lead back to itself. */
import type { Span } from "../../../base/source-file.ts";
import type { RealBits } from "../1-tokens/token.ts";

export interface Field {
  readonly kind: "field";
  /** In a tuple, its index. */
  readonly name: string;
  readonly type: Type;
  readonly span?: Span;
}

export interface Parameter {
  readonly name: string;
  readonly type: Type;
  readonly passing: "value" | "reference" | "constant reference";
}

/** The declaration of a structure, an enumeration or a union. Two such types are the same if they share this. */
export interface Identity {
  readonly name: string;
  readonly span: Span;
  /** For one of several components: the whole type, and the component's index in it. */
  readonly whole?: { readonly type: TypeOf<"union">; readonly tag: number };
}

/** `alias` is set on a type that was mentioned before its definition. It is spelled so, which ends every circle. */
export type Type = { readonly alias?: string } &
  /** The type of whatever has drawn an error. It fits everywhere, so that one mistake gives one message. */
  (
    | { readonly kind: "invalid" }
    | { readonly kind: "void" }
    /** The type of the constant `ничего`. */
    | { readonly kind: "null" }
    | { readonly kind: "character" }
    | { readonly kind: "string" }
    | { readonly kind: "logical"; readonly bits: number; readonly name: string }
    | { readonly kind: "integer"; readonly bits: number; readonly isSigned: boolean }
    | { readonly kind: "real"; readonly bits: RealBits }
    | { readonly kind: "complex"; readonly bits: RealBits }
    | { readonly kind: "pointer"; readonly target: Type }
    | { readonly kind: "function"; readonly parameters: readonly Parameter[]; readonly result: Type }
    /** An array of several dimensions is an array of arrays. A dynamic one has no length. */
    | { readonly kind: "array"; readonly length?: number; readonly element: Type }
    | { readonly kind: "tuple"; readonly fields: readonly Field[] }
    | { readonly kind: "structure"; readonly identity: Identity; readonly fields: readonly Field[] }
    | { readonly kind: "enumeration"; readonly identity: Identity; readonly values: readonly string[] }
    /** An algebraic type of several components. One of a single component is just that component. */
    | { readonly kind: "union"; readonly identity: Identity; readonly components: readonly Component[] }
  );

export type TypeOf<Kind> = Extract<Type, { kind: Kind }>;
export type Component = Extract<Type, { kind: "structure" | "enumeration" }>;
export type IntegerType = TypeOf<"integer">;

export const INVALID: Type = { kind: "invalid" };
export const VOID: Type = { kind: "void" };
export const NULL: Type = { kind: "null" };
export const CHARACTER: Type = { kind: "character" };
export const STRING: Type = { kind: "string" };
export const LOGICAL: Type = { kind: "logical", bits: 8, name: "логик" };
export const INTEGER = integer(32);
export const REAL: Type = { kind: "real", bits: 64 };

export function integer(bits: number, isSigned = true): IntegerType {
  return { kind: "integer", bits, isSigned };
}

export function tupleOf(elements: readonly Type[]): TypeOf<"tuple"> {
  return { kind: "tuple", fields: elements.map((type, index) => ({ kind: "field", name: String(index), type })) };
}

export function isNumeric({ kind }: Type): boolean {
  return kind === "integer" || kind === "real" || kind === "complex";
}

/** Whether its values can be counted through: by `для`, `выбор` and `++`. */
export function isOrdinal({ kind }: Type): boolean {
  return kind === "integer" || kind === "character" || kind === "enumeration";
}

export function isDynamic(type: Type): boolean {
  return type.kind === "array" && type.length === undefined;
}

/** The types of the values that a value holds in itself, and not through a pointer or a dynamic array. */
export function partsOf(type: Type): readonly Type[] {
  if (type.kind === "array") return isDynamic(type) ? [] : [type.element];
  if (type.kind === "union") return type.components;
  return "fields" in type ? type.fields.map((field) => field.type) : [];
}

/** An array's dimensions, from the left, and the type of what is left when they are all indexed. */
export function dimensionsOf(type: Type): { dimensions: TypeOf<"array">[]; element: Type } {
  const dimensions = new Set<TypeOf<"array">>();
  let element = type;
  for (; element.kind === "array" && !dimensions.has(element); element = element.element) dimensions.add(element);
  return { dimensions: [...dimensions], element };
}

/** The least and the greatest value of an ordinal type. */
export function rangeOf(type: Type): readonly [bigint, bigint] {
  if (type.kind !== "integer") return [0n, type.kind === "enumeration" ? BigInt(type.values.length - 1) : 0x10ffffn];
  const count = 1n << BigInt(type.bits);
  return type.isSigned ? [-count / 2n, count / 2n - 1n] : [0n, count - 1n];
}

export function holds(type: Type, value: bigint): boolean {
  const [least, greatest] = rangeOf(type);
  return least <= value && value <= greatest;
}
