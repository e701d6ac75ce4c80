/** A value as an expression, with what is known of it. A value that can only be a real is held as a bare double. */
import type { Atom } from "../2-cps/cps.ts";
import type { Knowledge } from "../3-optimise/knowledge.ts";
import { isWithin, type Kinds, REAL, SAFE_INTEGER } from "../../core/kinds.ts";
import * as b from "./builders.ts";
import type { ModuleContext } from "./context.ts";

export interface Operand extends Knowledge {
  readonly node: b.Expression;
  /** Whether `node` gives a real as a bare double, even if that looks like an integer. */
  readonly raw: boolean;
  readonly atom?: Atom;
}

type Held = Pick<Operand, "node" | "raw" | "atom">;

export function isRaw(kinds: Kinds): boolean {
  return kinds === REAL;
}

/** Whether a holder of these kinds is sure to hold a JavaScript number. */
export function isDouble(kinds: Kinds): boolean {
  return isRaw(kinds) || isWithin(kinds, SAFE_INTEGER);
}

/** The operand in the form that the runtime and other functions take. */
export function valueOf(context: ModuleContext, { node, raw, atom }: Held): b.Expression {
  if (!raw) return node;
  return atom?.kind === "literal" ? context.value(atom) : context.call("real", [node]);
}

/** The operand in the form that a holder of these kinds keeps. */
export function heldAs(context: ModuleContext, operand: Held, kinds: Kinds): b.Expression {
  if (!isRaw(kinds)) return valueOf(context, operand);
  return operand.raw || operand.atom?.kind === "nothing" ? operand.node : context.call("toDouble", [operand.node]);
}
