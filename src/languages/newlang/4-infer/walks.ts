/**
 * Finds walks: loops such as `[list] <<->> { x, list := ... list; … }`, in which nothing else can get hold of the rest.
 * The first turn makes a rest of its own, and each later one can shorten that in place.
 */
import { eachNode, type Node, type Of, statementsOf } from "../2-syntax/tree.ts";
import { type Binding, bindingOf, type Resolution } from "../3-resolve/bindings.ts";

/** The variable that a statement takes elements from, if it also leaves the rest there. */
function walkedBy(resolution: Resolution, node: Node): Binding | undefined {
  if (node.kind !== "assignment" || !node.unpacks || node.sign.text === "::=" || node.targets.length < 2)
    return undefined;
  const store = resolution.stores.get(node.targets.at(-1)!);
  const isPlain = store && !store.declaredType && !store.shape && store.name.modifier !== ":";
  return isPlain && store.binding === bindingOf(resolution, node.value) ? store.binding : undefined;
}

function callsLen({ meanings }: Resolution, node: Node): node is Of<"call"> {
  const callee = node.kind === "call" && node.callee.kind === "name" ? meanings.get(node.callee) : undefined;
  return callee?.kind === "predeclared" && callee.name === "len";
}

/** The statements of a loop's body that walk a variable of which the loop otherwise only asks the length. */
export function stepsOfWalks(resolution: Resolution, { test, body }: Of<"loop">): Node[] {
  const steps = statementsOf(body).filter((node) => walkedBy(resolution, node));
  if (steps.length === 0) return [];
  const harmless = new Set([test]);
  const reads = new Map<Binding | undefined, number>();
  eachNode(test ? [test, body] : [body], (node) => {
    if (callsLen(resolution, node)) harmless.add(node.elements[0]?.value);
    if (node.kind === "assignment" && walkedBy(resolution, node)) harmless.add(node.targets.at(-1)!.node);
    const binding = bindingOf(resolution, node);
    if (!harmless.has(node)) reads.set(binding, (reads.get(binding) ?? 0) + 1);
  });
  return steps.filter((step) => {
    const binding = walkedBy(resolution, step)!;
    return reads.get(binding) === 1 && !binding.isMentionedElsewhere;
  });
}
