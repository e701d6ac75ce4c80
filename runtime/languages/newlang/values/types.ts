/** The types that programs name with a colon: the built-in ones, and the class that a program's own share with them. */
import type { Dictionary } from "./dictionary.ts";

export type NumberFamily = "integer" | "real" | "complex";

export class Type {
  /** The integers of an integer type that are JavaScript numbers. Compiled code reads both. */
  readonly least: number = NaN;
  readonly greatest: number = NaN;

  constructor(
    readonly name: string,
    readonly parent?: Type,
    /** For a program's own class: what each instance starts as a copy of. */
    readonly fields?: Dictionary,
  ) {}

  descendsFrom(ancestor: Type): boolean {
    let type = this === ancestor ? ancestor : this.parent;
    while (type !== undefined && type !== ancestor) type = type.parent;
    return type !== undefined;
  }

  /** This type and its ancestors. */
  lineage(): Type[] {
    const types: Type[] = [this];
    for (const { parent } of types) if (parent) types.push(parent);
    return types;
  }
}

/** The names of the typed arrays that hold elements, as the generated loops know them. */
export type Storage = "Int8" | "Int16" | "Int32" | "BigInt64" | "Float32" | "Float64";

/** A type of a tensor's elements. */
export class ElementType extends Type {
  /** How many items of the typed array an element takes: a complex one has two parts. */
  readonly parts: number;

  constructor(
    name: string,
    /** A wider type has a greater rank. */
    readonly rank: number,
    readonly family: NumberFamily,
    readonly storage: Storage,
    readonly bytes: number,
    override readonly least: number = NaN,
    override readonly greatest: number = NaN,
  ) {
    super(name);
    this.parts = family === "complex" ? 2 : 1;
  }
}

const SAFE = Number.MAX_SAFE_INTEGER;

export const BOOL = new ElementType("Bool", 0, "integer", "Int8", 1, 0, 1);
export const CHAR = new ElementType("Char", 1, "integer", "Int8", 1, -128, 127);
export const SHORT = new ElementType("Short", 2, "integer", "Int16", 2, -32768, 32767);
export const INT = new ElementType("Int", 3, "integer", "Int32", 4, -2147483648, 2147483647);
export const LONG = new ElementType("Long", 4, "integer", "BigInt64", 8, -SAFE, SAFE);
export const FLOAT = new ElementType("Float", 5, "real", "Float32", 4);
export const DOUBLE = new ElementType("Double", 6, "real", "Float64", 8);
export const COMPLEX_FLOAT = new ElementType("ComplexFloat", 7, "complex", "Float32", 8);
export const COMPLEX_DOUBLE = new ElementType("ComplexDouble", 8, "complex", "Float64", 16);

export const ANY = new Type("Any");
export const NONE_TYPE = new Type("None");
export const TENSOR = new Type("Tensor");
export const INTEGER = new Type("Integer");
export const NUMBER = new Type("Number");
export const COMPLEX = new Type("Complex");
export const STRING = new Type("String");
export const STR_CHAR = new Type("StrChar", STRING);
export const STR_WIDE = new Type("StrWide", STRING);
export const RANGE = new Type("Range");
export const FUNCTION = new Type("Function");
export const TYPE = new Type("Type");
export const POINTER = new Type("Pointer");
export const PLAIN = new Type("Plain", POINTER);
export const DICTIONARY = new Type("Dictionary");
export const ENUM = new Type("Enum", DICTIONARY);
export const STRUCT = new Type("Struct", DICTIONARY);
export const UNION = new Type("Union", DICTIONARY);
export const CLASS = new Type("Class", DICTIONARY);
export const ERROR = new Type("Error", CLASS);
export const ERROR_RUN_TIME = new Type("ErrorRunTime", ERROR);
const ERROR_PARSER = new Type("ErrorParser", ERROR);

export const BUILT_IN_TYPES: ReadonlyMap<string, Type> = new Map([
  ...[
    ...[BOOL, CHAR, SHORT, INT, LONG, FLOAT, DOUBLE, COMPLEX_FLOAT, COMPLEX_DOUBLE, TENSOR, INTEGER, NUMBER, COMPLEX],
    ...[ANY, NONE_TYPE, STRING, STR_CHAR, STR_WIDE, RANGE, FUNCTION, TYPE, POINTER, PLAIN],
    ...[DICTIONARY, ENUM, STRUCT, UNION, CLASS, ERROR, ERROR_RUN_TIME, ERROR_PARSER],
  ].map((type) => [type.name, type] as const),
  ["ErrorRuntime", ERROR_RUN_TIME],
  ["Format", STRING],
]);

/** The narrowest type that holds an integer. */
export function narrowestType(integer: number | bigint): ElementType {
  if (integer >= CHAR.least && integer <= CHAR.greatest) return integer >= 0 && integer <= 1 ? BOOL : CHAR;
  if (integer >= SHORT.least && integer <= SHORT.greatest) return SHORT;
  return integer >= INT.least && integer <= INT.greatest ? INT : LONG;
}

/** The type in which elements of two types are combined. */
export function widerType(a: ElementType, b: ElementType): ElementType {
  const [narrow, wide] = a.rank < b.rank ? [a, b] : [b, a];
  return narrow === DOUBLE && wide === COMPLEX_FLOAT ? COMPLEX_DOUBLE : wide;
}

/** Whether numbers of one family may go where the other is kept. */
export function goesInto(from: NumberFamily, to: NumberFamily): boolean {
  return from === to || from === "integer" || to === "complex";
}

/** The widest family whose numbers a type takes, if it takes numbers. */
export function familyTakenBy(type: Type): NumberFamily | undefined {
  if (type instanceof ElementType) return type.family;
  if (type === INTEGER) return "integer";
  if (type === NUMBER) return "real";
  return type === COMPLEX || type === TENSOR ? "complex" : undefined;
}
