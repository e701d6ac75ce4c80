/** Walks over the core tree that use no native stack. */
import type { Command, Expression, Form, Variable } from "./tree.ts";

export type Node = Expression | Command;
export type Lambda = Extract<Expression, { kind: "lambda" }>;
export type Block = Extract<Expression, { kind: "block" }>;

/** The parts of a leaf. Most nodes are leaves, so a walk makes nothing for them. */
const NONE: never[] = [];

/** A node's parts, in the order in which they are evaluated. */
export function partsOf(node: Node): readonly Node[] {
  switch (node.kind) {
    case "literal":
    case "variable":
    case "library":
      return NONE;
    case "operation":
    case "untagged":
      return node.operands;
    case "sequence":
    case "set":
    case "values":
      return node.elements;
    case "lambda":
    case "capture":
      return [node.body];
    case "call":
      return [node.callee, ...node.arguments];
    case "apply":
      return [node.callee, node.values];
    case "block":
      return [...node.commands, node.result];
    case "return":
      return [node.chain, node.value];
    case "effect":
    case "assign":
    case "unpack":
      return [node.value];
    case "choice":
      return [node.test, node.result];
    case "define":
      return node.definitions.map((definition) => definition.value);
  }
}

/** The same node with other parts, given in the order of `partsOf`. */
export function withParts(node: Node, parts: readonly Node[]): Node {
  const expressions = parts as readonly Expression[];
  const [first, second] = expressions;
  switch (node.kind) {
    case "literal":
    case "variable":
    case "library":
      return node;
    case "operation":
    case "untagged":
      return { ...node, operands: expressions };
    case "sequence":
    case "set":
    case "values":
      return { ...node, elements: expressions };
    case "lambda":
    case "capture":
      return { ...node, body: first };
    case "call":
      return { ...node, callee: first, arguments: expressions.slice(1) };
    case "apply":
      return { ...node, callee: first, values: second };
    case "block":
      return { ...node, commands: parts.slice(0, -1) as Command[], result: expressions.at(-1)! };
    case "return":
      return { ...node, chain: first, value: second };
    case "effect":
    case "assign":
    case "unpack":
      return { ...node, value: first };
    case "choice":
      return { ...node, test: first, result: second };
    case "define":
      return { ...node, definitions: node.definitions.map(({ variable }, i) => ({ variable, value: expressions[i] })) };
  }
}

/** Calls `enter` before a node's parts and `leave` after them. `leave` gets what it gave for the parts. */
export function walk<Result>(
  root: Node,
  leave: (node: Node, results: Result[], parts: readonly Node[]) => Result,
  enter?: (node: Node) => void,
): Result {
  enter?.(root);
  const open = [{ node: root, parts: partsOf(root), results: [] as Result[] }];
  for (;;) {
    const { node, parts, results } = open[open.length - 1];
    if (results.length < parts.length) {
      const part = parts[results.length];
      enter?.(part);
      const inner = partsOf(part);
      if (inner === NONE) results.push(leave(part, NONE, NONE));
      else open.push({ node: part, parts: inner, results: [] });
      continue;
    }
    const result = leave(node, results, parts);
    open.pop();
    if (open.length === 0) return result;
    open[open.length - 1].results.push(result);
  }
}

/** Like `walk`, for a visit that gives nothing, which is far cheaper: it keeps no results, and makes no object for a node. */
export function visit(root: Node, enter?: (node: Node) => void, leave?: (node: Node) => void): void {
  /** The nodes to enter. Below an `undefined` stands one to leave. */
  const pending: (Node | undefined)[] = [root];
  while (pending.length > 0) {
    const node = pending.pop();
    if (node === undefined) {
      leave!(pending.pop()!);
      continue;
    }
    enter?.(node);
    if (leave) pending.push(node, undefined);
    const parts = partsOf(node);
    for (let index = parts.length - 1; index >= 0; index--) pending.push(parts[index]);
  }
}

/** Changes each node after its parts. An expression must stay an expression, and a command a command. */
export function rewrite<Root extends Node>(root: Root, change: (node: Node) => Node): Root {
  return walk<Node>(root, (node, results, parts) =>
    change(results.every((result, i) => result === parts[i]) ? node : withParts(node, results)),
  ) as Root;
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
