/**
 * Operations on untagged values: plain JavaScript numbers, strings, typed arrays and objects, whose types a front end
 * has checked. The back end passes such values on as they are. None may be `undefined` or `null`, which the calling
 * convention keeps for itself.
 */
import { type Kinds, LOGICAL, UNTAGGED_NUMBER, UNTAGGED_OTHER } from "./kinds.ts";

/** `code` is a JavaScript expression that the front end vouches for. It is evaluated once, as the module loads. */
export type UntaggedConstant = number | bigint | string | { readonly code: string };

export type UntaggedOperation =
  | { readonly type: "constant"; readonly value: UntaggedConstant }
  /** Whether two values are one and the same, as JavaScript's `===` tells. */
  | { readonly type: "identical" };

export function kindsOfConstant(value: UntaggedConstant): Kinds {
  return typeof value === "number" ? UNTAGGED_NUMBER : UNTAGGED_OTHER;
}

/** The kinds of an operation's value, or `none` if it gives no values. */
export function resultOfUntagged(operation: UntaggedOperation): Kinds | "none" {
  return operation.type === "constant" ? kindsOfConstant(operation.value) : LOGICAL;
}
