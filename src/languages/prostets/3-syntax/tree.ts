/**
 * The syntax tree. Every node keeps its children in `parts`, so that expansion needs to know only `use` and `piece`.
 * Patterns are ordinary formulas here: a rule may put any piece left of `=`, so the resolver checks them.
 */
import type { Span } from "../../../base/source-file.ts";
import type { Literal } from "../../../core/tree.ts";
import type { Rule } from "./rule.ts";

/** One use of a rule. Every node that its template makes holds it, and for a name it is the mark of hygiene. */
export interface Expansion {
  readonly id: number;
  readonly rule: Rule;
  /** The keyword that the user wrote. */
  readonly site: Span;
}

interface Extent {
  /** Offsets in the file that wrote the node: the rule's, if there is an `expansion`. */
  readonly start: number;
  readonly end: number;
  readonly expansion?: Expansion;
}

type Pair = readonly [Node, Node];

export type Shape =
  | { readonly kind: "literal"; readonly literal: Literal; readonly parts: readonly Node[] }
  | { readonly kind: "name"; readonly name: string; readonly parts: readonly Node[] }
  /** Stands where a formula could not be read, or for any piece while a template is checked. */
  | { readonly kind: "missing"; readonly parts: readonly Node[] }
  /** A prefix or an infix sign, `=>` and `:>` included. `at` is the sign's offset. */
  | { readonly kind: "operator"; readonly sign: string; readonly at: number; readonly parts: readonly Node[] }
  /** `(e)` and `(e...)` */
  | { readonly kind: "group" | "open tuple"; readonly parts: readonly Node[] }
  | { readonly kind: "tuple" | "sequence" | "set"; readonly parts: readonly Node[] }
  /** A key and a value, for each entry. */
  | { readonly kind: "record"; readonly parts: readonly Node[] }
  /** A field's name. It is no mention of a variable, so hygiene leaves it alone. */
  | { readonly kind: "key"; readonly name: string; readonly parts: readonly Node[] }
  /** The object and the key. `at` is the dot's offset. Arguments follow a method, and a further `.` a step in a path. */
  | {
      readonly kind: "field";
      readonly at: number;
      readonly isMethod: boolean;
      readonly isInPath: boolean;
      readonly parts: Pair;
    }
  /** The callee, then the arguments. */
  | { readonly kind: "call" | "apply"; readonly parts: readonly Node[] }
  /** Commands, then the formula that ends them. A formula among the commands is run for its effects. */
  | { readonly kind: "chain"; readonly parts: readonly Node[] }
  /** A pattern and a value, for each link of a `= ,` chain. */
  | { readonly kind: "define"; readonly parts: readonly Node[] }
  | { readonly kind: "assign"; readonly parts: Pair }
  | { readonly kind: "choice"; readonly at: number; readonly parts: Pair }
  /** The label's name, then each parameter and its initialiser. */
  | { readonly kind: "label"; readonly parts: readonly Node[] }
  | { readonly kind: "capture"; readonly parts: readonly Node[] }
  /** A piece for each metaname of the rule's pattern. `at` is the keyword's offset. */
  | { readonly kind: "use"; readonly rule: Rule; readonly at: number; readonly parts: readonly Node[] }
  /** A metaname in a template. */
  | { readonly kind: "piece"; readonly metaname: string; readonly parts: readonly Node[] };

export type Node = Extent & Shape;
export type NodeOf<Kind extends Node["kind"]> = Node & { readonly kind: Kind };

export const NO_PARTS = [] as const;

export function missing(start: number, end = start): Node {
  return { kind: "missing", start, end, parts: NO_PARTS };
}

/** A node with other parts and a mark. The fields are spelled out: V8 gives a new shape to each spread that adds one. */
export function copyOf(
  node: Exclude<Node, { kind: "use" | "piece" }>,
  parts: readonly Node[],
  expansion: Expansion | undefined,
): Node {
  const { start, end } = node;
  switch (node.kind) {
    case "literal":
      return { kind: node.kind, start, end, parts, literal: node.literal, expansion };
    case "name":
    case "key":
      return { kind: node.kind, start, end, parts, name: node.name, expansion };
    case "operator":
      return { kind: node.kind, start, end, parts, sign: node.sign, at: node.at, expansion };
    case "field": {
      const { kind, at, isMethod, isInPath } = node;
      return { kind, start, end, parts: parts as Pair, at, isMethod, isInPath, expansion };
    }
    case "choice":
      return { kind: node.kind, start, end, parts: parts as Pair, at: node.at, expansion };
    case "assign":
      return { kind: node.kind, start, end, parts: parts as Pair, expansion };
    default:
      return { kind: node.kind, start, end, parts, expansion };
  }
}

/** Every node of a tree, parents first. */
export function* nodesOf(root: Node): Generator<Node> {
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    yield node;
    for (let index = node.parts.length - 1; index >= 0; index--) pending.push(node.parts[index]);
  }
}

/** A formula, a `define` of one pattern or an `assign`, at top level. */
export interface TopLevelForm {
  readonly node: Node;
  readonly span: Span;
  /** It has a syntax error: the tree holds what came before it, and nothing more is reported of it. */
  readonly isBroken: boolean;
  /** How many nodes its expansion makes. */
  readonly cost: number;
}
