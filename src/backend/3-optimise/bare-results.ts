/** Finds the functions that can return a real as a bare double: all their callers are known to expect that. */
import { REAL } from "../../core/kinds.ts";
import type { Procedure } from "../2-cps/cps.ts";
import type { EffectTable } from "./effects.ts";
import { kindsOf, type KindTable } from "./kinds.ts";
import type { Usage } from "./usage.ts";

export function findBareResults(
  procedures: readonly Procedure[],
  usage: Usage,
  kinds: KindTable,
  effects: EffectTable,
): Set<Procedure> {
  return new Set(
    procedures.filter((procedure) => {
      const { unwinds, severalValues } = effects.get(procedure)!;
      // The runtime calls the nameless bodies of captures and jumps, and passes on the result of one that unwinds.
      const isCalledDirectly = procedure.name !== "" && !usage.firstClass.has(procedure) && !unwinds;
      return isCalledDirectly && !severalValues && kindsOf(procedure, kinds) === REAL;
    }),
  );
}
