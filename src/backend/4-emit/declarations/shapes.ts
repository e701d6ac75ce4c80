/** What JavaScript may see of a result: the kinds of `core/kinds.ts`, refined, and their spelling in TypeScript. */
import * as kind from "../../../core/kinds.ts";

/** A set of shapes, as bits. */
export type Shapes = number;

/** A sequence that goes out as an `Array`, and one that goes out as a string. */
export const LIST = kind.SEQUENCE;
export const STRING = 1 << 16;
export const NO_VALUES = 1 << 17;
export const SEVERAL_VALUES = 1 << 18;
export const ANY_VALUE = kind.ANY_KIND | STRING;
export const ANY_RESULT = ANY_VALUE | NO_VALUES | SEVERAL_VALUES;

export function shapesOf(kinds: kind.Kinds): Shapes {
  if (!kind.isWithin(kinds, kind.ANY_KIND)) return ANY_VALUE;
  return kinds & kind.SEQUENCE ? kinds | STRING : kinds;
}

const CALLABLE = "((...values: any[]) => any)";

const GOING_OUT: readonly (readonly [Shapes, string])[] = [
  [kind.SAFE_INTEGER | kind.REAL, "number"],
  [kind.BIG_INTEGER, "bigint"],
  [kind.LOGICAL, "boolean"],
  [kind.CHARACTER | STRING, "string"],
  [LIST | kind.ARRAY | SEVERAL_VALUES, "any[]"],
  [kind.SET, "Set<any>"],
  [kind.FUNCTION, CALLABLE],
  [NO_VALUES, "undefined"],
];

/** No value of JavaScript comes in as a character. A `bigint` of any size may be a safe integer. */
const COMING_IN: readonly (readonly [kind.Kinds, string])[] = [
  [kind.NUMBER, "number | bigint"],
  [kind.LOGICAL, "boolean"],
  [kind.SEQUENCE, "string | readonly any[]"],
  [kind.SET, "ReadonlySet<any>"],
  [kind.FUNCTION, `${CALLABLE} | Function`],
];

/** The types, one of which a result has. It is empty if nothing is known. */
export function resultTypes(shapes: Shapes): string[] {
  return shapes & kind.OTHER ? [] : GOING_OUT.flatMap(([bits, type]) => (shapes & bits ? type : []));
}

/** The type of all that JavaScript can pass for a value of these kinds. */
export function parameterType(kinds: kind.Kinds): string {
  const types = kinds & kind.OTHER ? [] : COMING_IN.flatMap(([bits, type]) => (kinds & bits ? type : []));
  return types.join(" | ") || "any";
}
