/** Who uses what. */
import { type Binding, boundBy, eachNode, type Module, type Procedure, usedBy } from "../2-cps/cps.ts";

export interface Usage {
  /** The function that binds each local binding. */
  readonly owner: ReadonlyMap<Binding, Procedure>;
  readonly counts: ReadonlyMap<Binding, number>;
  /** What a function, or a function inside it, uses from outside. */
  readonly free: ReadonlyMap<Procedure, ReadonlySet<Binding>>;
  /** What is used by a function other than its owner. */
  readonly captured: ReadonlySet<Binding>;
  /** The functions that may be called by code that does not know them. */
  readonly escaping: ReadonlySet<Procedure>;
}

/** `procedures` lists each function before those inside it. */
export function surveyUsage(module: Module, procedures: readonly Procedure[]): Usage {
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
      // The runtime calls the function of a capture or a jump, and always with the right count of arguments.
      const called = !("how" in node)
        ? -1
        : node.how === "known" || node.how === "capture"
          ? 0
          : node.how === "jump and call"
            ? 1
            : -1;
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
