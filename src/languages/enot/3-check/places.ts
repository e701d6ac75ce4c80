/** Places: the expressions that can be assigned or have an address. */
import type { Stretch } from "../../../base/source-file.ts";
import type { Context } from "./context.ts";
import * as messages from "./messages/statements.ts";
import type { Expression, Variable } from "./tree.ts";
import { isDynamic } from "./types.ts";

export interface Path {
  /** What the place is a part of, or is reached from. For a narrowed variable, that is the one that it stands for. */
  readonly root: Expression;
  /** How many pointers and dynamic arrays lie between the root and the place. */
  readonly hops: number;
}

export function pathOf(place: Expression): Path {
  let root = place;
  let hops = 0;
  for (;;) {
    if ("holder" in root) {
      if (root.kind === "follow" || isDynamic(root.holder.type)) hops++;
      root = root.holder;
    } else if (root.kind === "variable" && root.variable.role === "narrowed") root = root.variable.value!;
    else return { root, hops };
  }
}

/** The variable that holds the place in itself, if one does. */
export function holderOf(place: Expression): Variable | undefined {
  const { root, hops } = pathOf(place);
  return hops === 0 && root.kind === "variable" ? root.variable : undefined;
}

export function isPlace(value: Expression): boolean {
  const { root, hops } = pathOf(value);
  return hops > 0 || root.kind === "variable";
}

/** Reports why a place cannot be changed, if it cannot. */
export function isWritable(context: Context, where: Stretch, place: Expression): boolean {
  if (place.type.kind === "invalid") return false;
  const reason = obstacle(context, place);
  if (reason) context.report(messages.cannotAssign(context.span(where), context.textOf(where), reason));
  return !reason;
}

function obstacle(context: Context, place: Expression): messages.Obstacle | undefined {
  if (place.kind === "binary" && place.sign === "[]") return "character";
  if (!isPlace(place)) return place.kind === "constant" ? "constant" : "value";
  if (place.kind === "variable" && place.variable.role === "narrowed") return "narrowed";
  const variable = holderOf(place);
  if (variable?.role === "constant") return "constant";
  if (variable && context.counters.has(variable)) return "counter";
  // The elements of a dynamic array are as constant as the array, but what a pointer leads to is not.
  let holder = place;
  while ("holder" in holder && holder.kind !== "follow") holder = holder.holder;
  return holderOf(holder)?.role === "constant reference" ? "constant reference" : undefined;
}

/** Records an assignment, for the check of purity and for the choice of what to copy. */
export function noteWrite(
  context: Context,
  where: Stretch,
  target: Expression,
  value?: Expression,
  isInitial = false,
): void {
  context.function?.writes.push({ target, value, isInitial, span: context.span(where) });
}

export function noteAddress(context: Context, place: Expression): void {
  const variable = holderOf(place);
  // A variable of another module is exported, and so has an address anyway.
  if (variable?.span.source === context.source) variable.isAddressed = true;
}
