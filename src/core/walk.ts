/** Walks over the core tree that use no native stack. */
import type { Command, Expression, Form, Variable } from "./tree.ts";

export type Node = Expression | Command;
export type Lambda = Extract<Expression, { kind: "lambda" }>;
export type Block = Extract<Expression, { kind: "block" }>;

/** A node's part, counting in the order in which they are evaluated, or nothing past the last. */
export function partAt(node: Node, index: number): Node | undefined {
  switch (node.kind) {
    case "variable":
    case "literal":
    case "library":
      return undefined;
    case "operation":
    case "untagged":
      return node.operands.at(index);
    case "call":
      return index === 0 ? node.callee : node.arguments.at(index - 1);
    case "block":
      return index === node.commands.length ? node.result : node.commands.at(index);
    case "define":
      return node.definitions.at(index)?.value;
    case "choice":
      return index === 0 ? node.test : index === 1 ? node.result : undefined;
    case "effect":
    case "assign":
    case "unpack":
      return index === 0 ? node.value : undefined;
    case "lambda":
    case "capture":
      return index === 0 ? node.body : undefined;
    case "sequence":
    case "set":
    case "values":
      return node.elements.at(index);
    case "apply":
      return index === 0 ? node.callee : index === 1 ? node.values : undefined;
    case "return":
      return index === 0 ? node.chain : index === 1 ? node.value : undefined;
  }
}

export function partsOf(node: Node): readonly Node[] {
  const parts: Node[] = [];
  for (let part = partAt(node, 0); part; part = partAt(node, parts.length)) parts.push(part);
  return parts;
}

/** The same node with other parts, in the order of `partAt`. The fields are spelled out, since a spread is far slower. */
export function withParts(node: Node, parts: readonly Node[]): Node {
  const expressions = parts as readonly Expression[];
  const first = expressions[0];
  switch (node.kind) {
    case "literal":
    case "variable":
    case "library":
      return node;
    case "operation":
      return { kind: node.kind, place: node.place, operator: node.operator, operands: expressions };
    case "untagged":
      return { kind: node.kind, place: node.place, operation: node.operation, operands: expressions };
    case "sequence":
    case "set":
    case "values":
      return { kind: node.kind, place: node.place, elements: expressions };
    case "lambda":
      return { kind: node.kind, place: node.place, parameters: node.parameters, body: first, isLabel: node.isLabel };
    case "capture":
      return { kind: node.kind, place: node.place, variable: node.variable, body: first };
    case "call":
      return { kind: node.kind, place: node.place, callee: first, arguments: expressions.slice(1) };
    case "apply":
      return { kind: node.kind, place: node.place, callee: first, values: expressions[1] };
    case "block":
      return {
        kind: node.kind,
        place: node.place,
        commands: parts.slice(0, -1) as Command[],
        result: expressions.at(-1)!,
      };
    case "return":
      return { kind: node.kind, place: node.place, value: expressions[1], chain: first };
    case "effect":
      return { kind: node.kind, value: first };
    case "assign":
      return { kind: node.kind, place: node.place, variable: node.variable, value: first };
    case "unpack":
      return { kind: node.kind, place: node.place, variables: node.variables, value: first };
    case "choice":
      return { kind: node.kind, place: node.place, spelling: node.spelling, test: first, result: expressions[1] };
    case "define":
      return {
        kind: node.kind,
        definitions: node.definitions.map(({ variable }, i) => ({ variable, value: expressions[i] })),
      };
  }
}

/** Calls `enter` before a node's parts, and `leave` after them with their count. It makes no object for a node. */
export function visit(root: Node, enter?: (node: Node) => void, leave?: (node: Node, count: number) => void): void {
  /** The nodes around `node`, and how many parts of each have been entered. */
  const around: Node[] = [];
  const counts: number[] = [];
  enter?.(root);
  for (let node = root, count = 0; ;) {
    const part = partAt(node, count);
    if (part) {
      around.push(node);
      counts.push(count + 1);
      enter?.(part);
      node = part;
      count = 0;
      continue;
    }
    leave?.(node, count);
    if (around.length === 0) return;
    node = around.pop()!;
    count = counts.pop()!;
  }
}

/** Like `visit`, but `leave` gets what it gave for the node's parts. */
export function walk<Result>(
  root: Node,
  leave: (node: Node, results: Result[]) => Result,
  enter?: (node: Node) => void,
): Result {
  const results: Result[] = [];
  visit(root, enter, (node, count) => results.push(leave(node, results.splice(results.length - count))));
  return results[0];
}

/** Changes each node after its parts. An expression must stay an expression, and a command a command. */
export function rewrite<Root extends Node>(
  root: Root,
  change: (node: Node) => Node,
  enter?: (node: Node) => void,
): Root {
  const results: Node[] = [];
  visit(root, enter, (node, count) => {
    const start = results.length - count;
    let same = 0;
    while (same < count && results[start + same] === partAt(node, same)) same++;
    const rebuilt = same === count ? node : withParts(node, results.slice(start));
    while (results.length > start) results.pop();
    results.push(change(rebuilt));
  });
  return results[0] as Root;
}

const COMMANDS: ReadonlySet<Node["kind"]> = new Set(["effect", "assign", "choice", "define", "unpack"]);

export function isExpression(node: Node): node is Expression {
  return !COMMANDS.has(node.kind);
}

export function variablesBoundBy(node: Node): readonly Variable[] {
  if (node.kind === "define") return node.definitions.map(({ variable }) => variable);
  if (node.kind === "lambda") return node.parameters;
  if (node.kind === "capture") return [node.variable];
  return node.kind === "unpack" ? node.variables : [];
}

/** A top-level function definition has its value from the start. */
export function functionDefinedBy(form: Form): { variable: Variable; value: Lambda } | undefined {
  if (form.kind !== "define") return undefined;
  const [{ variable, value }] = form.definitions;
  return value.kind === "lambda" ? { variable, value } : undefined;
}
