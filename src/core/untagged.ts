/**
 * Operations on untagged values: plain JavaScript numbers, strings, typed arrays and objects, whose types a front end
 * has checked. The back end passes such values on as they are. None may be `undefined` or `null`, which the calling
 * convention keeps for itself.
 */
import { type Kinds, LOGICAL, UNTAGGED_NUMBER, UNTAGGED_OTHER } from "./kinds.ts";
import type { Term, UntaggedConstant } from "./terms.ts";

export type { UntaggedConstant };

/** Computes a term of the operands. The back end takes it for one step, which may have effects but never unwinds. */
export interface Formula {
  readonly type: "formula";
  readonly term: Term;
  /** The kinds of its value, or `none` if it gives no values. */
  readonly result: Kinds | "none";
  /** Set if no operand can fail or have an effect. One that the term may skip, as in `A && B`, is then skipped. */
  readonly hasPureOperands?: boolean;
}

export type UntaggedOperation =
  | { readonly type: "constant"; readonly value: UntaggedConstant }
  /** Whether two values are one and the same, as JavaScript's `===` tells. */
  | { readonly type: "identical" }
  | Formula;

export function kindsOfConstant(value: UntaggedConstant): Kinds {
  return typeof value === "number" ? UNTAGGED_NUMBER : UNTAGGED_OTHER;
}

/** The kinds of an operation's value, or `none` if it gives no values. */
export function resultOfUntagged(operation: UntaggedOperation): Kinds | "none" {
  if (operation.type === "formula") return operation.result;
  return operation.type === "constant" ? kindsOfConstant(operation.value) : LOGICAL;
}
