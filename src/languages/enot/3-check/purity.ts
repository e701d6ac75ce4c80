/**
 * Finds the assignments of a `чистая` function that reach outside it. Its own variables are inside, and so is memory that
 * it has made itself. To tell that, each variable gets a reach: how many pointers and dynamic arrays one can go through
 * from it before the memory may be another's.
 */
import type { Context } from "./context.ts";
import { layoutOf } from "./layout.ts";
import { impureAssignment } from "./messages/statements.ts";
import { pathOf } from "./places.ts";
import type { Expression, FunctionSymbol, Variable } from "./tree.ts";

export function checkPurity(context: Context, symbol: FunctionSymbol): void {
  const reaches = new Map<Variable, number>();

  /** How many hops from this place stay in the function's own memory. Below 0, the place itself is outside. */
  function reachOfPlace(place: Expression): number {
    const { root, hops } = pathOf(place);
    if (root.kind !== "variable") return reachOfValue(root) - hops;
    const { owner, role } = root.variable;
    if (owner !== symbol || role === "reference" || role === "constant reference") return -1;
    return (role === "value" ? 0 : (reaches.get(root.variable) ?? Infinity)) - hops;
  }

  function reachOfValue(whole: Expression): number {
    let least = Infinity;
    const pending = [whole];
    for (const value of pending) {
      if (!layoutOf(value.type).hasReferences) continue;
      if (value.kind === "variable" || "holder" in value) {
        const { root, hops } = pathOf(value);
        if (root.kind === "variable" || hops > 0)
          least = Math.min(least, root.kind === "variable" ? Math.max(reachOfPlace(value), 0) : 0);
        else pending.push(root);
      } else if (value.kind === "address") least = Math.min(least, Math.max(reachOfPlace(value.target) + 1, 0));
      else for (const part of sourcesOf(value)) pending.push(part);
    }
    return least;
  }

  for (let hasShrunk = true; hasShrunk;) {
    hasShrunk = false;
    for (const { target, value } of symbol.writes) {
      const { root, hops } = pathOf(target);
      if (!value || root.kind !== "variable") continue;
      const reach = hops + reachOfValue(value);
      if (reach >= (reaches.get(root.variable) ?? Infinity)) continue;
      reaches.set(root.variable, reach);
      hasShrunk = true;
    }
  }
  for (const { target, span } of symbol.writes) {
    if (reachOfPlace(target) < 0) context.report(impureAssignment(span, symbol.name, context.textOf(span)));
  }
}

/** The operands whose memory a value may share. A call is taken to give new memory, or that of its arguments. */
function sourcesOf(value: Expression): readonly Expression[] {
  switch (value.kind) {
    case "record":
      return value.fields.map((field) => field.value);
    case "convert":
      return [value.operand];
    case "conditional":
      return [value.yes, value.no];
    case "assign":
      return [value.value];
    default:
      return value.kind === "call" ? value.arguments : [];
  }
}
