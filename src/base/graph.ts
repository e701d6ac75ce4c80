/** Algorithms on directed graphs. */
import { complete, type Recursion } from "./recursion.ts";

/** The strongly connected components of a graph (Tarjan, 1972). Each comes after those that it leads to. */
export function components<Node>(nodes: Iterable<Node>, successors: (node: Node) => Iterable<Node>): Node[][] {
  const found: Node[][] = [];
  const open: Node[] = [];
  /** A node's index in `open`, or infinity once its component is found. */
  const rank = new Map<Node, number>();

  function* visit(node: Node): Recursion<number> {
    const own = open.push(node) - 1;
    rank.set(node, own);
    let lowest = own;
    for (const next of successors(node)) lowest = Math.min(lowest, rank.get(next) ?? ((yield visit(next)) as number));
    if (lowest === own) {
      found.push(open.splice(own));
      for (const member of found.at(-1)!) rank.set(member, Infinity);
    }
    return lowest;
  }

  for (const node of nodes) if (!rank.has(node)) complete(visit(node));
  return found;
}
