/** The syntax tree of NewLang. Statements are expressions too. It may be very deep, so walk it on the heap. */
import type { Span, Stretch } from "../../../base/source-file.ts";

/** A variable, an argument by its place such as `$1`, or with the modifier `:` a type. */
export interface Name extends Stretch {
  readonly kind: "name";
  readonly modifier: "" | "$" | "@" | ":";
  readonly word: string;
}

/** An element of a literal, or an argument. */
export interface Element {
  readonly name?: string;
  readonly type?: Name;
  readonly isSpread?: boolean;
  readonly value: Node;
}

export interface Parameter {
  readonly name: Name;
  readonly type?: Name;
  readonly defaultValue?: Node;
}

export interface Heading extends Stretch {
  readonly name: Name;
  readonly parameters: readonly Parameter[];
  readonly isVariadic: boolean;
  readonly resultType?: Name;
}

/** The left of an assignment: a name, an index, a field or `_`, with the type that is declared there. */
export interface Target {
  readonly node: Node;
  readonly type?: Name;
}

/** A branch with no tests is `[_]`. */
export interface Branch {
  readonly start: number;
  readonly tests: readonly Node[];
  readonly action: Node;
}

/** A sign, and its offset. */
export interface Sign {
  readonly text: string;
  readonly at: number;
}

export type Node =
  | Name
  | (Stretch &
      (
        | { readonly kind: "integer"; readonly value: bigint }
        | { readonly kind: "real" | "imaginary"; readonly value: number }
        | { readonly kind: "string"; readonly value: string; readonly isBytes: boolean }
        | { readonly kind: "none" }
        /** `...` as an index. */
        | { readonly kind: "ellipsis" }
        | { readonly kind: "tensor"; readonly elements: readonly Element[] }
        | { readonly kind: "dictionary"; readonly elements: readonly Element[]; readonly type?: Name }
        /** `1:Int` or `[1,]:Int` */
        | { readonly kind: "typed"; readonly value: Node; readonly type: Name }
        | { readonly kind: "unary"; readonly sign: Sign; readonly operand: Node }
        | { readonly kind: "binary"; readonly sign: Sign; readonly left: Node; readonly right: Node }
        /** `&&`, `||` or `^^` between any count of operands. */
        | { readonly kind: "logical"; readonly sign: Sign; readonly operands: readonly Node[] }
        /** `a < b <= c`, with one sign fewer than operands. */
        | { readonly kind: "comparison"; readonly signs: readonly Sign[]; readonly operands: readonly Node[] }
        | { readonly kind: "range"; readonly sign: Sign; readonly bounds: readonly Node[] }
        | { readonly kind: "call"; readonly callee: Node; readonly elements: readonly Element[] }
        /** `:Type[shape](elements)`, whose elements may end in `...` or in `... generator ...`. */
        | {
            readonly kind: "construction";
            readonly type: Name;
            readonly shape?: readonly Element[];
            readonly elements: readonly Element[];
            readonly repeats?: boolean;
            readonly generator?: Node;
          }
        | { readonly kind: "index"; readonly holder: Node; readonly sign: Sign; readonly indexes: readonly Node[] }
        | { readonly kind: "field"; readonly holder: Node; readonly sign: Sign; readonly name: string }
        /** With `unpacks`, it is `a, b, rest := ... value`. The sign of a function's definition is `=`, `:=` or `::=`. */
        | {
            readonly kind: "assignment";
            readonly sign: Sign;
            readonly targets: readonly Target[];
            readonly value: Node;
            readonly unpacks?: boolean;
          }
        | { readonly kind: "function"; readonly heading: Heading; readonly isPure: boolean; readonly body: Node }
        /** `{ … }`, which opens no scope. */
        | { readonly kind: "braces"; readonly statements: readonly Node[] }
        /** `(){ … }`, or with `catches` `(){{ … }}`. */
        | { readonly kind: "block"; readonly body: Node; readonly catches: boolean; readonly type?: Name }
        /** A chain of conditions, or with a subject a match, whose sign is that of its comparison. */
        | {
            readonly kind: "choice";
            readonly match?: { readonly subject: Node; readonly sign: Sign };
            readonly branches: readonly Branch[];
          }
        | { readonly kind: "loop"; readonly test?: Node; readonly body: Node; readonly testsFirst: boolean }
        | { readonly kind: "interruption"; readonly value?: Node }
        /** `code` is a JavaScript function of the values of `names`. It mentions `globals` of the host. */
        | {
            readonly kind: "insert";
            readonly code: string;
            readonly names: readonly Name[];
            readonly globals: readonly string[];
          }
        /** Without `isFunction`, the heading has only a name and a type. */
        | {
            readonly kind: "import";
            readonly heading: Heading;
            readonly isFunction: boolean;
            readonly path?: { readonly text: string; readonly span: Span };
          }
      ));

export type Of<Kind extends Node["kind"]> = Node & { readonly kind: Kind };

function present(...nodes: (Node | undefined)[]): Node[] {
  return nodes.filter((node) => node !== undefined);
}

function inElements(elements: readonly Element[] = []): Node[] {
  return elements.flatMap(({ value, type }) => present(value, type));
}

/** What a heading evaluates where the function is defined. */
export function partsOfHeading({ parameters, resultType }: Heading): Node[] {
  return [...parameters.flatMap(({ type, defaultValue }) => present(type, defaultValue)), ...present(resultType)];
}

/** The nodes directly inside a node, in the order of evaluation. */
export function partsOf(node: Node): readonly Node[] {
  switch (node.kind) {
    case "tensor":
      return inElements(node.elements);
    case "dictionary":
      return [...inElements(node.elements), ...present(node.type)];
    case "typed":
      return [node.value, node.type];
    case "unary":
      return [node.operand];
    case "binary":
      return [node.left, node.right];
    case "logical":
    case "comparison":
      return node.operands;
    case "range":
      return node.bounds;
    case "call":
      return [node.callee, ...inElements(node.elements)];
    case "construction":
      return [node.type, ...inElements(node.shape), ...inElements(node.elements), ...present(node.generator)];
    case "index":
      return [node.holder, ...node.indexes];
    case "field":
      return [node.holder];
    case "assignment":
      return [node.value, ...node.targets.flatMap((target) => present(target.type, target.node))];
    case "function":
      return [...partsOfHeading(node.heading), node.body];
    case "braces":
      return node.statements;
    case "block":
      return present(node.type, node.body);
    case "choice":
      return [...present(node.match?.subject), ...node.branches.flatMap(({ tests, action }) => [...tests, action])];
    case "loop":
      return node.testsFirst ? present(node.test, node.body) : present(node.body, node.test);
    case "interruption":
      return present(node.value);
    case "insert":
      return node.names;
    case "import":
      return partsOfHeading(node.heading);
    default:
      return [];
  }
}

/** Visits nodes before their parts, in order. The parts are skipped if `visit` gives `false`. */
export function eachNode(roots: readonly Node[], visit: (node: Node) => boolean | void): void {
  const pending = roots.toReversed();
  while (pending.length > 0) {
    const node = pending.pop()!;
    if (visit(node) === false) continue;
    for (const part of partsOf(node).toReversed()) pending.push(part);
  }
}

export function statementsOf(body: Node): readonly Node[] {
  return body.kind === "braces" ? body.statements : [body];
}

export function spelling({ modifier, word }: Name): string {
  return modifier + word;
}

/** Whether `--value--` names a type, and so passes through functions. */
export function isTypedInterruption({ value }: Of<"interruption">): boolean {
  return value?.kind === "construction" || (value?.kind === "name" && value.modifier === ":");
}
