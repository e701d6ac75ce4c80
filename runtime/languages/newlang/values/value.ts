/** All that a NewLang variable can hold, and how to tell one kind from another. */
import { apply, type Value as MachineValue } from "../../../index.ts";
import type { Dictionary } from "./dictionary.ts";
import type { Range } from "./range.ts";
import type { Scalar } from "./scalars.ts";
import type { Text } from "./strings.ts";
import type { Tensor } from "./tensor.ts";
import type { Type } from "./types.ts";

class None {
  readonly none = true;
}

/** `_` */
export const NONE = new None();

/** A JavaScript value that has no counterpart here, or `null`. */
export class Pointer {
  constructor(readonly target: unknown) {}
}

/** A pointer to the bytes of a tensor, a string or a structure. */
export class Plain extends Pointer {
  constructor(override readonly target: Uint8Array) {
    super(target);
  }
}

export interface Signature {
  readonly name: string;
  readonly parameters: readonly string[];
  /** The values of the last parameters, for a call that leaves them out. */
  readonly defaults: readonly Value[];
  /** If set, the code takes one more argument: a dictionary of those that no parameter has taken. */
  readonly isVariadic: boolean;
}

/** A compiled function, which takes the stack budget first. */
export type Code = (budget: number, ...args: Value[]) => Value | undefined;

export interface Callable extends Code {
  readonly signature: Signature;
  /** The count of unnamed arguments with which the code can be called directly, or -1. Compiled code reads it. */
  readonly arity: number;
}

export type Value = Scalar | Tensor | Text | Dictionary | Range | Callable | Type | Pointer | None;

/** What a variable holds: `false` until the program creates it. */
export type Held = Value | false;

/** Calls code with an array of arguments. The machine passes any value on, though its own type has no strings. */
export function callWith(budget: number, code: Code, args: readonly Value[]): Value | undefined {
  return apply(budget, code, args as MachineValue[]) as Value | undefined;
}

/** Makes code a function of the language. */
export function withSignature(code: Code, signature: Signature): Callable {
  return Object.assign(code, { signature, arity: signature.isVariadic ? -1 : signature.parameters.length });
}
