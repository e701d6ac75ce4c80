/** Follows values as they are passed on unchanged. */
import { type Atom, type Binding, calleeOf, type Exit, type Procedure, type Step } from "../2-cps/cps.ts";

/** What can hold a value: an atom, a cell, or a function, which stands for its one result. */
export type Holder = Atom | Binding | Procedure;

/** Visits each move of a value that a node of `procedure` makes: to a cell or a label, or into or out of a known function. */
export function eachMove(node: Step | Exit, procedure: Procedure, visit: (from: Holder, to: Holder) => void): void {
  const { operands } = node;
  if (node.kind === "declare" || node.kind === "store") {
    if (operands.length > 0) visit(operands[0], node.cell);
  } else if (node.kind === "load") visit(node.cell, node.result);
  else if (node.kind === "unpack" && node.results.length === 1) visit(operands[0], node.results[0]);
  else if (node.kind === "return" && operands.length === 1) visit(operands[0], procedure);
  else if (node.kind === "jump" || node.kind === "loop") {
    operands.forEach((operand, index) => visit(operand, node.label.parameters[index]));
  } else if (node.how === "known") {
    const callee = calleeOf(node);
    callee.parameters.forEach((parameter, index) => visit(operands[index + 1], parameter));
    const result = node.kind === "call" ? node.result : procedure;
    if (result) visit(callee, result);
  }
}

export type Edge<Node> = readonly [from: Node, to: Node];

/** Adds to a set all that its members reach. */
export function spread<Node>(set: Set<Node>, edges: readonly Edge<Node>[]): void {
  const next = new Map<Node, Node[]>();
  for (const [from, to] of edges) {
    if (next.has(from)) next.get(from)!.push(to);
    else next.set(from, [to]);
  }
  for (const member of set) for (const reached of next.get(member) ?? []) set.add(reached);
}
