/**
 * Finds the chains that cannot outlive their `<:`, and makes those captures escapes, which unwind nothing.
 *
 *     found <: for each(s, x => (good(x) -> x :> found; ())); '0
 *
 * A value is confined if it is only called, jumped to, handed to a confined parameter, or mentioned by a confined
 * function. This finds the values that leak, and follows the leaks back.
 */
import { type Atom, type Binding, blocksIn, type Call, calleeOf, eachNode, makeNode, someNode } from "../2-cps/cps.ts";
import type { Exit, Procedure, Step } from "../2-cps/cps.ts";
import type { Usage } from "./usage.ts";

export function confineChains(procedures: readonly Procedure[], usage: Usage): void {
  const capturing = procedures.filter(capturesChain);
  if (capturing.length === 0) return;
  const leaking = new Set<Atom | Binding>();
  /** For each binding, the values that flow into it, and so leak if it does. */
  const sources = new Map<Atom | Binding, (Atom | Binding)[]>();

  function flow(from: Atom | Binding, to: Binding): void {
    if (!sources.has(to)) sources.set(to, []);
    sources.get(to)!.push(from);
  }

  function noteCall(call: Call): void {
    const callee = call.operands[0];
    call.operands.slice(1).forEach((argument, index) => {
      if (call.how === "known") flow(argument, calleeOf(call).parameters[index]);
      else if (call.how !== "unknown" || !onlyCalls(callee, index)) leaking.add(argument);
    });
  }

  function note(node: Step | Exit): void {
    if (node.how) noteCall(node);
    else if (node.kind === "jump" || node.kind === "loop") {
      node.operands.forEach((operand, index) => flow(operand, node.label.parameters[index]));
    } else if (node.kind === "functions") {
      for (const inner of node.procedures) for (const binding of usage.free.get(inner)!) flow(binding, inner.variable);
    } else if (node.kind === "compute" && node.operation.type === "copy") flow(node.operands[0], node.result!);
    else for (const operand of node.operands) leaking.add(operand);
  }

  for (const procedure of procedures) eachNode(procedure.body, note);
  for (const leak of leaking) for (const source of sources.get(leak) ?? []) leaking.add(source);

  function confined<Node extends Step | Exit>(node: Node): Node {
    const isConfined = node.how === "capture" && !leaking.has(calleeOf(node).parameters[0]);
    return isConfined ? (makeNode({ ...node, how: "escape" }) as Node) : node;
  }

  for (const block of capturing.flatMap(({ body }) => blocksIn(body))) {
    block.steps = block.steps.map(confined);
    block.exit = confined(block.exit);
  }
}

function capturesChain({ body }: Procedure): boolean {
  return someNode(body, (node) => node.how === "capture");
}

/** Whether a library function does nothing with this argument but call it before it returns. */
function onlyCalls(callee: Atom, index: number): boolean {
  return callee.kind === "library" && callee.entry.onlyCalls.includes(index);
}
