/** Finds which function binds each binding, which functions use it, and which functions escape as values. */
import { type Binding, boundBy, type Call, eachNode, type CpsModule, type Procedure, usedBy } from "../2-cps/cps.ts";

export interface Usage {
  /** The function that binds each local binding. */
  readonly owner: ReadonlyMap<Binding, Procedure>;
  /** How many times each binding is used. */
  readonly counts: ReadonlyMap<Binding, number>;
  /** The free bindings of each function, those of its inner functions included. */
  readonly free: ReadonlyMap<Procedure, ReadonlySet<Binding>>;
  /** The bindings that a closure captures: a function other than their owner uses them. */
  readonly captured: ReadonlySet<Binding>;
  /** The functions that may be called by code that does not know them. */
  readonly escaping: ReadonlySet<Procedure>;
}

/**
 * For each way of calling, the operand that is sure to be called with the right count of arguments, and so does not
 * escape. The runtime makes that call for a capture or a jump.
 */
const CALLED_OPERAND: Partial<Record<Call["how"], number>> = { known: 0, capture: 0, "jump and call": 1 };

/** `procedures` lists each function before those inside it. */
export function surveyUsage(module: CpsModule, procedures: readonly Procedure[]): Usage {
  const owner = new Map<Binding, Procedure>();
  const counts = new Map<Binding, number>();
  const free = new Map<Procedure, Set<Binding>>();
  const captured = new Set<Binding>();
  const escaping = new Set<Procedure>();

  for (const procedure of procedures.toReversed()) {
    const outside = new Set<Binding>();
    for (const parameter of procedure.parameters) owner.set(parameter, procedure);
    eachNode(procedure.body, (node) => {
      for (const binding of boundBy(node)) owner.set(binding, procedure);
      const called = "how" in node ? CALLED_OPERAND[node.how] : undefined;
      if ("operands" in node) {
        node.operands.forEach((atom, index) => {
          if (atom.kind === "variable" && atom.procedure && index !== called) escaping.add(atom.procedure);
        });
      }
      for (const binding of usedBy(node)) {
        counts.set(binding, (counts.get(binding) ?? 0) + 1);
        if (owner.get(binding) !== procedure) outside.add(binding);
      }
      for (const inner of node.kind === "functions" ? node.procedures : []) {
        for (const binding of free.get(inner)!) {
          if (owner.get(binding) === procedure) captured.add(binding);
          else outside.add(binding);
        }
      }
    });
    free.set(procedure, outside);
  }

  const { exports, entry } = module.program;
  for (const variable of [...exports.map((exported) => exported.variable), ...(entry ? [entry] : [])]) {
    const binding = module.bindings.get(variable);
    if (binding?.kind === "variable") escaping.add(binding.procedure!);
  }
  return { owner, counts, free, captured, escaping };
}
