/** Finds which function binds each binding, which functions use it, and which functions escape as values. */
import { spelledOut } from "../../../runtime/modules/names.ts";
import type { Export } from "../../core/tree.ts";
import { BindingMap, type ReadonlyBindingMap } from "../2-cps/binding-map.ts";
import { type Binding, boundBy, type Call, eachNode, type CpsModule, type Procedure } from "../2-cps/cps.ts";

export interface Usage {
  /** The function that binds each local binding. */
  readonly owner: ReadonlyBindingMap<Procedure>;
  /** How many times each binding is used. */
  readonly counts: ReadonlyBindingMap<number>;
  /** The free bindings of each function, those of its inner functions included. */
  readonly free: ReadonlyMap<Procedure, ReadonlySet<Binding>>;
  /** The bindings that a closure captures: a function other than their owner uses them. */
  readonly captured: ReadonlySet<Binding>;
  /** The cells that are declared with no content. */
  readonly unset: ReadonlySet<Binding>;
  /** The functions that are used as values, and so have to count their arguments themselves. */
  readonly firstClass: ReadonlySet<Procedure>;
  /** The functions that may be called by code that does not know them: those above, and the exports. */
  readonly escaping: ReadonlySet<Procedure>;
}

/**
 * For each way of calling, the operand that is sure to be called with the right count of arguments, and so does not
 * escape. The runtime makes that call for a capture or a jump.
 */
const CALLED_OPERAND: Partial<Record<Call["how"], number>> = { known: 0, capture: 0, "jump and call": 1 };

/**
 * `procedures` lists each function before those inside it. With `runtimeCounts`, the runtime checks the count of
 * arguments for an export that is not otherwise used as a value.
 */
export function surveyUsage(module: CpsModule, procedures: readonly Procedure[], runtimeCounts: boolean): Usage {
  const owner = new BindingMap<Procedure>(module.numbering);
  const counts = new BindingMap<number>(module.numbering);
  const free = new Map<Procedure, Set<Binding>>();
  const captured = new Set<Binding>();
  const unset = new Set<Binding>();
  const firstClass = new Set<Procedure>();

  for (const procedure of procedures.toReversed()) {
    const outside = new Set<Binding>();
    const use = (binding: Binding): void => {
      counts.set(binding, (counts.get(binding) ?? 0) + 1);
      if (owner.get(binding) !== procedure) outside.add(binding);
    };
    for (const parameter of procedure.parameters) owner.set(parameter, procedure);
    eachNode(procedure.body, (node) => {
      for (const binding of boundBy(node)) owner.set(binding, procedure);
      if (node.kind === "declare" && node.operands.length === 0) unset.add(node.cell);
      if (node.kind === "load" || node.kind === "store") use(node.cell);
      if (node.kind === "load" || node.kind === "join") return;
      if (node.kind !== "functions") {
        const called = node.how && CALLED_OPERAND[node.how];
        for (let index = 0; index < node.operands.length; index++) {
          const atom = node.operands[index];
          if (atom.kind !== "variable") continue;
          use(atom);
          if (atom.procedure && index !== called) firstClass.add(atom.procedure);
        }
        return;
      }
      for (const inner of node.procedures) {
        for (const binding of free.get(inner)!) {
          if (owner.get(binding) === procedure) captured.add(binding);
          else outside.add(binding);
        }
      }
    });
    free.set(procedure, outside);
  }

  const escaping = new Set(firstClass);
  const { exports, entry } = module.program;
  for (const exported of [...exports, ...(entry ? [{ name: "", variable: entry }] : [])]) {
    const binding = module.bindings.get(exported.variable);
    if (binding?.kind !== "variable") continue;
    escaping.add(binding.procedure!);
    if (!runtimeCounts || !isPlain(exported)) firstClass.add(binding.procedure!);
  }
  return { owner, counts, free, captured, unset, firstClass, escaping };
}

/** Whether an export is one that the runtime's `offerFunctions` can make from its name alone. */
function isPlain({ name, javascriptName, isUntagged }: Export): boolean {
  return !isUntagged && javascriptName !== undefined && spelledOut(javascriptName) === name;
}
