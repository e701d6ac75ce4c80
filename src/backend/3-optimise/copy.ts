/** Copies a function. The copy has bindings, labels and sites of its own, and shares only what is free in it. */
import { type Atom, type Binding, type Block, boundBy, fresh, freshCell, makeNode } from "../2-cps/cps.ts";
import type { Exit, Label, Procedure, SourceSite, Step, Variable } from "../2-cps/cps.ts";

/** A call of the original from within stays one. */
export function copyProcedure(original: Procedure): Procedure {
  const bindings = new Map<Atom | Binding | undefined, Binding>();
  const labels = new Map<Label | undefined, Label>();
  const renamed = <Each extends Atom | Binding | undefined>(each: Each): Each => (bindings.get(each) as Each) ?? each;
  const siteLike = ({ place, owner, caller, isGlue }: SourceSite): SourceSite => ({ place, owner, caller, isGlue });

  function bind(binding: Binding): void {
    bindings.set(binding, binding.kind === "cell" ? freshCell(binding.origin) : fresh(binding.origin));
  }

  function procedure({ name, site, parameters, body }: Procedure, variable: Variable): Procedure {
    parameters.forEach(bind);
    const copied = { name, site: siteLike(site), parameters: parameters.map(renamed), body: block(body) };
    return (variable.procedure = { kind: "procedure", variable, ...copied });
  }

  function block({ steps, exit }: Block): Block {
    return { steps: steps.map(node), exit: node(exit) };
  }

  function node<Node extends Step | Exit>(each: Node): Node {
    boundBy(each).forEach(bind);
    if (each.kind === "join" || each.kind === "loop")
      labels.set(each.label, { name: each.label.name, parameters: each.label.parameters.map(renamed) });
    return makeNode({
      ...each,
      operands: each.operands.map(renamed),
      result: renamed(each.result),
      results: each.results?.map(renamed),
      cell: renamed(each.cell),
      label: labels.get(each.label),
      site: each.site && siteLike(each.site),
      procedures: each.procedures?.map((inner) => procedure(inner, renamed(inner.variable))),
      body: each.body && block(each.body),
    } as Node) as Step | Exit as Node;
  }

  return procedure(original, fresh());
}
