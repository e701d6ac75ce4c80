/** Passes values to a label. */
import type { Exit, Label } from "../2-cps/cps.ts";
import * as b from "./builders.ts";
import { heldAs } from "./operand.ts";
import type { BlockContext } from "./steps.ts";

/** The assignments that give a label's parameters their values, all as if at once. */
export function moves(
  { context, variables, out }: BlockContext,
  jump: Extract<Exit, { label: Label }>,
  homes: readonly b.Expression[],
  mayClash: boolean,
): b.Expression[] {
  const { parameters } = jump.label;
  if (parameters.length === 0) return [];
  // A captured parameter reaches the next turn in a variable of its own, which a resumed frame does not restore.
  const isKept = (index: number): boolean =>
    jump.operands[index] === parameters[index]
      ? !context.facts.usage.captured.has(parameters[index])
      : mayClash && jump.operands[index].kind === "nothing";
  const changed = parameters.map((_, index) => index).filter((index) => !isKept(index));
  const atoms = changed.map((index) => jump.operands[index]);
  const operands = out.operands(atoms, !mayClash || changed.length === 1, jump.site);
  const position = new Map<unknown, number>(changed.map((index, order) => [parameters[index], order]));
  const copies: b.Expression[] = [];
  const assignments = changed.map((index, order) => {
    let value = heldAs(context, operands[order], variables.kinds(parameters[index]));
    if ((position.get(atoms[order]) ?? Infinity) < order) {
      const copy = out.temporary();
      copies.push(b.assign(copy, value));
      value = copy;
    }
    return b.assign(homes[index], value);
  });
  return [...copies, ...assignments];
}
