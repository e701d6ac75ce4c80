/** Finds the functions that are likely to be called many times. */
import { type Block, calleeOf, type Procedure } from "../2-cps/cps.ts";

/** The functions that a loop calls directly, or that call themselves. */
export function findCalledInLoops(procedures: readonly Procedure[]): Set<Procedure> {
  const found = new Set<Procedure>();

  function visit({ steps, exit }: Block, procedure: Procedure, isInLoop: boolean): void {
    for (let index = 0; index <= steps.length; index++) {
      const node = index < steps.length ? steps[index] : exit;
      if (node.body) visit(node.body, procedure, isInLoop || node.kind === "loop");
      else if (node.how === "known" && (isInLoop || calleeOf(node) === procedure)) found.add(calleeOf(node));
    }
  }

  for (const procedure of procedures) visit(procedure.body, procedure, false);
  return found;
}
