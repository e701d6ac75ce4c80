/** The questions about a piece of syntax on which its layout depends. */
import { INFIX_LEVELS } from "../3-syntax/precedence.ts";
import type { Node } from "../3-syntax/tree.ts";

/** The level of `:>`, which binds more loosely than any sign of a formula. */
const JUMP_LEVEL = INFIX_LEVELS.get("=>")! + 1;

/** The level of precedence of an infix operator, standard or not. Any other node has none. */
export function infixLevel(node: Node): number | undefined {
  if (node.kind === "use") return node.rule.kind === "infix" ? node.rule.level : undefined;
  if (node.kind !== "operator" || node.parts.length !== 2) return undefined;
  return INFIX_LEVELS.get(node.sign) ?? JUMP_LEVEL;
}

export function isPrefix(node: Node): boolean {
  return node.kind === "use" ? node.rule.kind === "prefix" : node.kind === "operator" && node.parts.length === 1;
}

export function isLambda(node: Node): boolean {
  return node.kind === "operator" && node.sign === "=>";
}

/** What a function gives once all its arrows are passed, or the node itself. */
export function innermostBody(node: Node): Node {
  while (isLambda(node)) node = node.parts[1];
  return node;
}

/** Whether a node opens on the line where it is met, and closes on a line of its own: like `(`, `[` or BEGIN. */
export function isBracketed(node: Node): boolean {
  if (node.kind === "use") return node.rule.pattern.map(({ kind }) => kind).join() === "keyword,command,keyword";
  if (node.kind === "group") return node.parts[0].kind === "chain" || isBracketed(innermostOf(node));
  return ["tuple", "sequence", "set", "record"].includes(node.kind) && node.parts.length > 0;
}

function innermostOf(node: Node): Node {
  while (node.kind === "group" && node.parts[0].kind !== "chain") node = node.parts[0];
  return node;
}

/** A constant or a name, perhaps with a sign: what a long list has several of in a line. */
export function isAtom(node: Node): boolean {
  return (isPrefix(node) ? node.parts[0] : node).parts.length === 0;
}

/** The commands of a chain that are written, without the `()` that the parser adds after a last assignment. */
export function commandsOf(node: Node): readonly Node[] {
  if (node.kind !== "chain") return [node];
  const isAdded = node.parts.at(-1)!.start === node.parts.at(-2)!.start;
  return isAdded ? node.parts.slice(0, -1) : node.parts;
}
